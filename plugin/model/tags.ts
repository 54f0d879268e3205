import type * as OpenApi from '../load/document';
import type { Operation, Tag } from './api';
import { deriveTagTitle } from './titles';

function hasAncestor(name: string, parents: Map<string, string>, sought: string): boolean {
  for (let current: string | undefined = name; current !== undefined; current = parents.get(current)) {
    if (current === sought) return true;
  }
  return false;
}

function prune(tags: Tag[]): Tag[] {
  return tags
    .map((tag) => ({ ...tag, children: prune(tag.children) }))
    .filter((tag) => tag.operations.length > 0 || tag.children.length > 0);
}

/** The tags that have operations, nested by `parent` and `x-tagGroups`. Untagged operations are in none. */
export function groupByTag(document: OpenApi.Document, operations: Operation[]): Tag[] {
  const tags = new Map<string, Tag>();
  const enter = ({ name, title, description }: OpenApi.Tag): Tag => {
    if (!tags.has(name)) {
      tags.set(name, { title: title ?? deriveTagTitle(name), description, operations: [], children: [] });
    }
    return tags.get(name)!;
  };
  document.tags.forEach(enter);
  for (const operation of operations) {
    const [name] = operation.tags;
    if (name !== undefined) enter({ name }).operations.push(operation);
  }

  const parents = new Map<string, string>();
  for (const { name, parent } of document.tags) {
    if (parent === undefined || !tags.has(parent) || parents.has(name) || hasAncestor(parent, parents, name))
      continue;
    parents.set(name, parent);
    tags.get(parent)!.children.push(tags.get(name)!);
  }

  const roots = new Map([...tags].filter(([name]) => !parents.has(name)));
  const groups = document.tagGroups.map(({ name, tags: members }): Tag => {
    const children = members.flatMap((member) => roots.get(member) ?? []);
    members.forEach((member) => roots.delete(member));
    return { title: name, operations: [], children };
  });
  return prune([...groups, ...roots.values()]);
}
