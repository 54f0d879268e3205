/** Conditions, `not`, `contains` and limits on keys. Each one narrows a value, so only their presence is compared. */
import { getKeyType } from '../../model/examples/keys';
import type { Definitions, KeyRules, Keywords, ScalarType } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import { getFingerprint } from '../members';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { say } from '../wording';

export type Conditional = Pick<Keywords, 'rules' | 'not' | 'constants'> &
  KeyRules &
  Pick<ScalarType, 'content'> & { contains?: object[] };

const ANY_KEY = getFingerprint({ kind: 'scalar', scalar: 'string' });

function listConditions(value: Conditional, definitions: Definitions): { keyword: string; key: string }[] {
  const { rules = [], contains = [], patterns = [], not, content, constants } = value;
  const names = getKeyType(value);
  const conditions: (readonly [string, unknown])[] = [
    ...rules.map((rule) => [rule.kind === 'also' ? 'allOf' : rule.kind, rule] as const),
    ...contains.map((match) => ['contains', match] as const),
    ...patterns.map((entry) => ['patternProperties', entry.pattern !== undefined && entry] as const),
    ['not', not],
    ['contentSchema', Boolean(content)],
    ['enum', constants?.map((constant) => ({ default: constant }))],
    ['propertyNames', names && getFingerprint(names, definitions) !== ANY_KEY && names],
  ];
  return conditions.flatMap(([keyword, it]) =>
    it ? { keyword, key: keyword + getFingerprint(it, definitions) } : [],
  );
}

/** Each side has the conditions of one or more schemas, which all apply. */
export function compareConditions(values: Pair<Conditional[]>, place: ComparisonPlace): void {
  const lists = mapPair(values, (list, side) =>
    list.flatMap((it) => listConditions(it, place.comparison.definitions[side])),
  );
  const { pairs, removed, added } = pairByKeys(
    lists,
    ({ key }) => key,
    ({ keyword }) => keyword,
  );
  // A pattern also lets in the keys that `additionalProperties` would refuse.
  const isTwoWay = (keyword: string): boolean => keyword === 'patternProperties';
  for (const { keyword } of added)
    report(place, isTwoWay(keyword) ? 'narrowedOrWorse' : 'narrowed', say`has a new ${keyword} rule`);
  for (const { keyword } of removed)
    report(place, isTwoWay(keyword) ? 'widenedOrWorse' : 'widened', say`lost its ${keyword} rule`);
  for (const { before, after } of pairs) {
    if (before.key !== after.key) report(place, 'uncertain', say`has a different ${after.keyword} rule`);
  }
}
