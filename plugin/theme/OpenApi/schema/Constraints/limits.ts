import { translate } from '@docusaurus/Translate';
import type { Constraints } from 'docusaurus-plugin-openapi-generics/page-data';

/** `literal` follows the label, as code. */
export interface Fact {
  label: string;
  literal?: string;
}

type Wording = (limit: string, all: Constraints) => string | Fact | undefined;

/** A minimum and a maximum size are shown as one range, such as "Length 1–64". The minimum's wording covers both. */
function createRangeWordings<Min extends keyof Constraints, Max extends keyof Constraints>(
  minName: Min,
  maxName: Max,
  describe: (range: string) => string,
): Record<Min | Max, Wording> {
  const describeMin: Wording = (min, { [maxName]: max }) => {
    if (max !== undefined) return describe(min === max ? min : `${min}–${max}`);
    return min === '0' ? undefined : describe(`≥ ${min}`);
  };
  const describeMax: Wording = (max, all) => (minName in all ? undefined : describe(`≤ ${max}`));
  return { [minName]: describeMin, [maxName]: describeMax } as Record<Min | Max, Wording>;
}

const WORDINGS: Record<keyof Constraints, Wording> = {
  minimum: (bound) =>
    translate({ id: 'openapiGenerics.constraint.minimum', message: 'Minimum {bound}' }, { bound }),
  exclusiveMinimum: (bound) =>
    translate({ id: 'openapiGenerics.constraint.above', message: 'Above {bound}' }, { bound }),
  maximum: (bound) =>
    translate({ id: 'openapiGenerics.constraint.maximum', message: 'Maximum {bound}' }, { bound }),
  exclusiveMaximum: (bound) =>
    translate({ id: 'openapiGenerics.constraint.below', message: 'Below {bound}' }, { bound }),
  multipleOf: (multipleOf) =>
    translate(
      { id: 'openapiGenerics.constraint.multipleOf', message: 'Multiple of {multipleOf}' },
      { multipleOf },
    ),
  ...createRangeWordings('minLength', 'maxLength', (length) =>
    translate({ id: 'openapiGenerics.constraint.length', message: 'Length {length}' }, { length }),
  ),
  ...createRangeWordings('minItems', 'maxItems', (items) =>
    translate({ id: 'openapiGenerics.constraint.items', message: 'Items {items}' }, { items }),
  ),
  uniqueItems: () => translate({ id: 'openapiGenerics.constraint.unique', message: 'Unique items' }),
  ...createRangeWordings('minProperties', 'maxProperties', (keys) =>
    translate({ id: 'openapiGenerics.constraint.keys', message: 'Keys {keys}' }, { keys }),
  ),
  pattern: (literal) => ({
    label: translate({ id: 'openapiGenerics.constraint.pattern', message: 'Pattern' }),
    literal,
  }),
  contentMediaType: (literal) => ({
    label: translate({ id: 'openapiGenerics.constraint.mediaType', message: 'Media type' }),
    literal,
  }),
  contentEncoding: (literal) => ({
    label: translate({ id: 'openapiGenerics.constraint.encoding', message: 'Encoding' }),
    literal,
  }),
};

const NAMES = Object.keys(WORDINGS) as (keyof Constraints)[];

export function describeLimits(constraints: Constraints): Fact[] {
  return NAMES.flatMap((name) => {
    const limit = constraints[name];
    const fact = limit === undefined ? undefined : WORDINGS[name](limit, constraints);
    return typeof fact === 'string' ? { label: fact } : (fact ?? []);
  });
}
