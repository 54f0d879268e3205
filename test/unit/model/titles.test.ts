import { expect, test } from 'vitest';
import { deriveTitle, deriveTitles } from '../../../plugin/model/naming/titles';
import { readApi } from '../../support/apis';

const toOperation = (endpoint: string, rest = {}) => {
  const [method, path] = endpoint.split(' ');
  return { method, path, ...rest };
};

test.each([
  ['GET /api/identity/users/by-id/{id}', 'Get user by ID'],
  ['GET /api/identity/users/by-email/{email}', 'Get user by email'],
  ['GET /api/identity/users/{id}/roles', 'Get user roles'],
  ['GET /api/identity/roles/all', 'Get all roles'],
  ['GET /v2/orders/count', 'Get order count'],
  ['POST /v1/categories', 'Create category'],
  ['DELETE /addresses/{addressId}', 'Delete address by ID'],
  ['POST /api/account/reset-password', 'Reset password'],
  ['POST /v1/jobs/{job}:cancel', 'Cancel job'],
  ['POST /account/login', 'Login'],
  ['POST /v1/customers/{customer}', 'Update customer'],
  ['GET /', 'Get'],
])('%s is titled %s', (endpoint, title) => {
  expect(deriveTitle(toOperation(endpoint))).toBe(title);
});

const MORE = 'It takes a while, and the reply comes only when all of the work has been done.';

test.each([
  [{ summary: 'Lists the kites.' }, 'Lists the kites.'],
  [{ summary: 'Get a `List<Kite>` of **all** snake_case_names' }, 'Get a List<Kite> of all snake_case_names'],
  [{ summary: `Flies a kite, e.g. Rokkaku. ${MORE}` }, 'Flies a kite, e.g. Rokkaku'],
  [{ summary: 'Flies a kite\n\nNeeds wind.' }, 'Flies a kite'],
  [{ summary: 'Flies a kite. [More](/docs).' }, 'Flies a kite'],
  [{ summary: `放风筝。${'需要有风才可以'.repeat(12)}` }, '放风筝'],
  [{ summary: `**New here?** Try gliders.\n\n${MORE}`, operationId: 'flyKite' }, 'Fly kite'],
  [{ summary: 'word '.repeat(40) }, `${'word '.repeat(13).trim()}…`],
  [{ operationId: 'getItemResource-kite-get' }, 'Get kites'],
])('%j is titled %s', (operation, title) => {
  expect(deriveTitle(toOperation('GET /kites', operation))).toBe(title);
});

test.each([
  [{ 'GET /books': 'list', 'GET /authors': 'list_1' }, ['List books', 'List authors']],
  [{ 'GET /shop/items': '', 'GET /depot/items': '' }, ['Get shop items', 'Get depot items']],
  [{ 'GET /v1/items': '', 'GET /v2/items': '' }, ['Get items (v1)', 'Get items (v2)']],
  [{ 'PUT /items': 'saveItem', 'POST /items': 'saveItem_1' }, ['Save item (PUT)', 'Save item (POST)']],
])('derived titles tell %j apart', (operations, titles) => {
  const named = Object.entries(operations).map(([endpoint, operationId]) =>
    toOperation(endpoint, { operationId }),
  );
  expect(deriveTitles(named)).toEqual(titles);
});

test('an id that only spells the method and the path gives way to the path', () => {
  const operation = toOperation('POST /v1/payouts/{payout}/cancel', {
    operationId: 'PostPayoutsPayoutCancel',
  });
  expect(deriveTitle(operation)).toBe('Cancel payout');
});

test('a summary is kept for the page only where the title leaves some of it out', () => {
  const paths = { '/a': { get: { summary: 'Get `a`' }, put: { summary: `Puts a. ${MORE}` } } };
  expect(readApi({ paths }).operations.map(({ summary }) => summary)).toEqual([undefined, `Puts a. ${MORE}`]);
});
