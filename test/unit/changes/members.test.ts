import { expect, test } from 'vitest';
import { compareApis } from '../../../plugin/changes';
import { formatWording } from '../../../plugin/changes/wording';
import { OBJECTS } from '../../../plugin/load/members/schema';
import { CONSTRAINTS } from '../../../plugin/load/schema/keywords';
import type { Api } from '../../../plugin/model/api';
import { readApi } from '../../support/apis';
import { ref } from '../../support/small-specs';
import { compare, json, object, spec } from './compare';

const text = { type: 'string' };
const [pot, list] = [object({ a: text, b: text }), { type: 'array' }];
const needs = (name: string) => ({ required: [name] });
const LIMITS = { bound: 2, step: 2, count: 2, text: 'a', flag: true };

/** For each keyword: a schema, and a value of the keyword that changes what a client may send. */
const EDITS: Record<string, [object, unknown]> = {
  ...Object.fromEntries(
    Object.entries(CONSTRAINTS).map(([name, { on, holds }]) => [name, [{ type: on }, LIMITS[holds]]]),
  ),
  type: [text, 'integer'],
  format: [text, 'uuid'],
  default: [text, 'a'],
  enum: [text, ['a']],
  const: [text, 'a'],
  readOnly: [text, true],
  nullable: [{ ...text, nullable: true }, false],
  'x-nullable': [{ ...text, 'x-nullable': true }, false],
  discriminator: [{ oneOf: [ref('Cat'), ref('Dog')] }, { propertyName: 'a' }],
  properties: [pot, { a: text }],
  patternProperties: [pot, { '^x': text }],
  additionalProperties: [{ type: 'object' }, false],
  unevaluatedProperties: [ref('Cat'), false],
  propertyNames: [pot, { maxLength: 1 }],
  required: [pot, ['a']],
  dependentRequired: [pot, { a: ['b'] }],
  dependentSchemas: [pot, { a: needs('b') }],
  dependencies: [pot, { a: ['b'] }],
  items: [list, text],
  prefixItems: [list, [text]],
  additionalItems: [{ ...list, items: [text] }, text],
  unevaluatedItems: [list, text],
  contains: [{ ...list, prefixItems: [text] }, text],
  minContains: [{ ...list, contains: text }, 2],
  maxContains: [{ ...list, contains: text }, 2],
  contentSchema: [text, pot],
  allOf: [pot, [needs('a')]],
  oneOf: [pot, [needs('a'), needs('b')]],
  anyOf: [pot, [needs('a'), needs('b')]],
  not: [pot, needs('a')],
  if: [{ ...pot, then: needs('b') }, needs('a')],
  then: [{ ...pot, if: needs('a') }, needs('b')],
  else: [{ ...pot, if: needs('a') }, needs('b')],
  $ref: [ref('Cat'), ref('Dog').$ref],
};

/** These leave a JSON request as it is. The last ones only find other schemas, which are then compared. */
const NOT_SENT =
  `collectionFormat title description example examples externalDocs deprecated writeOnly xml $schema $vocabulary $comment
  x-enumNames x-enum-varnames x-enum-descriptions x-enumDescriptions originalRef exampleSetFlag types allowEmptyValue refType
  collectionFormat
  id $id $anchor $dynamicRef $dynamicAnchor $defs definitions $recursiveRef $recursiveAnchor`.split(/\s+/);

const sending = (value: object) =>
  spec(
    { '/a': { post: { requestBody: json(object({ value })) } } },
    { Cat: pot, Dog: object({ a: { type: 'integer' } }) },
  );

test.each(Object.keys(OBJECTS.schema.members).filter((name) => !NOT_SENT.includes(name)))(
  'the keyword %s is judged',
  (keyword) => {
    expect(EDITS).toHaveProperty([keyword]);
    const [schema, value] = EDITS[keyword];
    const [worst] = compare(sending(schema), sending({ ...schema, [keyword]: value }));
    expect(worst?.level).toMatch(/breaking|risky/);
  },
);

const PLACES: Record<string, (api: Api) => object> = {
  'an operation': (api) => api.operations[0],
  'a parameter': (api) => api.operations[0].parameters[0],
  'a type': (api) => api.operations[0].parameters[0].type,
  'a response': (api) => api.operations[0].responses[0],
  'a body': (api) => api.operations[0].responses[0].bodies[0],
  'a definition': (api) => api.definitions.get('pot')!,
  'a field': (api) => (api.definitions.get('pot') as { fields: object[] }).fields[0],
};

test.each(Object.entries(PLACES))('a member of %s that no rule covers is risky', (_name, find) => {
  const get = {
    parameters: [{ name: 'q', in: 'query', schema: text }],
    responses: { 200: json(ref('Pot')) },
  };
  const [before, after] = [0, 1].map(() => readApi(spec({ '/a': { get } }, { Pot: pot })));
  Object.assign(find(after), { novelty: 1 });
  const { changes } = compareApis({ before, after });
  expect(changes.map(({ level, message }) => `${level}: ${formatWording(message)}`)).toEqual([
    expect.stringMatching(/^risky: .* changed its novelty\.$/),
  ]);
});
