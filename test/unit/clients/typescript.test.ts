import { describe, expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/clients';
import { planClient } from '../../../plugin/clients/planning';
import { typescript } from '../../../plugin/clients/typescript';
import { Decimal, fromJson, toJson } from '../../../plugin/clients/typescript/runtime/json';
import { loadApi } from '../../support/apis';

const EXPECTED = '../../fixtures/clients/expected/typescript';

it('prints a client, an example and the program on its page', async () => {
  const api = await loadApi('test/fixtures/clients/replies.yaml');
  const operation = api.operations.find(({ operationId }) => operationId === 'listAccounts')!;
  const [{ call, file }] = createClientCode(api, ['typescript']).getSnippets(operation);
  const files = new Map(typescript(planClient(api)).packages[0].listFiles());
  await expect(`${call}\n`).toMatchFileSnapshot(`${EXPECTED}/call.ts`);
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/list-accounts.ts`);
  await expect(files.get('src/client.ts')).toMatchFileSnapshot(`${EXPECTED}/client.ts`);
});

describe("the runtime's JSON", () => {
  const table = { Order: { id: 'long', amount: 'decimal' } };

  it.each([
    ['{"id":"12"}', { id: 12 }],
    ['{"id":"9007199254740993"}', { id: 9007199254740993n }],
    ['{"amount":19.9,"weight":2.0,"note":"1.10"}', { amount: 19.9, weight: 2, note: '1.10' }],
    ['{"amount":[19.90]}', { amount: [new Decimal('19.90')] }],
    ['{"other":0.12345678901234567890123}', { other: new Decimal('0.12345678901234567890123') }],
    ['{"other":1e400}', { other: new Decimal('1e400') }],
  ])('reads %s', (text, value) => {
    expect(fromJson(text, table, 'Order')).toStrictEqual(value);
  });

  it('keeps a member named __proto__ as data', () => {
    const text = '{"__proto__":{"a":1.5},"constructor":{"name":"2"}}';
    expect(toJson(fromJson(text, table, 'Order'))).toBe(text);
  });

  it('refuses what JSON would turn into null, and text that is no number', () => {
    expect(() => toJson({ amount: NaN })).toThrow('amount is NaN');
    expect(() => new Decimal('1,"admin":true')).toThrow('is not a number');
  });
});
