/** Finds the list of items in a response body's type, and the other fields beside it. */
import { toLetters } from '../../words';
import { getFields, resolveAlias } from '../graph';
import { peelLayers } from '../layers';
import type { ReplyPath } from './types';
import type { Definitions, Type } from '../types';

export interface ReplyField {
  path: ReplyPath;
  /** With aliases resolved. */
  type: Type;
}

export interface PageFields {
  items: ReplyField & { type: { kind: 'list' } };
  /** Whether the body is a list response, rather than an entity that happens to have a list field. */
  isCollection: boolean;
  /** The fields that are not in the list, nearest to it first. */
  others: ReplyField[];
}

const ITEMS =
  /^(items|data|contents?|results?|records|list|rows|values?|entries|elements|embedded|hits|docs|resources)$/;
const UNTYPED_ITEMS = /^(items|list|records|rows)$/;
const NOT_ITEMS = /^(errors|warnings|messages|links|sort|orders|included|navigatepagenums)$/;
// Enough for `data.meta.cursor.next`, and for `_links.next.href` beside the list.
const MAX_DEPTH = 3;

function getName({ path }: ReplyField): string {
  return toLetters(path.at(-1) ?? '');
}

export function listReplyFields({ type, path }: ReplyField, definitions: Definitions): ReplyField[] {
  // HAL names the list in `_embedded` after its items, so a spec may give it as a map.
  if (type.kind === 'map' && path.at(-1) === '_embedded')
    return [{ path: [...path, '*'], type: resolveAlias(type.value, definitions) }];
  return getFields(type, definitions).map((field) => ({
    path: [...path, field.name],
    type: resolveAlias(field.type, definitions),
  }));
}

/**
 * The fields from the body down to its list. `genericPath` is the path to the payload that the body's generics give,
 * and `name` is the list's if it is stated.
 */
function findFieldsToItems(
  holder: ReplyField,
  hints: { genericPath: string[]; name?: string },
  definitions: Definitions,
): ReplyField[] {
  if (holder.type.kind === 'list') return [holder];
  // swaggo leaves the list of a generic page untyped.
  if (
    holder.type.kind === 'any' &&
    (UNTYPED_ITEMS.test(getName(holder)) || holder.path.at(-1) === (hints.name ?? null))
  )
    return [{ ...holder, type: { kind: 'list', item: holder.type } }];
  if (holder.path.length > MAX_DEPTH) return [];
  const fields = listReplyFields(holder, definitions);
  const lists = fields.filter(({ type }) => type.kind === 'list');
  const candidates = [
    fields.filter(({ path }) => path.at(-1) === hints.genericPath[holder.path.length]),
    lists.filter(({ path }) => path.at(-1) === hints.name),
    lists.filter((field) => ITEMS.test(getName(field))),
    lists.filter((field) => !NOT_ITEMS.test(getName(field))),
    fields.filter((field) => ITEMS.test(getName(field))),
    lists,
  ].find((found) => found.length > 0);
  const rest = candidates?.length === 1 ? findFieldsToItems(candidates[0]!, hints, definitions) : [];
  return rest.length > 0 ? [holder, ...rest] : [];
}

/** `stated` is the path to the list, or the list's name. */
export function findPageFields(
  body: Type,
  definitions: Definitions,
  stated?: ReplyPath | string,
): PageFields | undefined {
  const { path: steps, layers } = peelLayers(body, definitions);
  const genericPath = Array.isArray(stated)
    ? stated
    : steps.map((step) => (step.kind === 'property' ? step.name : '*'));
  const holders = findFieldsToItems(
    { path: [], type: resolveAlias(body, definitions) },
    { genericPath, name: Array.isArray(stated) ? stated.at(-1) : stated },
    definitions,
  );
  const items = holders.pop();
  if (items?.type.kind !== 'list') return undefined;

  const others: ReplyField[] = [];
  let level = holders
    .toReversed()
    .flatMap((holder) => listReplyFields(holder, definitions))
    .filter(({ path }) => path.some((name, depth) => name !== items.path[depth]));
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    others.push(...level);
    // Below the first level, only fields with a name about paging are searched, since entities refer to each other
    // without end.
    level = level
      .filter((field) => depth === 0 || /next|cursor|pag|links/.test(getName(field)))
      .flatMap((field) => listReplyFields(field, definitions));
  }
  const isCollection =
    items.path.length === 0 ||
    items.path.includes('_embedded') ||
    ITEMS.test(getName(items)) ||
    layers.some(({ role }) => role === 'container');
  return { items: { path: items.path, type: items.type }, isCollection, others };
}
