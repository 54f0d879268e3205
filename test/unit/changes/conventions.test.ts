import { expect, test } from 'vitest';
import { json, object, spec, summarize } from './compare';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];

function shop(conventions?: object, codeDescription?: string) {
  const page = object({ records: { type: 'array', items: object({ name: text }) }, total: integer });
  const reply = object({ code: { ...integer, description: codeDescription }, msg: text, data: page });
  const parameters = ['pageNum', 'pageSize'].map((name) => ({ name, in: 'query', schema: integer }));
  return spec(
    { '/pots': { get: { parameters, responses: { 200: json(reply) } } } },
    {},
    { 'x-api-conventions': conventions },
  );
}

const succeeds = (...values: unknown[]) => shop({ success: { field: 'code', values } });

test.each([
  [
    'another success code',
    succeeds(1),
    succeeds(200),
    ['breaking: The success convention is code = 200, not code = 1.'],
  ],
  [
    'another code in a description',
    shop(undefined, '0 means success'),
    shop(undefined, '200 means success'),
    ['breaking: The success convention is code = 200, not code = 0.'],
  ],
  ['the same codes, written another way', succeeds(0, 200), succeeds('200', '0'), []],
  ['a code that was not stated before', shop(), succeeds(1), []],
  [
    'a code that is no longer stated',
    succeeds(1),
    shop(),
    ['risky: The success convention is no longer stated as code = 1.'],
  ],
  [
    'another first page',
    shop({ paging: { first: 0 } }),
    shop({ paging: { first: 1 } }),
    ['breaking: pageNum counts pages from 1, not 0.'],
  ],
  [
    'another way to write a date',
    shop({ dateTime: 'offset' }),
    shop({ dateTime: 'local' }),
    ['breaking: The dateTime convention is local, not offset.'],
  ],
])('%s', (_name, before, after, expected) => expect(summarize(before, after)).toEqual(expected));
