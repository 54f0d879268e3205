/** Makes the docs plugin's hooks count an API's page as one of the docs whose sidebar it shows. */
import { createContext, useContext } from 'react';
import type { ActiveDocContext } from '@docusaurus/plugin-content-docs/client';
import { useLocation } from '@docusaurus/router';

export interface DocsPlace {
  /** The route of a doc that has the same sidebar. */
  docsPath?: string;
  /** This page in each docs version that has its API. */
  inDocsVersions?: Record<string, string>;
}

export const DocsPlaceContext = createContext<DocsPlace>({});

export function useDocsLocation(): { pathname: string } {
  const { pathname } = useLocation();
  return { pathname: useContext(DocsPlaceContext).docsPath ?? pathname };
}

/** The version menu leads to the same operation in another version, and not to the doc that stands in for it. */
export function useDocContext(active: ActiveDocContext): ActiveDocContext {
  const { inDocsVersions } = useContext(DocsPlaceContext);
  if (!inDocsVersions || !active.activeVersion) return active;
  const pages = Object.entries(inDocsVersions).map(([name, path]) => [name, { id: path, path }]);
  return {
    ...active,
    alternateDocVersions: { ...active.alternateDocVersions, ...Object.fromEntries(pages) },
  };
}
