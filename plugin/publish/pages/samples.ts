import { formatJson } from '../../json';
import type { Direction } from '../../model/direction';
import { createExample } from '../../model/examples';
import { getTypeKey } from '../../model/type-expression';
import type { NamedType, UnionDefinition, Variant } from '../../model/types';
import type { ApiContext } from './context';

/** Many pages show the same union, and making its examples is the slowest part of their rows. */
const samples = new WeakMap<ApiContext['api'], Map<string, string | undefined>>();

/** A made-up object of a union that takes one variant, as JSON. */
export function getSample(
  { api }: ApiContext,
  union: NamedType,
  variant: Variant,
  direction: Direction | undefined,
): string | undefined {
  const { definitions } = api;
  // One variant of several choices is not a whole value.
  if ((definitions.get(union.id) as UnionDefinition).choices) return undefined;
  const known = samples.get(api) ?? new Map<string, string | undefined>();
  samples.set(api, known);
  const key = [getTypeKey(union), getTypeKey(variant.type), direction, ...variant.values].join(' ');
  if (!known.has(key)) {
    // The examples on one use of the union are of any variant.
    const type: NamedType = { kind: 'named', id: union.id, arguments: union.arguments };
    const sample = createExample(type, { definitions, direction, choice: { id: union.id, variant } });
    known.set(key, typeof sample === 'object' && sample !== null ? formatJson(sample, '  ') : undefined);
  }
  return known.get(key);
}
