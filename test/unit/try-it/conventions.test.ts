import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { findPageStep, turnPage } from '../../../plugin/theme/OpenApi/TryIt/reply/paging';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { buildRequest } from '../../../plugin/theme/OpenApi/TryIt/request/build';
import { startDraft } from '../../../plugin/theme/OpenApi/TryIt/request/draft';
import { readApi } from '../../support/apis';
import { readForm, readForms } from './forms';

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
