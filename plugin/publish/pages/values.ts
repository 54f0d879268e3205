import { formatJson, formatText } from '../../json';
import { createExample } from '../../model/examples';
import { instantiate, resolveAlias } from '../../model/graph';
import { formatType, getTypeKey } from '../../model/type-expression';
import type * as Model from '../../model/types';
import { claimName } from '../../words';
import type { Field, Value, Variant } from '../page-data';
import type { ApiContext } from './context';
import { labelType } from './labels';

/** The rows of one page. A body's own fields are always shown; nested ones while there is room, nearest first. */
export const ROW_BUDGET = 300;
/** How far a page follows types that lead back to each other. In a JPA model that is all of them. */
const MAX_HOPS_IN_CYCLE = 1;
const MAX_DEPTH = 12;

/** Lays out the rows of one page. Values are opened breadth first, so `finish` has to come last. */
export interface Layout {
  context: ApiContext;
  anchors: Set<string>;
  rows: number;
  queue: (() => void)[];
  /** Where each inline type was opened first. It has no page to link to. */
  opened: Map<string, string>;
}

export interface Position {
  anchor: string;
  /** The types that the value is inside, outermost first. */
  inside: Model.NamedType[];
  hops: number;
  direction: 'request' | 'response';
}

export function createLayout(context: ApiContext): Layout {
  return { context, anchors: new Set(), rows: 0, queue: [], opened: new Map() };
}

export function finishLayout({ queue }: Layout): void {
  for (const open of queue) open();
}

export function startAt(anchor: string, direction: Position['direction']): Position {
  return { anchor, direction, inside: [], hops: 0 };
}

export function toAnchor(parent: string, name: string): string {
  const segment = name.replace(/[^\p{L}\p{N}_-]+/gu, '_');
  return parent ? `${parent}-${segment}` : segment;
}

export function claimAnchor({ anchors }: Layout, parent: string, name: string): string {
  return claimName(anchors, toAnchor(parent, name));
}

/** A type, then what each of its lists and maps holds, with aliases resolved. */
function unpack(type: Model.Type, definitions: Model.Definitions): Model.Type[] {
  const levels = [resolveAlias(type, definitions)];
  for (let last = levels[0]!; levels.length < MAX_DEPTH; last = levels.at(-1)!) {
    if (last.kind !== 'list' && last.kind !== 'map') break;
    levels.push(resolveAlias(last.kind === 'list' ? last.item : last.value, definitions));
  }
  return levels;
}

/** All that there is to say of a value, but for its fields. */
export function describeValue(context: ApiContext, type: Model.Type): Value {
  const { definitions } = context.api;
  const levels = unpack(type, definitions);
  const [outer, inner] = [levels[0]!, levels.at(-1)!];
  const label = labelType(context, type);
  if (inner.kind === 'scalar' && inner.format !== 'binary') {
    const hint = inner.format ?? (type.kind === 'named' ? inner.scalar : undefined);
    if (hint) label.push(` (${hint})`);
  }
  const constraints = levels
    .flatMap((level) => Object.entries(level.constraints ?? {}))
    .filter(([, limit]) => limit !== false && limit !== undefined);
  const values = inner.kind === 'scalar' ? inner.values : undefined;
  const example = outer.examples?.find((it) => typeof it !== 'object' && it !== 'string');
  const inherited = inner.kind === 'named' ? definitions.get(inner.id)!.description : inner.description;

  return {
    type: label,
    description: context.describe(outer.description ?? inherited),
    nullable: outer.nullable,
    constraints:
      constraints.length > 0
        ? Object.fromEntries(constraints.map(([key, limit]) => [key, String(limit)]))
        : undefined,
    default: outer.default === undefined ? undefined : formatText(outer.default) || '""',
    example: example === undefined || values ? undefined : formatText(example),
    not: outer.not && labelExcluded(context, outer.not),
    values: values?.map(({ value, name, description }) => ({
      value: formatText(value),
      name: name === value ? undefined : name,
      description: context.describe(description),
    })),
  };
}

function labelExcluded(context: ApiContext, type: Model.Type): Value['type'] {
  if (type.kind !== 'scalar' || !type.values) return labelType(context, type);
  return [type.values.map(({ value }) => formatJson(value)).join(', ')];
}

/** A row, with no rows inside. */
export function describeField(layout: Layout, field: Model.Field, parent: string): Field {
  const { name, required, readOnly, writeOnly, deprecated } = field;
  layout.rows++;
  return {
    name,
    anchor: claimAnchor(layout, parent, name),
    ...describeValue(layout.context, field.type),
    required: required || undefined,
    readOnly: readOnly || undefined,
    writeOnly: writeOnly || undefined,
    deprecated: deprecated || undefined,
  };
}

export function layOutField(layout: Layout, field: Model.Field, position: Position): Field {
  const row = describeField(layout, field, position.anchor);
  layout.queue.push(() => openValue(layout, row, field.type, { ...position, anchor: row.anchor }, 'field'));
  return row;
}

function layOutVariant(
  layout: Layout,
  union: Model.NamedType,
  variant: Model.Variant,
  position: Position,
): Variant {
  const { definitions } = layout.context.api;
  const context = { definitions, direction: position.direction, choice: { id: union.id, variant } };
  // Deeper down, an example for each variant would outweigh the rest of the page.
  const sample = position.inside.length <= 2 ? createExample(union, context) : null;
  const row: Variant = {
    anchor: claimAnchor(layout, position.anchor, variant.values[0] ?? formatType(variant.type, definitions)),
    ...describeValue(layout.context, variant.type),
    selectors: variant.values.length > 0 ? variant.values : undefined,
    sample: typeof sample === 'object' && sample !== null ? formatJson(sample, '  ') : undefined,
  };
  layout.rows++;
  layout.queue.push(() =>
    openValue(layout, row, variant.type, { ...position, anchor: row.anchor }, 'variant'),
  );
  return row;
}

/** Why a type is not opened here, if it is not. */
function findStop(
  layout: Layout,
  type: Model.NamedType,
  size: number,
  position: Position,
): Value['continued'] {
  const { api, getHref } = layout.context;
  const definition = api.definitions.get(type.id)!;
  const pageId = !definition.anonymous
    ? type.id
    : definition.kind === 'object'
      ? definition.parents[0]
      : undefined;
  const shownAt = layout.opened.get(type.id);
  const href = pageId === undefined ? shownAt && `#${shownAt}` : getHref('types', pageId);
  if (!href) return undefined;

  const key = getTypeKey(type);
  if (position.hops > MAX_HOPS_IN_CYCLE || position.inside.some((outer) => getTypeKey(outer) === key)) {
    return { reason: 'recursive', href };
  }
  const isFull = layout.rows + size > ROW_BUDGET || position.inside.length >= MAX_DEPTH;
  return isFull ? { reason: 'budget', href } : undefined;
}

/** Gives a value the rows of its type, or a link to where they are. */
export function openValue(
  layout: Layout,
  value: Value,
  declared: Model.Type,
  position: Position,
  role: 'root' | 'field' | 'variant',
): void {
  const { api, cycles } = layout.context;
  const type = unpack(declared, api.definitions).at(-1)!;
  if (type.kind === 'tuple' && position.hops < MAX_DEPTH) {
    const items = type.items.map((item, index) => ({ name: `[${index}]`, type: item, required: false }));
    // An alias may hold itself through a tuple, with no named type to notice it by.
    const hops = position.hops + Number(declared.kind === 'named' || layout.rows > ROW_BUDGET) * MAX_DEPTH;
    value.fields = items.map((item) => layOutField(layout, item, { ...position, hops }));
  }
  const definition = type.kind === 'named' ? instantiate(type, api.definitions) : undefined;
  if (type.kind !== 'named' || !definition || definition.kind === 'alias') return;

  const owner = position.inside.at(-1);
  const isHop =
    role === 'field' &&
    owner !== undefined &&
    cycles.get(owner.id) === cycles.get(type.id) &&
    !definition.anonymous;
  const here = { ...position, hops: position.hops + Number(isHop) };
  const variants = definition.kind === 'union' ? definition.variants : [];
  value.continued =
    role === 'root' ? undefined : findStop(layout, type, definition.fields.length + variants.length, here);
  if (value.continued) return;

  if (!layout.opened.has(type.id) && position.anchor) layout.opened.set(type.id, position.anchor);
  const within = { ...here, inside: [...position.inside, type] };
  const fields = definition.fields.map((field) => layOutField(layout, field, within));
  if (definition.kind === 'object' && definition.additional) {
    const row = layOutField(layout, { name: '*', type: definition.additional, required: false }, within);
    fields.push(Object.assign(row, { additional: true }));
  }
  if (fields.length > 0) value.fields = fields;
  if (definition.kind === 'union') {
    const options = variants.map((variant) => layOutVariant(layout, type, variant, within));
    value.variants = { exclusive: definition.exclusive, discriminator: definition.discriminator, options };
  }
}
