import { formatJson } from '../../json';
import type { Direction } from '../../model/direction';
import { createExample } from '../../model/examples';
import { getTypeKey } from '../../model/type-expression';
import type { NamedType, UnionDefinition, Variant } from '../../model/types';
import type { ApiContext } from './context';

/** Many pages show the same union, and making its examples is the slowest part of their rows. */
const samples = new WeakMap<ApiContext['api'], Map<string, string | undefined>>();

/** Generates an example of one variant of a union, as JSON. */
export function getSample(
  { api }: ApiContext,
  union: NamedType,
  variant: Variant,
  direction: Direction | undefined,
): string | undefined {
  const { definitions } = api;
  // A union with several `oneOf` lists needs a variant from each, so one variant alone is no valid example.
  if ((definitions.get(union.id) as UnionDefinition).choices) return undefined;
  const known = samples.get(api) ?? new Map<string, string | undefined>();
  samples.set(api, known);
  const key = [getTypeKey(union), getTypeKey(variant.type), direction, ...variant.values].join(' ');
  if (!known.has(key)) {
    // Leave out the examples that the spec gives for the union, since they may show another variant.
    const type: NamedType = { kind: 'named', id: union.id, arguments: union.arguments };
    const sample = createExample(type, { definitions, direction, choice: { id: union.id, variant } });
    known.set(key, typeof sample === 'object' && sample !== null ? formatJson(sample, '  ') : undefined);
  }
  return known.get(key);
}
