/** Fits the APIs of all instances into the site's own docs. See `publish/docs-site/README.md`. */
import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import { aliasedSitePath } from '@docusaurus/utils';
import { reuseLast, type LastResult } from '../cache';
import { groupVersions } from '../changes/versions';
import type { Diagnostic } from '../diagnostics';
import { readDocs, writeDocsEdits } from '../docusaurus/docs-plugin';
import { listNoteFolders, writeNoteModules } from '../docusaurus/notes';
import type { Spec } from '../load/document';
import { listPublishedVersions, type DocsVersion, type PublishedApi } from '../publish/docs-site/apis';
import { createDocFinder, findDeadDocLinks, listDocRoutes } from '../publish/docs-site/doc-links';
import { listDocsEdits } from '../publish/docs-site/edits';
import { findPlacedItems } from '../publish/docs-site/items';
import { findNotes, type FoundNote } from '../publish/docs-site/notes';
import { addPlaces, listHostSidebars, placeApi } from '../publish/docs-site/places';
import type { RouteGroup } from '../publish/publication';
import { listContentValues } from '../publish/text/site-pages';
import type { PluginContent } from './content';

/** One instance's part of the result. */
export interface DocsSite {
  apis: PublishedApi[];
  notes: FoundNote[];
  diagnostics: Diagnostic[];
  placeGroup: (group: RouteGroup) => RouteGroup;
  /** Writes what all instances share. Only the first instance has this function. */
  writeSharedData?: (actions: PluginContentLoadedActions) => Promise<void>;
}

/** A new group makes the open page load again, so an edit to a doc's text must leave each group as it is. */
const placedGroups = new WeakMap<RouteGroup, LastResult<RouteGroup>>();

function listApis(content: PluginContent, docs: DocsVersion[]): ReturnType<typeof listPublishedVersions> {
  const { site, specs, failures, apis, publications } = content;
  const groups = publications.flatMap((publication) => publication.groups);
  const findPages = (spec: Spec): Pick<PublishedApi, 'context' | 'group'> | undefined => {
    const context = apis[specs.indexOf(spec)]!;
    const group = groups.find(({ path }) => path === context.getHref());
    return group && { context, group };
  };
  const all = groupVersions(specs, failures, site.options).groups.map((it) =>
    listPublishedVersions(it, findPages, docs),
  );
  return { apis: all.flatMap((it) => it.apis), diagnostics: all.flatMap((it) => it.diagnostics) };
}

/** Sets each site's `findDoc` and `notes`, so this runs before any page is built. */
export function joinDocsSite(
  context: LoadContext,
  instances: PluginContent[],
  own: PluginContent,
  otherPlugins: AllContent,
): DocsSite {
  const { siteDir } = context;
  const docs = readDocs(otherPlugins);
  const listed = instances.map((content) => listApis(content, docs));
  const apis = listed.flatMap((it) => it.apis);
  const hiddenIds = instances.flatMap((content) => content.hiddenIds);
  const brokenIds = instances.flatMap(({ failures }) => failures.map(({ id }) => id));
  const otherIds = [
    ...hiddenIds,
    ...brokenIds,
    ...instances.flatMap(({ specs }) => specs.map(({ id }) => id)),
  ];

  const found = instances.map(({ site }, index) =>
    findNotes(siteDir, listNoteFolders(context, site.options), listed[index]!.apis, otherIds),
  );
  const notes = found.flatMap((it) => it.notes);
  const docRoutes = listDocRoutes(siteDir, docs);
  for (const { file, href } of notes) docRoutes.set(aliasedSitePath(file, siteDir), href);
  instances.forEach(({ site }, index) => {
    site.findDoc = createDocFinder(siteDir, docs, docRoutes, listed[index]!.apis);
    site.notes = new Map(found[index]!.notes.map((note) => [note.href, note]));
  });

  const { items, diagnostics } = findPlacedItems(siteDir, docs, apis, { hiddenIds, brokenIds });
  const hosts = listHostSidebars(docs, items);

  const permalinks = [...new Set(listContentValues(otherPlugins, 'permalink'))];
  const routesKey = JSON.stringify([...docRoutes, ...permalinks]);
  function placeGroup(group: RouteGroup): RouteGroup {
    const api = apis.find((it) => it.group === group);
    const places = api && placeApi(api, hosts, items);
    const key = JSON.stringify([places?.navigation, [...(places?.pages ?? [])], places?.labels]) + routesKey;
    return reuseLast(placedGroups, group, [key], () => {
      const taken = new Set(group.routes.map(({ path }) => path));
      const folder = group.path.replace(/\/?$/, '/');
      const otherPaths = permalinks.filter(
        (path) => path.startsWith(folder) && path !== folder && !taken.has(path),
      );
      return { ...(places ? addPlaces(group, places) : group), otherPaths };
    });
  }

  async function writeSharedData(actions: PluginContentLoadedActions): Promise<void> {
    await writeNoteModules(siteDir, notes, docRoutes, actions);
    await writeDocsEdits(listDocsEdits(hosts, items), actions);
  }

  const index = instances.indexOf(own);
  return {
    apis: listed[index]!.apis,
    notes: found[index]!.notes,
    diagnostics: [
      ...(index === 0 ? diagnostics : []),
      ...listed[index]!.diagnostics,
      ...found[index]!.diagnostics,
      ...listed[index]!.apis.flatMap(findDeadDocLinks),
    ],
    placeGroup,
    writeSharedData: index === 0 ? writeSharedData : undefined,
  };
}
