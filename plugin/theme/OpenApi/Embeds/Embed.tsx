import { getOrCreate } from '@theme/OpenApiInternals';
import React, { lazy, Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { useActivePluginAndVersion } from '@docusaurus/plugin-content-docs/client';
import { usePluginData } from '@docusaurus/useGlobalData';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { GlobalData } from 'docusaurus-plugin-openapi-generics/page-data';
import type { FoundPage } from './pages';
import Unknown from './Unknown';

export interface ApiProps {
  /** The API's id, as in its route. */
  api: string;
  /** The plugin instance's `id`, where it has one. */
  pluginId?: string;
}

interface Props<Page> extends ApiProps {
  name: string;
  find: (apiHref: string, name: string) => Promise<FoundPage<Page> | undefined>;
  children: (found: FoundPage<Page>) => ReactNode;
}

type EmbedLoader<Page> = ComponentType<Pick<Props<Page>, 'children'> & { unknown: ReactNode }>;

// A suspended component keeps no state, so what it waits for has to outlive it.
const loaders = new Map<unknown, Map<string, unknown>>();

function getLoader<Page>(find: Props<Page>['find'], apiHref: string, name: string): EmbedLoader<Page> {
  const known = getOrCreate(loaders, find, () => new Map());
  return getOrCreate(known, `${apiHref} ${name}`, () =>
    lazy<EmbedLoader<Page>>(async () => {
      const found = await find(apiHref, name);
      return { default: ({ children, unknown }) => (found ? children(found) : unknown) };
    }),
  ) as EmbedLoader<Page>;
}

/** Renders its children with the data of one of an API's pages. */
export default function Embed<Page>({ api, pluginId, name, find, children }: Props<Page>): ReactNode {
  const instance = usePluginData('docusaurus-plugin-openapi-generics', pluginId) as GlobalData | undefined;
  const docsVersion = useActivePluginAndVersion()?.activeVersion?.name ?? '';
  const [isAfterHydration] = useState(useIsBrowser());
  const unknown = <Unknown names={[...(pluginId ? [pluginId] : []), String(api), String(name)]} />;
  // MDX checks no props.
  if (!instance || typeof name !== 'string') return unknown;

  const id = instance.docsVersions?.[api]?.[docsVersion] ?? api;
  const base = instance.indexHref.replace(/\/$/, '');
  const Loaded = getLoader(find, id === instance.rootApi ? base : `${base}/${id}`, name);
  const content = <Loaded unknown={unknown}>{children}</Loaded>;
  // The build and hydration both wait without a boundary. With one, React would put large content in a hidden element
  // for a script to move, and could drop the HTML for the fallback while the data is on its way.
  return isAfterHydration ? <Suspense>{content}</Suspense> : content;
}
