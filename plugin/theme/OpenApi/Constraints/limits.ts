import { translate } from '@docusaurus/Translate';
import type { Constraints } from 'docusaurus-plugin-openapi-generics/page-data';

function describeCount(min: string | undefined, max: string | undefined): string | undefined {
  if (min !== undefined && max !== undefined) return min === max ? min : `${min}–${max}`;
  if (max !== undefined) return `≤ ${max}`;
  return min === undefined || min === '0' ? undefined : `≥ ${min}`;
}

function describeBounds({
  minimum,
  maximum,
  exclusiveMinimum,
  exclusiveMaximum,
}: Constraints): (string | undefined)[] {
  return [
    minimum &&
      translate({ id: 'openapiGenerics.constraint.minimum', message: 'Minimum {bound}' }, { bound: minimum }),
    exclusiveMinimum &&
      translate(
        { id: 'openapiGenerics.constraint.above', message: 'Above {bound}' },
        { bound: exclusiveMinimum },
      ),
    maximum &&
      translate({ id: 'openapiGenerics.constraint.maximum', message: 'Maximum {bound}' }, { bound: maximum }),
    exclusiveMaximum &&
      translate(
        { id: 'openapiGenerics.constraint.below', message: 'Below {bound}' },
        { bound: exclusiveMaximum },
      ),
  ];
}

export function describeLimits(constraints: Constraints): string[] {
  const { multipleOf, uniqueItems } = constraints;
  const length = describeCount(constraints.minLength, constraints.maxLength);
  const items = describeCount(constraints.minItems, constraints.maxItems);
  const keys = describeCount(constraints.minProperties, constraints.maxProperties);
  return [
    ...describeBounds(constraints),
    multipleOf &&
      translate(
        { id: 'openapiGenerics.constraint.multipleOf', message: 'Multiple of {multipleOf}' },
        { multipleOf },
      ),
    length && translate({ id: 'openapiGenerics.constraint.length', message: 'Length {length}' }, { length }),
    items && translate({ id: 'openapiGenerics.constraint.items', message: 'Items {items}' }, { items }),
    uniqueItems === 'true' && translate({ id: 'openapiGenerics.constraint.unique', message: 'Unique items' }),
    keys && translate({ id: 'openapiGenerics.constraint.keys', message: 'Keys {keys}' }, { keys }),
  ].filter((limit): limit is string => Boolean(limit));
}
