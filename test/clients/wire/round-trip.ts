import fc from 'fast-check';
import { expect, it } from 'vitest';
import { json, type Wire } from './harness';

const COUNT = 60;

/** Each arbitrary gives JSON as text, since a JavaScript number would lose what is being tested. */
const quoted = (text: fc.Arbitrary<string>) => text.map((it) => JSON.stringify(it));
const digits = (min: number, max: number) => fc.stringMatching(new RegExp(`^\\d{${min},${max}}$`));
const object = (members: Record<string, fc.Arbitrary<string>>) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(members).map(([key, it]) => [key, fc.option(it, { nil: 'null', freq: 4 })]),
      ),
      { requiredKeys: [] },
    )
    .map((given) => `{${Object.entries(given).map(([key, text]) => `"${key}":${text}`)}}`);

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
const order = object({
  id: fc.oneof(long, quoted(long)),
  amount: fc.oneof(decimal, decimal, quoted(decimal)),
  weight: fc.constantFrom('0.1', '2.5', '-1234.5678'),
  remark: quoted(fc.string({ unit: 'grapheme' })),
  paid: fc.boolean().map(String),
  status: fc.constantFrom('"NEW"', '"LOST"'),
  deliverAt: dateTime,
  gift: line,
  lines: fc.array(line, { maxLength: 2 }).map((items) => `[${items}]`),
  taxes: decimal.map((rate) => `{"vat":${rate}}`),
});

/** Numbers become their text. A long or a decimal that came as a string may go back as a number. */
function readExactly(text: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
  return JSON.parse(text.replace(token, (it) => (it.startsWith('"') ? it : `"${it}"`)));
}

export function describeRoundTrip({ useProgram }: Wire): void {
  const program = useProgram('clients/production', 'production');

  it(`sends back unchanged each of ${COUNT} orders that it has read`, async () => {
    const orders = fc.sample(order, { seed: 21, numRuns: COUNT });
    const replies = orders.flatMap((it) => [json(`{"code":200,"data":${it}}`), json({ code: 200 })]);
    const { requests } = await program.succeed({ args: ['round-trip', String(COUNT)], replies });
    const bodies = requests.filter(({ method }) => method === 'PUT').map(({ body }) => body);
    expect(bodies.map(readExactly)).toEqual(orders.map(readExactly));
    expect(bodies.join()).toMatch(/"deliverAt": ?1799141400000\b/);
  });
}
