import { getOrCreate } from '../../cache';
import { formatJson } from '../../json';
import type { Direction } from '../../model/direction';
import { createExample } from '../../model/examples';
import { getTypeKey } from '../../model/type-expression';
import type { NamedType, UnionDefinition, Variant } from '../../model/types';
import type { ApiContext } from './context';

/** Each example is checked against all the variants, so a union of hundreds has examples only for its first. */
const MAX_CHECKS_IN_UNION = 300_000;

/** Many pages show the same union, and making its examples is the slowest part of their rows. */
const unions = new WeakMap<
  ApiContext['api'],
  Map<string, { checks: number; samples: Map<string, string | undefined> }>
>();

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
  const ofApi = getOrCreate(unions, api, () => new Map());
  const known = getOrCreate(ofApi, `${getTypeKey(union)} ${direction}`, () => ({
    checks: 0,
    samples: new Map(),
  }));
  return getOrCreate(known.samples, [getTypeKey(variant.type), ...variant.values].join(' '), () => {
    if (known.checks > MAX_CHECKS_IN_UNION) return undefined;
    // Leave out the examples that the spec gives for the union, since they may show another variant.
    const type: NamedType = { kind: 'named', id: union.id, arguments: union.arguments };
    const sample = createExample(type, {
      definitions,
      direction,
      choice: { id: union.id, variant },
      work: known,
    });
    return typeof sample === 'object' && sample !== null ? formatJson(sample, '  ') : undefined;
  });
}
