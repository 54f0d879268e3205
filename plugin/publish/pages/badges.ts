import type { Lifecycle } from '../../load/document';
import type { Operation } from '../../model/api';
import { isBadge } from '../../model/naming/tags';
import { omitEmpty } from '../omit-empty';
import type { Badge } from '../page-data';
import type { ApiContext } from './context';

// The colour ends up in a style attribute, so nothing that could load a URL may pass.
const COLOR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

export function listLifecycleBadges({ sunset, badges = [] }: Lifecycle): Badge[] {
  return [
    ...(sunset ? [{ kind: 'sunset', date: sunset.replace(/T00:00:00(\.0+)?Z$/, '') } as const] : []),
    ...badges.map(({ label, color }): Badge => ({ kind: 'custom', label, color: color?.match(COLOR)?.[0] })),
  ];
}

/** An operation's badges. "Deprecated" is not one of them, since page data has a flag for it. */
export function listBadges(
  { getOperationChange, getOutline }: ApiContext,
  operation: Operation,
): Badge[] | undefined {
  const kind = getOperationChange?.(operation);
  const tags = operation.tags.flatMap((name) => getOutline().byName.get(name)?.tag ?? []).filter(isBadge);
  return omitEmpty([
    ...(kind ? [{ kind }] : []),
    ...listLifecycleBadges(operation),
    ...tags.map(({ title }): Badge => ({ kind: 'custom', label: title })),
  ]);
}
