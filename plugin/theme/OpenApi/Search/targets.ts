import type { SearchEntry, SearchGroup } from '@theme/OpenApiInternals';

/** A place that a search can lead to. */
export interface SearchTarget extends Omit<SearchEntry, 'kind' | 'parts' | 'apis'> {
  kind: SearchEntry['kind'] | 'field';
  /** The APIs that it is in. */
  apis: string[];
  /** The title of the page that it is a part of. */
  page?: string;
}

function expandEntry({ parts = [], ...entry }: SearchEntry, api: string | undefined): SearchTarget[] {
  const apis = entry.apis ?? (api === undefined || entry.kind === 'api' ? [] : [api]);
  const kind = entry.kind === 'guide' ? 'guide' : 'field';
  return [
    { ...entry, apis },
    ...parts.map(([name, anchor, text]): SearchTarget => {
      return { kind, name, text, apis, page: entry.name, href: `${entry.href}#${anchor}` };
    }),
  ];
}

export function listTargets(groups: SearchGroup[]): SearchTarget[] {
  // Two instances of the plugin may each bring the same guides.
  const guides = new Set<string>();
  const isNew = ({ kind, name, text, parts }: SearchEntry): boolean => {
    if (kind !== 'guide') return true;
    const key = JSON.stringify([name, text, parts]);
    if (guides.has(key)) return false;
    guides.add(key);
    return true;
  };
  return groups.flatMap(({ api, entries }) => {
    const servers = entries.find(({ kind }) => kind === 'api')?.servers;
    return entries
      .filter(isNew)
      .flatMap((entry) => expandEntry({ ...entry, servers: entry.servers ?? servers }, api));
  });
}
