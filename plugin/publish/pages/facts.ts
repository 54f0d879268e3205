/** Builds what a row shows about its own value: type, description, constraints and examples, but not nested rows. */
import { formatJson, formatText, type Json } from '../../json';
import { collectFlags } from '../../load/schema/keywords';
import { dropUnsent, type Direction } from '../../model/direction';
import { resolveAlias } from '../../model/graph';
import { formatType } from '../../model/type-expression';
import type { Definition, Definitions, KeyRules, Keywords, Type } from '../../model/types';
import { toLetters } from '../../words';
import type { Constraints, Value, Words } from '../page-data';
import { linkOutside, type ApiContext } from './context';
import { labelType } from './labels';
import { listLimits } from './limits';
import { describeContains, describeRules, describeTypeInWords, phrase, joinWith, toClause } from './phrases';

const MAX_LEVELS = 12;
/** A longer example is printed over several lines. */
const MAX_INLINE_EXAMPLE = 80;

/** A type, then what each of its lists and maps holds, with aliases resolved. */
export function listNestedTypes(type: Type, definitions: Definitions): Type[] {
  const levels = [resolveAlias(type, definitions)];
  for (let last = levels[0]!; levels.length < MAX_LEVELS; last = levels.at(-1)!) {
    // A map with patterns has a row for each.
    if (last.kind !== 'list' && (last.kind !== 'map' || last.patterns)) break;
    levels.push(resolveAlias(last.kind === 'list' ? last.item : last.value, definitions));
  }
  return levels;
}

export function addSentences(value: Value, sentences: Words[]): void {
  if (sentences.length > 0) value.sentences = [...(value.sentences ?? []), ...sentences];
}

function describeKeys(context: ApiContext, { key, patterns, closed }: KeyRules): Words[] {
  const isPattern =
    key?.constraints?.pattern !== undefined &&
    patterns?.some(({ pattern }) => pattern === key.constraints?.pattern);
  const isPlain = key?.kind === 'scalar' && !key.values && !key.format && !key.constraints && !key.not;
  const keys = key && !isPattern && !isPlain ? describeTypeInWords(context, key) : undefined;
  const prose = key?.description && context.describe(key.description);
  return [
    ...(keys ? [phrase('keys', keys)] : []),
    ...(prose ? [phrase('keys', { html: prose })] : []),
    ...(closed ? [phrase('closed')] : []),
  ];
}

function describeConstants({ constants }: Keywords): Words[] {
  const literals = constants?.map((it) => ({ code: formatJson(it) }));
  return literals ? [phrase('mustBe', phrase('value'), phrase('among', joinWith(literals, ', ')))] : [];
}

/** The rules that `Value` has no member for, as sentences. */
function listSentences(context: ApiContext, type: Type): Words[] {
  const sentences = [...describeConstants(type), ...describeRules(context, type.rules)];
  if (type.not && !fitsInLabel(type.not)) {
    sentences.push(...describeRules(context, [{ kind: 'not', clause: toClause(context, type.not) }]));
  }
  if (type.kind === 'map') sentences.push(...describeKeys(context, type));
  if (type.kind === 'list')
    sentences.push(...(type.contains ?? []).map((it) => describeContains(context, it)));
  return sentences;
}

/** Whether the type under a `not` is fully described by its name or its enum values. */
function fitsInLabel(type: Type): boolean {
  return type.kind !== 'any' && !type.constraints && !('format' in type && type.format);
}

function labelExcluded(context: ApiContext, type: Type): Value['type'] {
  if (type.kind !== 'scalar' || !type.values) return labelType(context, type);
  return [type.values.map(({ value }) => formatJson(value)).join(', ')];
}

/** Says that a named type is a list or a map. Otherwise its item's fields would look like its own. */
function describeAlias(context: ApiContext, type: Type, levels: Type[]): Words[] {
  if (levels.length === 1) return [];
  let [alias, depth] = [type, 0];
  for (; alias.kind === 'list' || alias.kind === 'map'; depth++)
    alias = alias.kind === 'list' ? alias.item : alias.value;
  const target = levels[depth];
  if (alias.kind !== 'named' || (target?.kind !== 'list' && target?.kind !== 'map')) return [];
  const name = formatType(alias, context.api.definitions);
  return [phrase('is', { type: [name] }, { type: labelType(context, target) })];
}

/** Drops a title that only repeats the field's or the type's name, as generated titles do. */
function findTitle(title: string | undefined, ...known: (string | undefined)[]): string | undefined {
  return title && !known.some((text) => text && toLetters(text) === toLetters(title)) ? title : undefined;
}

function formatExample(example: Json): string {
  const text = formatText(example);
  return typeof example === 'object' && text.length > MAX_INLINE_EXAMPLE ? formatJson(example, '  ') : text;
}

export interface ValueUse {
  /** The name of the field that holds the value. */
  name?: string;
  direction?: Direction;
  /** A body or a type's page, whose whole examples are shown beside it. */
  isRoot?: boolean;
}

function listExamples(
  type: Type,
  levels: Type[],
  { direction, isRoot }: ValueUse,
  definitions: Definitions,
): string[] {
  // Swagger UI fills in "string", and authors paste it back. A named type's larger examples are on its page.
  const plain = levels
    .flatMap(({ examples = [] }) => examples)
    .filter((it) => typeof it !== 'object' && it !== 'string');
  const written =
    levels[1] && type.kind !== 'named'
      ? [type, 'item' in type ? type.item : 'value' in type ? type.value : type]
      : [type];
  const larger = (isRoot ? written.slice(1) : written).flatMap((part) =>
    (part.examples ?? [])
      .filter((it) => typeof it === 'object')
      .map((it) => dropUnsent(it, part, direction, definitions)),
  );
  return [...new Set([...larger, ...plain].map(formatExample))];
}

export function describeValue(context: ApiContext, type: Type, use: ValueUse = {}): Value {
  const { definitions } = context.api;
  const levels = listNestedTypes(type, definitions);
  const [outer, inner] = [levels[0]!, levels.at(-1)!];
  const label = labelType(context, type);
  if (inner.kind === 'scalar' && inner.format !== 'binary') {
    const hint = inner.format ?? (type.kind === 'named' && levels.length === 1 ? inner.scalar : undefined);
    if (hint) label.push(` (${hint})`);
  }

  let constraints: Constraints | undefined;
  const sentences = describeAlias(context, type, levels);
  levels.forEach((level, depth) => {
    const limits = listLimits(level);
    const repeatsConstraint =
      limits && Object.keys(limits).some((name) => constraints && name in constraints);
    if (limits && !repeatsConstraint) constraints = { ...constraints, ...limits };
    const own = listSentences(context, level);
    if (depth === 0) {
      sentences.push(...own);
      return;
    }
    if (repeatsConstraint) own.push({ limits });
    if (level.nullable) own.push(phrase('mayBeNull'));
    if (level.default !== undefined) own.push(phrase('defaultsTo', { code: formatText(level.default) }));
    if (level.not && fitsInLabel(level.not))
      own.push(phrase('except', { type: labelExcluded(context, level.not) }));
    sentences.push(
      ...own.map((words) => phrase(levels[depth - 1]!.kind === 'list' ? 'eachItem' : 'eachValue', words)),
    );
  });

  const definition = inner.kind === 'named' ? definitions.get(inner.id) : undefined;
  // A list's description is followed by that of its items, unless the item type's own page shows it.
  const item = type.kind === 'list' ? type.item : type.kind === 'map' ? type.value : undefined;
  const own = [...new Set([outer.description, item?.description].filter((text) => text !== undefined))];
  const description = own.length > 1 ? own : (own[0] ?? inner.description ?? definition?.description);
  const title = type.title ?? item?.title ?? (description ? undefined : (outer.title ?? definition?.title));
  const names = title ? [use.name, own[0], type.label, formatType(item ?? type, definitions)] : [];
  const docs = outer.externalDocs ?? inner.externalDocs ?? definition?.externalDocs;
  const [example, ...moreExamples] = listExamples(type, levels, use, definitions);
  const isInline = example !== undefined && !example.includes('\n');
  const others = isInline || example === undefined ? moreExamples : [example, ...moreExamples];

  return {
    type: label,
    title: findTitle(title, ...names),
    description: context.describe(description),
    externalDocs: docs && linkOutside(context, docs),
    nullable: outer.nullable,
    ...collectFlags(...levels),
    constraints,
    default: outer.default === undefined ? undefined : formatText(outer.default) || '""',
    example: isInline ? example : undefined,
    moreExamples: others.length > 0 ? others : undefined,
    not: outer.not && fitsInLabel(outer.not) ? labelExcluded(context, outer.not) : undefined,
    sentences: sentences.length > 0 ? sentences : undefined,
    values: (inner.kind === 'scalar' ? inner.values : undefined)?.map(
      ({ value, name, description, deprecated }) => ({
        value: formatText(value),
        name: name === value ? undefined : name,
        description: context.describe(description),
        deprecated,
      }),
    ),
  };
}

/**
 * Adds the constraints and rules of an object or a union to an expanded row. A row that only links to the type has
 * none.
 */
export function describeDefinition(context: ApiContext, value: Value, definition: Definition): void {
  if (definition.kind === 'alias') return;
  const limits = listLimits(definition);
  if (limits) value.constraints = { ...limits, ...value.constraints };
  if (definition.default !== undefined) value.default ??= formatText(definition.default);
  addSentences(value, [
    ...describeConstants(definition),
    ...describeRules(context, definition.rules, definition.fields),
    ...describeKeys(context, definition),
  ]);
}
