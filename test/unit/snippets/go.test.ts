import { expect, it } from 'vitest';
import { findSnippet } from '../../clients/downloads';
import { loadApi, readApi, ref, specReturning } from '../../support/apis';

const EXPECTED = '../../fixtures/clients/expected/go';

const printReturning = (schema: object, schemas: object = {}, operation: object = {}) =>
  findSnippet(readApi(specReturning(schema, schemas, operation)), 'go', 'read').file!.print() as string;

it.each([
  ['a paged envelope', 'replies', 'listAccounts'],
  ['a body with unions', 'requests', 'jsonBody'],
  ['names and text that need escaping', 'awkward', 'import'],
])('prints the download for %s', async (_, spec, operationId) => {
  const { file } = findSnippet(await loadApi(`test/fixtures/clients/${spec}.yaml`), 'go', operationId);
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/${file!.name}`);
});

it('names the generic type in a short call', async () => {
  const { call } = findSnippet(await loadApi('test/fixtures/clients/replies.yaml'), 'go', 'listAccounts');
  expect(call).toContain('ServiceResponse[Page[Account]]');
  expect(call.split('\n').length).toBeLessThanOrEqual(12);
});

it('takes more than 40 types from the models file', () => {
  const chain = Array.from({ length: 41 }, (_, index) => [
    `Link${index}`,
    { type: 'object', properties: { next: ref(`Link${(index + 1) % 41}`) } },
  ]);
  const { file, models } = findSnippet(
    readApi(specReturning(ref('Link0'), Object.fromEntries(chain))),
    'go',
    'read',
  );
  expect(file!.print()).toContain('Run: go run read.go models.go');
  expect(file!.print()).not.toContain('type Link');
  expect((models!.print() as string).match(/^type Link/gm)).toHaveLength(41);
});

it('carries no support code or import that only a description names', () => {
  const text = printReturning({ type: 'string' }, {}, { summary: 'multipart.NewWriter joinParts(x) Upload' });
  expect(text).not.toMatch(/"mime\/multipart"|func joinParts|type Upload|func escape/);
});

it('exports a field whose script has no capitals', () => {
  const text = printReturning(ref('User'), {
    User: { type: 'object', properties: { 名前: { type: 'string' } } },
  });
  expect(text).toContain('X名前 *string `json:"名前,omitzero"`');
});

it('points to a required field that would hold its own struct', () => {
  const link = (name: string) => ({ type: 'object', required: ['to'], properties: { to: ref(name) } });
  const text = printReturning(ref('Root'), { Root: link('Egg'), Egg: link('Hen'), Hen: link('Egg') });
  expect(text.match(/^\tTo \S+/gm)).toEqual(['\tTo Egg', '\tTo *Hen', '\tTo *Egg']);
});

it('keeps a description from becoming a build constraint', () => {
  const description = '+build ignore';
  const text = printReturning(ref('User'), { User: { type: 'object', description, properties: { a: {} } } });
  expect(text).toContain('// + build ignore\ntype User struct');
});
