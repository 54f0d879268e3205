/** Flattens a type into its alternatives: the things that its value can be. Aliases, nested unions and `null` do not show on the wire. */
import { formatJson } from '../../json';
import type { EnumValue } from '../../load/document';
import type { ExtraMembers } from '../../model/examples/keys';
import { addKeywords, instantiate, resolveAlias } from '../../model/graph';
import { formatType } from '../../model/type-expression';
import type { Definitions, Field, NamedType, Keywords, Type } from '../../model/types';
import { toLetters } from '../../words';
import { getFingerprint } from '../members';
import { pairByKeys, type Pair, type Side, type Pairing } from '../pairs';

export interface Alternative {
  /** Neither an alias nor a union. */
  type: Type;
  /** The type as the union lists it. */
  written: Type;
  /** The unions above it that have fields of their own. */
  unions: NamedType[];
  /** The discriminator's values that select it. */
  selectors: string[];
  /** The name of the field that holds those values. */
  discriminator?: string;
  /** It is chosen when no value selects another. */
  isFallback?: boolean;
  /** How many `oneOf`s with no discriminator it is in. A value that fits it must fit no other variant of those. */
  exclusions: number;
  /** A union above it allows no further members. */
  isClosed?: boolean;
}

/** A field, and the type whose definition lists it. */
export interface OwnedField extends Field {
  owner: NamedType;
}

function mergeEnums(alternatives: Alternative[]): Alternative[] {
  const merged = new Map<unknown, Alternative>();
  for (const alternative of alternatives) {
    const { type } = alternative;
    const values = type.kind === 'scalar' ? type.values : undefined;
    const key =
      type.kind === 'scalar' && values
        ? getFingerprint({
            ...type,
            values: undefined,
            nullable: undefined,
            refusesNull: undefined,
            default: undefined,
            deprecated: undefined,
          })
        : alternative;
    const first = merged.get(key);
    const isRepeated = ({ value }: EnumValue): boolean => values!.some((it) => it.value === value);
    if (first?.type.kind !== 'scalar') merged.set(key, alternative);
    // A value that two variants of a `oneOf` have is invalid, which one list could not show.
    else if (alternative.exclusions > 0 && first.type.values!.some(isRepeated))
      merged.set(alternative, alternative);
    else merged.set(key, { ...first, type: { ...first.type, values: [...first.type.values!, ...values!] } });
  }
  return [...merged.values()];
}

/** An enum with no `type` may have values of several. */
function splitEnum(type: Type): Type[] {
  if (type.kind !== 'scalar' || !type.values) return [type];
  const getScalar = ({ value }: { value: unknown }): typeof type.scalar =>
    typeof value === 'string'
      ? 'string'
      : typeof value === 'boolean'
        ? 'boolean'
        : /^(integer|number)$/.test(type.scalar)
          ? type.scalar
          : 'number';
  return [...new Set(type.values.map(getScalar))].map((scalar) => ({
    ...type,
    scalar,
    values: type.values!.filter((it) => getScalar(it) === scalar),
  }));
}

/** A named object or union with the keywords of its definition, and those that the reference adds. */
export function mergeWithDefinition(type: Type, definitions: Definitions): Keywords & ExtraMembers {
  if (type.kind !== 'named') return type;
  const { kind, id, arguments: _, ...keywords } = type;
  return addKeywords(instantiate(type, definitions) as unknown as Type, keywords);
}

export interface Alternatives {
  all: Alternative[];
  nullable: boolean;
  /** A validator agrees that it is nullable. */
  takesNull: boolean;
  /** How many variants of a `oneOf` allow `null`. */
  nullVariants: number;
  /** The unions that were flattened. What they ask of a value holds for each of their variants. */
  unions: (Keywords & ExtraMembers)[];
}

export function listAlternatives(start: Type, definitions: Definitions): Alternatives {
  const found: Alternatives = { all: [], nullable: false, takesNull: false, nullVariants: 0, unions: [] };
  const seen = new Set<string>();
  const visit = (written: Type, above: Omit<Alternative, 'type' | 'written'>): void => {
    const type = resolveAlias(written, definitions);
    const isNull = type.kind === 'scalar' && type.scalar === 'null';
    found.nullable ||= isNull || Boolean(type.nullable);
    found.takesNull ||=
      (isNull || Boolean(type.nullable)) && !mergeWithDefinition(type, definitions).refusesNull;
    if (above.exclusions > 0 && (type.nullable || getAlternativeType({ type, unions: [] }) === 'any'))
      found.nullVariants++;
    if (type.kind !== 'named' || definitions.get(type.id)!.kind !== 'union') {
      if (!isNull) found.all.push(...splitEnum(type).map((part) => ({ ...above, type: part, written })));
    } else if (!seen.has(getFingerprint(type))) {
      seen.add(getFingerprint(type));
      const union = instantiate(type, definitions);
      if (union.kind !== 'union') return;
      found.unions.push(mergeWithDefinition(type, definitions));
      for (const variant of union.variants) {
        visit(variant.type, {
          unions: union.fields.length > 0 ? [...above.unions, type] : above.unions,
          selectors: variant.values,
          discriminator: union.discriminator,
          isFallback: variant.fallback,
          exclusions: above.exclusions + Number(union.exclusive && union.discriminator === undefined),
          isClosed: above.isClosed || union.closed || type.closed,
        });
      }
    }
  };
  visit(start, { unions: [], selectors: [], exclusions: 0 });
  return found.all.length > 1 ? { ...found, all: mergeEnums(found.all) } : found;
}

/** What an object says of the members that are not among its fields. One with no fields is there for such members. */
export function readOtherMembers(
  { type, unions, isClosed }: Alternative,
  definitions: Definitions,
): ExtraMembers {
  const keywords = mergeWithDefinition(type, definitions);
  const others =
    type.kind === 'map' ? type.value : 'additional' in keywords ? (keywords.additional as Type) : undefined;
  const closed = keywords.closed || (isClosed && !others);
  const isBare = type.kind === 'any' && unions.length === 0 && !closed;
  return { patterns: keywords.patterns, others: isBare ? { kind: 'any' } : others, closed };
}

export function listFields({ type, unions }: Alternative, definitions: Definitions): OwnedField[] {
  const fields = new Map<string, OwnedField>();
  for (const owner of type.kind === 'named' ? [...unions, type] : unions) {
    const definition = instantiate(owner, definitions);
    for (const field of definition.kind === 'alias' ? [] : definition.fields) {
      const common = fields.get(field.name);
      const own = common && field.type.kind === 'any' ? common : { ...field, owner };
      fields.set(field.name, { ...own, required: field.required || Boolean(common?.required) });
    }
  }
  return [...fields.values()];
}

export function getAlternativeType({ type, unions }: Pick<Alternative, 'type' | 'unions'>): string {
  if (type.kind === 'scalar') return type.scalar === 'integer' ? 'number' : type.scalar;
  if (type.kind === 'list' || type.kind === 'tuple') return 'array';
  const isObject =
    type.kind === 'named' || type.kind === 'map' || type.label === 'object' || unions.length > 0;
  return isObject ? 'object' : 'any';
}

/** What tells one variant from another when names do not: its members, and the values of those that are constants. */
function listTraits(alternative: Alternative, definitions: Definitions, depth = 0): Map<string, string> {
  const { type } = alternative;
  if (type.kind === 'list' && depth < 2) {
    const items = listAlternatives(type.item, definitions).all;
    return new Map(
      items.flatMap((item) => [
        [`[${getAlternativeType(item)}]`, ''] as const,
        ...listTraits(item, definitions, depth + 1),
      ]),
    );
  }
  if (type.kind === 'scalar') {
    const traits = [
      type.scalar,
      type.format,
      type.values && 'enum',
      ...Object.entries(type.constraints ?? {}),
    ];
    return new Map(traits.flatMap((trait) => (trait ? [[String(trait), '']] : [])));
  }
  return new Map(
    listFields(alternative, definitions).map((field) => {
      const resolved = resolveAlias(field.type, definitions);
      const isConstant = resolved.kind === 'scalar' && resolved.values?.length === 1;
      return [field.name, isConstant ? formatJson(resolved.values![0]!.value) : ''];
    }),
  );
}

const MAX_NAMED_FIELDS = 3;

/** An inline object has no name, so it is told by its constant fields, or else by its first fields. */
export function nameAlternative(alternative: Alternative, definitions: Definitions): string {
  const { written, selectors } = alternative;
  const name = selectors[0] ?? formatType(written, definitions);
  const fields = name === 'object' ? [...listTraits(alternative, definitions)] : [];
  if (fields.length === 0) return name;
  const constants = fields.flatMap(([field, value]) => (value ? `${field}: ${value}` : []));
  const parts = constants.length > 0 ? constants : fields.map(([field]) => field);
  return `{ ${parts.slice(0, MAX_NAMED_FIELDS).join(', ')}${parts.length > MAX_NAMED_FIELDS ? ', …' : ''} }`;
}

/** From 0 to 1. Two objects whose constants disagree are different variants, however much else they share. */
export function measureSimilarity({ before, after }: Pair<Map<string, unknown>>): number {
  const shared = [...before].filter(([name]) => after.has(name));
  if (shared.some(([name, value]) => value && after.get(name) && value !== after.get(name))) return 0;
  return before.size + after.size === 0 ? 1 : (2 * shared.length) / (before.size + after.size);
}

const LIKENESS_DEPTH = 4;

/** Pairs variants by discriminator value, then by name, then by likeness. Order and inlining do not matter. */
export function pairAlternatives(
  lists: Pair<Alternative[]>,
  definitions: Pair<Definitions>,
): Pairing<Alternative> {
  if (lists.before.length === 1 && lists.after.length === 1) return pairByKeys(lists, () => '');
  const getName = ({ written }: Alternative, side: Side): string | undefined =>
    written.kind === 'named'
      ? (written.origin?.schemaName ?? definitions[side].get(written.id)!.schemaName)
      : undefined;
  const { pairs, removed, added } = pairByKeys(
    lists,
    ({ selectors }) => [...selectors].sort()[0],
    getName,
    ({ selectors: [first] }) => first && toLetters(first),
  );

  const newTraits = added.map((after) => listTraits(after, definitions.after));
  const newShapes = added.map(({ type }) => getFingerprint(type, definitions.after, LIKENESS_DEPTH));
  const candidates = removed.flatMap((before) => {
    const traits = listTraits(before, definitions.before);
    const shape = getFingerprint(before.type, definitions.before, LIKENESS_DEPTH);
    return added.flatMap((after, index) => {
      const areSelected = before.selectors.length > 0 && after.selectors.length > 0;
      if (areSelected || getAlternativeType(before) !== getAlternativeType(after)) return [];
      const similarity = measureSimilarity({ before: traits, after: newTraits[index]! });
      const isOpen =
        getAlternativeType(before) !== 'object' || traits.size === 0 || newTraits[index]!.size === 0;
      const isSame = shape === newShapes[index];
      return similarity >= 0.5 || isOpen ? [{ before, after, score: similarity + Number(isSame) }] : [];
    });
  });
  const paired = new Set<Alternative>();
  for (const { before, after } of candidates.sort((left, right) => right.score - left.score)) {
    if (paired.has(before) || paired.has(after)) continue;
    paired.add(before).add(after);
    pairs.push({ before, after });
  }
  const isUnpaired = (alternative: Alternative): boolean => !paired.has(alternative);
  return { pairs, removed: removed.filter(isUnpaired), added: added.filter(isUnpaired) };
}
