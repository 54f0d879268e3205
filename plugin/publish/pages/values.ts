/** Lays out the rows of a page: which types are expanded in place, and which are only linked. */
import { collectFlags } from '../../load/schema/keywords';
import { isSent, type Direction } from '../../model/direction';
import { instantiate } from '../../model/graph';
import { flattenType, formatType, getTypeKey } from '../../model/type-expression';
import type * as Model from '../../model/types';
import { claimName } from '../../words';
import type { Field, Value, Variant, Variants } from '../page-data';
import type { ApiContext } from './context';
import { addSentences, describeDefinition, describeValue, listNestedTypes } from './facts';
import { describeConditions } from './phrases';
import { getSample } from './samples';

/**
 * A body's own fields and inline types are always shown, since no other page has them. Named types are expanded in
 * place, shallowest first, until the page has this many rows.
 */
export const ROW_BUDGET = 300;
/**
 * Expansion also stops when the rows have this many characters. A type's page gets less, since its reader is already
 * following links.
 */
const TEXT_BUDGETS = { operation: 16_000, type: 4_000 };
/** The estimated characters of a row and of an enum value, without their descriptions. */
const ROW_LENGTH = 100;
const ENUM_VALUE_LENGTH = 20;
/** How far a page follows types that lead back to each other. In a JPA model that is all of them. */
const MAX_HOPS_IN_CYCLE = 1;
const MAX_DEPTH = 12;
const MAX_ALIASES = 2;

/** The state of a page's layout. Values are queued and expanded breadth first, so call `finishLayout` last. */
export interface PageLayout {
  context: ApiContext;
  anchors: Set<string>;
  rows: number;
  /** How many more characters of named types' rows the page takes, roughly. */
  textBudget: number;
  /** The values waiting to be expanded. A request's required fields go first. */
  queues: Record<'required' | 'other', (() => void)[]>;
  /** The anchor at which each type was first expanded. An inline type has no page, so later uses link there. */
  expandedAt: Map<string, string>;
}

export interface RowPosition {
  anchor: string;
  /** The types that the value is inside, outermost first. */
  ancestors: Model.NamedType[];
  cycleHops: number;
  /** Every field on the way to the value is required, in a request. */
  isRequired: boolean;
  /** The value is inside a named type that the page could have linked to, so its row uses up the text budget. */
  countsAgainstBudget: boolean;
  /** How many named tuples, or the like, the value is inside. */
  aliasDepth: number;
  /** Absent on a type's own page, which shows both read-only and write-only fields. */
  direction?: Direction;
}

export function createLayout(context: ApiContext, page: keyof typeof TEXT_BUDGETS = 'operation'): PageLayout {
  return {
    context,
    anchors: new Set(),
    rows: 0,
    textBudget: TEXT_BUDGETS[page],
    queues: { required: [], other: [] },
    expandedAt: new Map(),
  };
}

export function finishLayout({ queues }: PageLayout): void {
  for (const open of queues.required) open();
  for (const open of queues.other) open();
}

export function createRootPosition(anchor: string, direction?: Direction): RowPosition {
  return {
    anchor,
    direction,
    ancestors: [],
    cycleHops: 0,
    aliasDepth: 0,
    isRequired: direction === 'request',
    countsAgainstBudget: false,
  };
}

export function toAnchor(parent: string, name: string): string {
  const segment = name.replace(/[^\p{L}\p{N}_-]+/gu, '_');
  return parent ? `${parent}-${segment}` : segment;
}

export function claimAnchor({ anchors }: PageLayout, parent: string, name: string): string {
  return claimName(anchors, toAnchor(parent, name));
}

function estimateRowLength(type: Model.Type): number {
  const values = (type.kind === 'scalar' && type.values) || [];
  const text = values.reduce(
    (sum, { description }) => sum + ENUM_VALUE_LENGTH + (description?.length ?? 0),
    0,
  );
  return ROW_LENGTH + (type.description?.length ?? 0) + text;
}

function countRow(layout: PageLayout, type: Model.Type, { countsAgainstBudget }: RowPosition): void {
  layout.rows++;
  if (countsAgainstBudget) layout.textBudget -= estimateRowLength(type);
}

function enqueue({ queues }: PageLayout, { isRequired }: RowPosition, open: () => void): void {
  queues[isRequired ? 'required' : 'other'].push(open);
}

/** Builds a field's row, without its nested rows. */
function describeField(layout: PageLayout, field: Model.Field, position: RowPosition): Field {
  const { anchor, direction } = position;
  const { name, type, required } = field;
  countRow(layout, type, position);
  return {
    name,
    anchor: claimAnchor(layout, anchor, name),
    ...describeValue(layout.context, type, { name, direction }),
    ...collectFlags(field),
    required: required || undefined,
  };
}

export function layOutField(layout: PageLayout, field: Model.Field, position: RowPosition): Field {
  const row = describeField(layout, field, position);
  const inner = { ...position, anchor: row.anchor, isRequired: position.isRequired && field.required };
  enqueue(layout, inner, () => expandValue(layout, row, field.type, inner, 'field'));
  return row;
}

/** The rows for members that are not named: one for each pattern, and one for any other key. */
function layOutOtherKeys(
  layout: PageLayout,
  { patterns }: Model.KeyRules,
  others: Model.Type | undefined,
  position: RowPosition,
): Field[] {
  return (patterns ?? (others ? [{ type: others }] : [])).map(({ pattern, type }) =>
    Object.assign(layOutField(layout, { name: pattern ?? '*', type, required: false }, position), {
      additional: true,
      pattern: pattern === undefined ? undefined : true,
    }),
  );
}

/**
 * Lays out the fields that are sent in this direction. Those in `unexpanded` get no nested rows, since they have
 * sections.
 */
export function layOutFields(
  layout: PageLayout,
  definition: Model.ObjectDefinition | Model.UnionDefinition,
  position: RowPosition,
  unexpanded: string[] = [],
): Field[] {
  const { context } = layout;
  const { id, rules, fields } = definition;
  const rows = fields
    .filter((field) => isSent(field, position.direction))
    .map((field) => {
      const row = (unexpanded.includes(field.name) ? describeField : layOutField)(layout, field, position);
      row.change = context.getFieldChange?.(id, field.name);
      if (rules) addSentences(row, describeConditions(context, rules, fields, field));
      return row;
    });
  if (position.direction === 'request')
    rows.sort((left, right) => Number(!left.required) - Number(!right.required));
  const others = definition.kind === 'object' ? definition.additional : undefined;
  return [...rows, ...layOutOtherKeys(layout, definition, others, position)];
}

/** The rows inside a value that is no object: a tuple's items, a map's patterns, or what a string holds. */
function layOutParts(layout: PageLayout, type: Model.Type, position: RowPosition): Field[] {
  const layOut = (name: string, part: Model.Type): Field =>
    layOutField(layout, { name, type: part, required: false }, position);
  if (type.kind === 'map') return layOutOtherKeys(layout, type, undefined, position);
  if (type.kind === 'scalar' && type.content)
    return [Object.assign(layOut('content', type.content), { decoded: true })];
  if (type.kind !== 'tuple') return [];
  const items = type.items.map((item, index) => layOut(`[${index}]`, item));
  return type.rest ? [...items, layOut(`[${items.length}…]`, type.rest)] : items;
}

function layOutVariant(
  layout: PageLayout,
  union: Model.NamedType,
  variant: Model.Variant,
  position: RowPosition,
): Variant {
  const { context } = layout;
  const { definitions } = context.api;
  const { direction, ancestors } = position;
  const row: Variant = {
    anchor: claimAnchor(layout, position.anchor, variant.values[0] ?? formatType(variant.type, definitions)),
    ...describeValue(context, variant.type, { direction }),
    selectors: variant.values.length > 0 ? variant.values : undefined,
    fallback: variant.fallback,
  };
  countRow(layout, variant.type, position);
  enqueue(layout, position, () => {
    expandValue(layout, row, variant.type, { ...position, anchor: row.anchor }, 'variant');
    // The linked page begins with the same title and description.
    if (row.continued && variant.type.description === undefined) row.description = undefined;
    if (row.continued && variant.type.title === undefined) row.title = undefined;
    // Deeper down, an example for each variant would outweigh the rest of the page.
    if (!row.fields || ancestors.length > 2 || (ancestors.length > 1 && layout.textBudget < 0)) return;
    row.sample = getSample(context, union, variant, direction);
    if (ancestors.length > 1) layout.textBudget -= row.sample?.length ?? 0;
  });
  return row;
}

function layOutChoice(
  layout: PageLayout,
  union: Model.NamedType,
  choice: Model.Choice,
  position: RowPosition,
): Variants {
  const { variants, exclusive, discriminator } = choice;
  const sent = variants.filter(({ type }) => isSent(type, position.direction));
  const options = (sent.length > 0 ? sent : variants).map((variant) =>
    layOutVariant(layout, union, variant, position),
  );
  return { exclusive, discriminator, options };
}

/**
 * Returns a link to the type's fields if it is recursive or over the budget, and `undefined` if it can be expanded
 * here.
 */
function findContinuation(
  layout: PageLayout,
  type: Model.NamedType,
  definition: Model.ObjectDefinition | Model.UnionDefinition,
  position: RowPosition,
): Value['continued'] {
  const shownAt = layout.expandedAt.get(type.id);
  const key = getTypeKey(type);
  const isRecursive =
    position.cycleHops > MAX_HOPS_IN_CYCLE || position.ancestors.some((outer) => getTypeKey(outer) === key);
  // An inline type that extends a named one has more than that type's page shows.
  const parent = definition.kind === 'object' && isRecursive ? definition.parents[0] : undefined;
  const pageId = definition.anonymous ? parent : type.id;
  const href = pageId === undefined ? shownAt && `#${shownAt}` : layout.context.getHref('types', pageId);
  if (!href) return undefined;
  if (isRecursive) return { reason: 'recursive', href };

  const members = [...definition.fields, ...(definition.kind === 'union' ? definition.variants : [])];
  const length = members.reduce((sum, member) => sum + estimateRowLength(member.type), 0);
  const isFull =
    layout.rows + members.length > ROW_BUDGET ||
    length > layout.textBudget ||
    position.ancestors.length >= MAX_DEPTH;
  return isFull ? { reason: 'budget', href } : undefined;
}

/** Gives a value the rows of its type, or a link to where they are. */
export function expandValue(
  layout: PageLayout,
  value: Value,
  declared: Model.Type,
  position: RowPosition,
  role: 'root' | 'field' | 'variant',
): void {
  const { context } = layout;
  const { api, cycles } = context;
  const type = listNestedTypes(declared, api.definitions).at(-1)!;
  if (type.kind !== 'named') {
    // An alias can contain itself through a tuple or a map. No named type then shows the cycle, so the depth is
    // limited.
    const isAliased = declared !== type && !flattenType(declared).includes(type);
    const within: RowPosition = { ...position, aliasDepth: position.aliasDepth + Number(isAliased) };
    const rows = within.aliasDepth <= MAX_ALIASES ? layOutParts(layout, type, within) : [];
    if (rows.length > 0) value.fields = rows;
    return;
  }
  const definition = instantiate(type, api.definitions);
  if (definition.kind === 'alias') return;

  const owner = position.ancestors.at(-1);
  const isHop =
    role === 'field' &&
    owner !== undefined &&
    cycles.get(owner.id) === cycles.get(type.id) &&
    !definition.anonymous;
  const here: RowPosition = { ...position, cycleHops: position.cycleHops + Number(isHop) };
  value.continued = role === 'root' ? undefined : findContinuation(layout, type, definition, here);
  if (value.continued) return;

  if (!layout.expandedAt.has(type.id) && position.anchor) layout.expandedAt.set(type.id, position.anchor);
  const countsAgainstBudget = position.countsAgainstBudget || (role !== 'root' && !definition.anonymous);
  const within: RowPosition = { ...here, countsAgainstBudget, ancestors: [...position.ancestors, type] };
  // .NET sets `additionalProperties: false` on every object. Say so only in requests, at the root and for inline types.
  const showsClosed = role === 'root' || definition.anonymous || position.direction === 'request';
  describeDefinition(
    context,
    value,
    showsClosed || definition.kind !== 'object' ? definition : { ...definition, closed: false },
  );
  const fields = layOutFields(layout, definition, within);
  if (fields.length > 0) value.fields = fields;
  if (definition.kind !== 'union') return;
  const [first, ...others] = (definition.choices ?? [definition]).map((choice) =>
    layOutChoice(layout, type, choice, within),
  );
  value.variants = first;
  if (others.length > 0) value.moreVariants = others;
}
