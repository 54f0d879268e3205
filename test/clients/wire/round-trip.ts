import fc from 'fast-check';
import { expect, it } from 'vitest';
import { json, type Wire } from './harness';

const COUNT = 60;

/** Each arbitrary gives JSON as text, since a JavaScript number would lose what is being tested. */
const quoted = (text: fc.Arbitrary<string>) => text.map((it) => JSON.stringify(it));
const digits = (min: number, max: number) => fc.stringMatching(new RegExp(`^\\d{${min},${max}}$`));
/** What a newer server may add to any object. */
const UNDECLARED = {
  added: fc.constantFrom('0', 'false', '""', '9007199254740993123', '[null,{"a":null,"b":[]}]', '{}'),
};
/** Any member may be absent or null, even one that the spec requires. Only `tag` is always there. */
const object = (members: Record<string, fc.Arbitrary<string>>, tag: Record<string, string> = {}) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries({ ...members, ...UNDECLARED }).map(([key, it]) => [
          key,
          fc.option(it, { nil: 'null', freq: 4 }),
        ]),
      ),
      { requiredKeys: [] },
    )
    .map((given) => `{${Object.entries({ ...tag, ...given }).map(([key, text]) => `"${key}":${text}`)}}`);
const list = (item: fc.Arbitrary<string>) => fc.array(item, { maxLength: 2 }).map((items) => `[${items}]`);

const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String);
const decimal = fc.oneof(
  fc.constantFrom('19.90', '0.10', '100', '1.0', '0.000001', '12345678901234567.89'),
  fc.tuple(fc.bigInt(1n, 10n ** 18n), digits(1, 9)).map(([whole, part]) => `${whole}.${part}`),
);
const dateTime = fc.constantFrom(
  '"2027-01-05T09:30:00"',
  '"2027-01-05T09:30"',
  '"2027-01-05T09:30:00.120"',
  '"2027-01-05 09:30:00"',
  '"2027/01/05 09:30"',
  '"2027-01-05T09:30:00.123456789Z"',
  '"2027-01-05T09:30:00.000+08:00"',
  '"2027-01-05T09:30:00.000+0000"',
  '1799141400000',
);
const line = object({ price: decimal, count: fc.integer().map(String) });
const cents = fc.constantFrom('0', '250');
const refund = fc.oneof(
  ...['"CardRefund"', '"CashRefund"', '"NewerRefund"'].map((kind) => object({ cents }, { kind })),
);
const parcel = object({
  number: fc.oneof(fc.constant('0'), long),
  insured: fc.boolean().map(String),
  carrier: fc.constantFrom('""', '"Post"'),
  fee: decimal,
  size: fc.constant('"S"'),
  sentAt: dateTime,
  note: fc.constant('"Fragile"'),
  content: object({ cents }),
  labels: list(fc.constant('"a"')),
});
const order = object({
  id: fc.oneof(long, quoted(long)),
  amount: fc.oneof(decimal, decimal, quoted(decimal)),
  weight: fc.constantFrom('0.1', '2.5', '-1234.5678'),
  remark: quoted(fc.string({ unit: 'grapheme' })),
  paid: fc.boolean().map(String),
  status: fc.constantFrom('"NEW"', '"LOST"'),
  deliverAt: dateTime,
  gift: line,
  lines: list(line),
  taxes: decimal.map((rate) => `{"vat":${rate}}`),
  parcel,
  refunds: list(refund),
  contact: fc.oneof(fc.constant('"Ann"'), object({ name: fc.constant('"Peru"') })),
});

/** Numbers become their text. A long or a decimal that came as a string may go back as a number. */
function readExactly(text: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
  return JSON.parse(text.replace(token, (it) => (it.startsWith('"') ? it : `"${it}"`)));
}

export function describeRoundTrip({ use, useProgram }: Wire): void {
  const program = useProgram('clients/production', 'production');
  const [listOrders, countOrders] = ['listOrders', 'countOrders'].map((id) => use('clients/production', id));
  const orders = fc.sample(order, { seed: 21, numRuns: COUNT });

  it(`sends back unchanged each of ${COUNT} orders that it has read`, async () => {
    const replies = orders.flatMap((it) => [json(`{"code":200,"data":${it}}`), json({ code: 200 })]);
    const { requests } = await program.succeed({ args: ['round-trip', String(COUNT)], replies });
    const bodies = requests.filter(({ method }) => method === 'PUT').map(({ body }) => body);
    expect(bodies.map(readExactly)).toEqual(orders.map(readExactly));
    expect(bodies.join()).toMatch(/"deliverAt": ?1799141400000\b/);
  });

  it('prints a page of them unchanged, and each of its items', async () => {
    const page = `{"total":${COUNT},"pageNum":null,"list":[${orders}],"added":{"a":1}}`;
    const replies = [json(`{"code":200,"data":${page}}`)];
    expect(readExactly((await listOrders.succeed({ replies })).stdout)).toEqual(readExactly(page));
    const { stdout } = await listOrders.succeed({ replies, args: ['--all'] });
    expect(stdout.trim().split('\n').map(readExactly)).toEqual(orders.map(readExactly));
  });

  it.each([
    ['{"data":0}', '0'],
    ['{"data":null}', 'null'],
    ['{}', 'null'],
  ])('prints the required payload of %s as %s', async (reply, payload) => {
    expect((await countOrders.succeed({ replies: [json(reply)] })).stdout.trim()).toBe(payload);
  });

  it('loses no letter of a reply in Latin-1', async () => {
    const body = Buffer.from('{"code":200,"data":{"list":[{"remark":"Côte"}]}}', 'latin1');
    const replies = [{ status: 200, type: 'application/json;charset=ISO-8859-1', body }];
    expect((await listOrders.succeed({ replies })).stdout).toContain('Côte');
  });
}
