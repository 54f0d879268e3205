import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Options } from '../../../plugin/options';
import { buildProblemsPage } from '../../../plugin/publish/pages/problems';
import { publishSpec } from '../../support/apis';
import { specReturning } from '../../support/small-specs';
import { readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const spec = readFileSync('test/fixtures/clients/production.yaml', 'utf8');

async function open(subject: string, options?: Options) {
  const portal = publishInPortal(readSpec(spec), { languages: [], ...options });
  const { slug } = portal.api.operations.find(({ method, path }) => `${method} ${path}` === subject)!;
  return { text: (await portal.render(slug)).readText(), twin: portal.readTwin(slug).replaceAll('`', '') };
}

test.each([
  ['GET /orders/{id}', 'A 2xx reply may report a failure in code. 200 is a success'],
  ['GET /orders/{id}', 'The reason is in msg.'],
  ['GET /orders/export', 'A failure may come with a 2xx status, as JSON that has code.'],
  [
    'POST /orders/search',
    "pageNum in the request's body is the page's number, from 1. The items are in data.list.",
  ],
])('the page and the twin of %s say: %s', async (subject, sentence) => {
  const { text, twin } = await open(subject);
  expect(text).toContain(sentence);
  expect(twin).toContain(sentence);
});

test('a page names the stated codes, and a payload that has a code gets no word of them', async () => {
  const options = { conventions: { success: { field: 'code', values: [0, 1] } } };
  expect((await open('POST /orders', options)).text).toContain('A reply succeeds only if code is 0 or 1');
  expect((await open('GET /country', options)).text).not.toContain('2xx');
});

test('a problem with status 200 is listed where an envelope can report it, and in the catalogue', async () => {
  const problems = [{ status: 200, errorCode: 2001, title: 'Duplicate order number' }];
  expect((await open('POST /orders', { problems })).text).toMatch(
    /Error codes.*2001.*Duplicate order number/,
  );
  expect((await open('GET /country', { problems })).text).not.toContain('2001');
  expect(buildProblemsPage([publishSpec(spec, { problems }).context]).problems).toMatchObject([
    { name: '2001', statuses: ['200'] },
  ]);
});

test("a 200's example of a failure lists its code", () => {
  const schema = { properties: { code: { type: 'integer' }, msg: { type: 'string' }, data: {} } };
  const examples = {
    ok: { value: { code: 0, msg: 'ok' } },
    gone: { value: { code: 2004, msg: 'No such kite' } },
  };
  const responses = { 200: { description: 'OK', content: { 'application/json': { schema, examples } } } };
  const [operation] = publishSpec(specReturning({}, {}, { responses })).context.api.operations;
  expect(operation.responses[0].problems).toMatchObject([{ code: '2004', meaning: 'No such kite' }]);
});
