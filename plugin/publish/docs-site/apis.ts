/** The site's docs and its APIs, and which version of an API each version of the docs shows. */
import type { LoadedVersion, PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Versions } from '../../changes/versions';
import type { Diagnostic } from '../../diagnostics';
import type { Spec } from '../../load/document';
import type { Operation } from '../../model/api';
import { findGenerator } from '../../model/generator';
import { listNameChoices, pickSlugs } from '../../model/naming/slugs';
import type { ApiContext } from '../pages/context';
import type { RouteGroup } from '../publication';
import { toPeerSlug } from '../routes';

/** One version of one docs plugin. */
export interface DocsVersion extends LoadedVersion {
  pluginId: string;
  /** Its sidebars, as the theme gets them. */
  shownSidebars: Record<string, PropSidebarItem[]>;
}

/** One version of an API that has pages. */
export interface PublishedApi {
  context: ApiContext;
  spec: Spec;
  group: RouteGroup;
  label: string;
  current: PublishedApi | undefined;
  /** By the name of a docs version, the version of this API that it shows instead. */
  standIns: Map<string, PublishedApi>;
}

export function showIn(api: PublishedApi, { versionName }: DocsVersion): PublishedApi {
  return api.standIns.get(versionName) ?? api;
}

/** Lists the versions of one API, and reads its option `docsVersions`. */
export function listPublishedVersions(
  versions: Versions,
  findPages: (spec: Spec) => Pick<PublishedApi, 'context' | 'group'> | undefined,
  docs: DocsVersion[],
): { apis: PublishedApi[]; diagnostics: Diagnostic[] } {
  const apis: PublishedApi[] = [];
  for (const { spec, label } of versions) {
    const pages = findPages(spec);
    if (pages) apis.push({ ...pages, spec, label, current: apis[0], standIns: new Map() });
  }
  const [current] = apis;
  const names = [...new Set(docs.map(({ versionName }) => versionName))];
  const diagnostics = Object.entries(current?.context.settings.docsVersions ?? {}).flatMap(
    ([name, wanted]): Diagnostic[] => {
      const shown = apis.find(({ label }) => label === wanted) ?? apis.find(({ spec }) => spec.id === wanted);
      if (shown) current!.standIns.set(name, shown);
      if (shown && names.includes(name)) return [];
      const [missing, known] = shown
        ? [`the docs version "${name}"`, names]
        : [`the API version "${wanted}"`, apis.map(({ label }) => label)];
      const message = `The option "apis.${current!.spec.id}.docsVersions" names ${missing}, which has no pages.`;
      const remedy = `Use one of these: ${known.join(', ') || '(there are none)'}.`;
      return [{ severity: 'warning', file: 'docusaurus.config', message, remedy }];
    },
  );
  return { apis, diagnostics };
}

/** An operation, by the last segment of its route, or by an operationId that cannot move to another. */
export function findOperation(
  { context: { api, getHref } }: PublishedApi,
  name: string,
): Operation | undefined {
  return (
    api.operations.find(
      ({ operationId, nameChoices }) => operationId === name && !nameChoices.hasUnstableId,
    ) ?? api.operations.find(({ slug }) => getLastSegment(getHref(slug)) === name.toLowerCase())
  );
}

export const getLastSegment = (href: string): string => href.slice(href.lastIndexOf('/') + 1);

/** Whether a build that hid nothing would have an operation of this name. */
export function hidesOperation(
  { spec: { document, hiddenOperations } }: PublishedApi,
  name: string,
): boolean {
  const all = [...hiddenOperations, ...document.operations, ...document.webhooks];
  const slugs = pickSlugs(listNameChoices(all, findGenerator(document)));
  return hiddenOperations.some(
    (operation, index) =>
      operation.operationId === name || [slugs[index], toPeerSlug(operation)].includes(name.toLowerCase()),
  );
}
