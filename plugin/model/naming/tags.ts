import type * as OpenApi from '../../load/document';
import { getOrCreate } from '../../cache';
import { groupBy } from '../../group-by';
import type { ApiSettings } from '../../options';
import type { Operation, Tag } from '../api';
import { deriveResourceTitle, deriveTagTitle } from './titles';

type Sorting = NonNullable<ApiSettings['sort']>;

const METHODS = ['GET', 'QUERY', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** An API with no tags and more operations than this is grouped by the start of its paths. */
const MAX_UNGROUPED = 30;

const { compare } = new Intl.Collator('en', { numeric: true });
const rankMethod = ({ method }: Operation): number => METHODS.indexOf(method) + 1 || METHODS.length + 1;

const ORDERS: Record<NonNullable<Sorting['operations']>, (left: Operation, right: Operation) => number> = {
  spec: () => 0,
  title: (left, right) => compare(left.title, right.title),
  path: (left, right) => compare(left.path, right.path) || rankMethod(left) - rankMethod(right),
  method: (left, right) => rankMethod(left) - rankMethod(right) || compare(left.path, right.path),
};

/** For lists that a reader sees. `Api.operations` keeps the spec's order, on which names in client code depend. */
export function sortOperations(operations: Operation[], sort: Sorting = {}): Operation[] {
  return operations.toSorted(ORDERS[sort.operations ?? 'spec']);
}

const toTag = (name: string): Tag => ({ name, title: name, operations: [], children: [] });

/** Sorts each level, and drops the tags that have nothing to show. */
function arrange(tags: Iterable<Tag>, sort: Sorting): Tag[] {
  const kept = [...tags].filter((tag) => {
    tag.operations = sortOperations(tag.operations, sort);
    tag.children = arrange(tag.children, sort);
    return tag.operations.length + tag.children.length > 0 || tag.description || tag.externalDocs;
  });
  return sort.tags === 'title' ? kept.sort((left, right) => compare(left.title, right.title)) : kept;
}

/**
 * Groups a large untagged API by the first noun of each path. Returns no tags if there would be one group, or fewer
 * than two operations to a group.
 */
function groupByPath(operations: Operation[]): Tag[] {
  const requests = operations.filter(({ kind }) => kind === 'request');
  if (requests.length <= MAX_UNGROUPED || requests.some(({ tags }) => tags.length > 0)) return [];
  const groups = [...groupBy(requests, ({ path }) => deriveResourceTitle(path))].filter(([title]) => title);
  const isUseful = groups.length > 1 && groups.length * 2 <= requests.length;
  return isUseful ? groups.map(([title, own]) => ({ ...toTag(title), operations: own })) : [];
}

/** The tags, nested by `parent` and `x-tagGroups`. An operation is in each of its tags, and a tag in each of its groups. */
export function groupByTag(document: OpenApi.Document, operations: Operation[], sort: Sorting = {}): Tag[] {
  const tags = new Map<string, Tag>();
  const enter = ({ parent, ...tag }: OpenApi.Tag): Tag =>
    getOrCreate(tags, tag.name, () => ({
      ...toTag(tag.name),
      ...tag,
      title: tag.title ?? deriveTagTitle(tag.name),
    }));
  document.tags.forEach(enter);
  for (const operation of operations) {
    for (const name of operation.tags) enter({ name }).operations.push(operation);
  }

  // `load` has cut any cycle of parents.
  const roots = new Map(tags);
  for (const { name, parent } of document.tags) {
    if (parent === undefined || !tags.has(parent)) continue;
    tags.get(parent)!.children.push(tags.get(name)!);
    roots.delete(name);
  }
  const groups = document.tagGroups.map(({ name, tags: members }): Tag => ({
    ...toTag(name),
    children: [...new Set(members)].flatMap((member) => roots.get(member) ?? []),
  }));
  for (const member of document.tagGroups.flatMap((group) => group.tags)) roots.delete(member);
  return arrange([...groups, ...roots.values(), ...groupByPath(operations)], sort);
}

/** 3.2 tags of the kind `badge` label an operation, and are no part of the navigation. */
export const isBadge = ({ kind }: Pick<OpenApi.Tag, 'kind'>): boolean => kind === 'badge';
