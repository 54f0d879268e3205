import { expect, it } from 'vitest';
import { findSnippet } from '../../clients/downloads';
import { loadApi, readApi, ref, specReturning } from '../../support/apis';

const EXPECTED = '../../fixtures/clients/expected/python';

const printReturning = (schema: object, schemas: object = {}, operation: object = {}) =>
  findSnippet(readApi(specReturning(schema, schemas, operation)), 'python', 'read').file!.print() as string;

it.each([
  ['a paged envelope', 'replies', 'listAccounts'],
  ['a body with unions', 'requests', 'jsonBody'],
  ['names and text that need escaping', 'awkward', 'import'],
])('prints the download for %s', async (_, spec, operationId) => {
  const { file } = findSnippet(await loadApi(`test/fixtures/clients/${spec}.yaml`), 'python', operationId);
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/${file!.name}`);
});

it('names the generic type in a short call', async () => {
  const { call } = findSnippet(await loadApi('test/fixtures/clients/replies.yaml'), 'python', 'listAccounts');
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
    'python',
    'read',
  );
  expect(file!.print()).toContain('from models import Link0\n');
  expect(file!.print()).not.toContain('class Link');
  expect((models!.print() as string).match(/^class Link/gm)).toHaveLength(41);
});

it('carries no support code or import that only a description names', () => {
  const text = printReturning({ type: 'string' }, {}, { summary: 'uuid.uuid4() join_parts(x) Upload' });
  expect(text).not.toMatch(/import uuid|def join_parts|class Upload|def escape/);
});

it('keeps a script from hiding a standard module', () => {
  const api = readApi(specReturning({ type: 'string' }, {}, { operationId: 'token' }));
  expect(findSnippet(api, 'python', 'token').file!.name).toBe('call_token.py');
});

it('renames attributes that are keywords, would hide a type, or would be mangled', () => {
  const properties = Object.fromEntries(
    ['from', 'list', '__id', '2nd'].map((name) => [name, { type: 'string' }]),
  );
  const text = printReturning(ref('Odd'), {
    Odd: { type: 'object', required: Object.keys(properties), properties },
  });
  expect(text).toContain(
    [
      '    from_: Annotated[str, "from"]',
      '    list_: Annotated[str, "list"]',
      '    id: Annotated[str, "__id"]',
      '    field_2nd: Annotated[str, "2nd"]',
    ].join('\n'),
  );
});

it('gives a required type that is too long for its line parentheses, as Black does', () => {
  const name = 'ApplicationCommandInteractionMetadataOfTheOriginalMessage';
  const text = printReturning(ref('Modal'), {
    Modal: {
      type: 'object',
      required: ['triggering_interaction_metadata'],
      properties: { triggering_interaction_metadata: ref(name) },
    },
    [name]: { type: 'object', properties: { id: { type: 'string' } } },
  });
  expect(text).toContain(`    triggering_interaction_metadata: (\n        ${name}\n    )\n`);
});

it('defines an alias after the aliases that it names', () => {
  const text = printReturning(ref('Colors'), {
    Colors: { type: 'array', items: ref('Color') },
    Color: { type: 'string', enum: ['red'] },
  });
  expect(text).toMatch(/^Color: TypeAlias = Literal\["red"\]\s+Colors: TypeAlias = list\[Color\]$/m);
});
