/** Conditions, `not`, `contains` and limits on keys. Each one narrows a value, so only their presence is compared. */
import { formatJson } from '../../json';
import type { Clause, Definitions, KeyRules, Notes, Rule, ScalarType, Type } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { say } from '../phrase';
import { getShapeKey } from './shape';

type Conditional = Pick<Notes, 'rules' | 'not' | 'constants'> &
  KeyRules &
  Pick<ScalarType, 'content'> & { contains?: { type: Type; min: number; max?: number }[] };

function listConditions(value: Conditional, definitions: Definitions): { keyword: string; key: string }[] {
  const shape = (type: Type | undefined): unknown => type && getShapeKey(type, definitions);
  const sorted = (items: unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort();
  const clause = (it: Clause | undefined): unknown =>
    it && [
      shape(it.value),
      sorted(it.required),
      sorted(it.members.map(({ name, type }) => [name, shape(type)])),
      sorted(it.rules.map(rule)),
    ];
  const rule = (it: Rule): unknown => [
    it.kind,
    it.kind === 'if'
      ? [it.if, it.then, it.else].map(clause)
      : 'options' in it
        ? sorted(it.options.map(clause))
        : clause(it.clause),
  ];
  const conditions: (readonly [string, unknown])[] = [
    ...(value.rules ?? []).map((it) => [it.kind === 'also' ? 'allOf' : it.kind, rule(it)] as const),
    ...(value.contains ?? []).map(({ type, min, max }) => ['contains', [shape(type), min, max]] as const),
    ...(value.patterns ?? []).map(
      ({ pattern, type }) => ['patternProperties', pattern && [pattern, shape(type)]] as const,
    ),
    ['not', shape(value.not)],
    ['contentSchema', Boolean(value.content)],
    ['enum', value.constants?.map((constant) => formatJson(constant)).sort()],
    [
      'propertyNames',
      value.key && shape(value.key) !== shape({ kind: 'scalar', scalar: 'string' }) && shape(value.key),
    ],
  ];
  return conditions.flatMap(([keyword, key]) =>
    key ? { keyword, key: JSON.stringify([keyword, key]) } : [],
  );
}

export function compareConditions(values: Pair<Conditional>, place: ComparisonPlace): void {
  const lists = mapPair(values, (value, side) => listConditions(value, place.comparison.definitions[side]));
  const { pairs, removed, added } = pairByKeys(
    lists,
    ({ key }) => key,
    ({ keyword }) => keyword,
  );
  for (const { keyword } of added) report(place, 'narrowed', say`has a new ${keyword} rule`);
  for (const { keyword } of removed) report(place, 'widened', say`lost its ${keyword} rule`);
  for (const { before, after } of pairs) {
    if (before.key !== after.key) report(place, 'uncertain', say`has a different ${after.keyword} rule`);
  }
  // A client that keeps to the documented fields is not hurt.
  if (values.after.closed && !values.before.closed)
    report(place, 'riskyToSend', say`no longer allows other members`);
}
