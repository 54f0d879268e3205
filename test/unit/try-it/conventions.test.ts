import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatJson } from '../../../plugin/json';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { findPageStep, turnPage } from '../../../plugin/theme/OpenApi/TryIt/reply/paging';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { buildRequest } from '../../../plugin/theme/OpenApi/TryIt/request/build';
import { startDraft } from '../../../plugin/theme/OpenApi/TryIt/request/draft';
import { readApi } from '../../support/apis';
import { readForm, readForms, readOperationForm } from './forms';

const SERVER = 'http://localhost';
const readFixture = (name: string) => readFileSync(`test/fixtures/${name}.yaml`, 'utf8');
const spec = readFixture('clients/production');
const forms = readForms(spec, { languages: [] });
const findForm = (method: string, path: string): TryItData =>
  forms(readApi(spec).operations.find((it) => it.method === method && it.path === path)!.slug);
const reply = (body: object) => readReply(Response.json(body));

test.each(['/orders/{id}', '/orders/export'])('a failure inside a 200 from %s is a problem', async (path) => {
  const failure = await reply({ code: 2004, msg: 'No such order', data: null });
  expect(interpretReply(findForm('GET', path), failure)).toMatchObject({
    problem: { title: 'No such order', code: '2004', guessed: true },
    mismatches: [],
  });
});

test('a null that the spec does not declare is not reported', async () => {
  const success = await reply({ code: 200, msg: null, data: null });
  expect(interpretReply(findForm('GET', '/orders/{id}'), success)).toMatchObject({
    problem: undefined,
    mismatches: [],
  });
});

test('Next page sets the number in the body, and a page that is missing is no end', async () => {
  const form = findForm('POST', '/orders/search');
  const page = await reply({ code: 200, data: { total: 3, list: [{}] } });
  const next = turnPage(form, startDraft(form), findPageStep(form, startDraft(form), SERVER, page));
  const { url, init } = buildRequest(form, next, SERVER, []);
  expect([url, JSON.parse(init.body as string).pageNum]).toEqual([`${SERVER}/orders/search`, 2]);
  expect(findPageStep(form, next, SERVER, await reply({ code: 200, data: null })).end).toBe('noPage');
  expect(findPageStep(form, next, SERVER, await reply({ code: 500 }))).toEqual({});
});

test('a decimal keeps its digits and its scale in a payload, and in the request for the next page', async () => {
  const form = findForm('POST', '/orders/search');
  const numbers = '[19.90,12345678901234567.89,1E3,0.5,9007199254740993,"1.10"]';
  const body = `{"code":200,"data":{"total":3,"list":[{"rates":${numbers}}]}}`;
  const page = await readReply(new Response(body));
  expect(formatJson(interpretReply(form, page).sections[0].value)).toContain(numbers);

  const draft = { ...startDraft(form), bodies: [[`{"pageNum":1,"pageSize":1,"rates":${numbers}}`]] };
  const next = turnPage(form, draft, findPageStep(form, draft, SERVER, page));
  const sent = buildRequest(form, next, SERVER, []).init.body as string;
  expect(sent.replace(/\s/g, '')).toBe(`{"pageNum":2,"pageSize":1,"rates":${numbers}}`);
});

test('a decimal in an object of the query is sent as it was typed', () => {
  const form = readOperationForm({
    parameters: [{ name: 'filter', in: 'query', schema: { properties: { min: { type: 'number' } } } }],
  });
  const draft = { ...startDraft(form), parameters: ['{"min":19.90}'] };
  expect(buildRequest(form, draft, SERVER, []).url).toBe(`${SERVER}/things?min=19.90`);
});

test("a form's list of objects is sent with indexed names", () => {
  const form = readForm(readFixture('cases/quirks/form-list-of-objects'), { languages: [] });
  expect(buildRequest(form, startDraft(form), SERVER, []).content?.parts?.slice(1)).toEqual([
    { name: 'Lines[0].sku', data: 'jug' },
    { name: 'Lines[0].count', data: '2' },
  ]);
});

test("the form says that a browser cannot send a GET's body", () => {
  const form = readForm(readFixture('cases/quirks/get-with-required-body'), { languages: [] });
  expect(form).toMatchObject({ bodies: [], unsendable: { body: true } });
});
