import type { Change } from '../../changes';
import { pairOperations } from '../../changes/addresses';
import type { Operation } from '../../model/api';
import { claimName, toSlug } from '../../words';
import type { ApiContext } from '../pages/context';
import { toAnchor } from '../pages/values';
import type { Release } from './data';
import { listChangeGroups, type ChangeLinks } from './entries';

/** One version of an API. */
export interface ApiVersion {
  context: ApiContext;
  label: string;
  hasPages: boolean;
  /** The changes since the previous version. Absent for the oldest. */
  changes?: Change[];
}

/** Links lead to the current version, or else to the newest one that has the page. */
function createLinks(changes: Change[], own: ApiVersion, versions: ApiVersion[]): ChangeLinks {
  const published = versions.filter(({ hasPages }) => hasPages).map(({ context }) => context);
  const hrefs = new Map<Operation, string>();
  let unlinked = [...new Set(changes.flatMap(({ operations }) => operations))];
  for (const { api, getHref } of published) {
    if (unlinked.length === 0) break;
    const { pairs, removed } = pairOperations({ before: unlinked, after: api.operations });
    for (const { before, after } of pairs) hrefs.set(before, getHref(after.slug));
    unlinked = removed;
  }

  const named = [...own.context.api.definitions.values()].filter(({ anonymous }) => !anonymous);
  const linkField: ChangeLinks['linkField'] = (code, targets) => {
    const candidates =
      targets.length > 0
        ? named.filter(({ name }) => `${code}.`.replace('[', '.').startsWith(`${name}.`))
        : [];
    const type =
      candidates.find(({ id }) => targets.some(({ definition }) => definition === id)) ?? candidates[0];
    const context = type && published.find(({ api }) => api.definitions.get(type.id)?.name === type.name);
    if (!context) return undefined;
    const definition = context.api.definitions.get(type.id)!;
    const [, name] = code.slice(type.name.length).split(/[.[]/);
    const field = definition.kind === 'alias' ? undefined : definition.fields.find((it) => it.name === name);
    return context.getHref('types', type.id) + (field ? `#${toAnchor('field', field.name)}` : '');
  };
  return { linkOperation: (operation) => hrefs.get(operation), linkField };
}

export function listReleases(versions: ApiVersion[]): Release[] {
  const anchors = new Set<string>();
  return versions.flatMap((version, index) => {
    const { label, changes } = version;
    if (!changes) return [];
    return {
      label,
      previousLabel: versions[index + 1]!.label,
      anchor: claimName(anchors, `version-${toSlug(label)}`),
      groups: listChangeGroups(changes, createLinks(changes, version, versions)),
    };
  });
}
