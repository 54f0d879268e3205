import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import type { Diagnostic } from '../diagnostics';
import { withholdRawFiles, type IsWithheld } from '../docusaurus/raw-specs';
import { getLastSegment, type PublishedApi } from '../publish/docs-site/apis';
import { indexNotes } from '../publish/docs-site/notes';
import { publishLlmsText } from '../publish/markdown/llms';
import type { GlobalData } from '../publish/page-data';
import type { Publication } from '../publish/publication';
import { getSearchIndexUrl, publishSearchIndex } from '../publish/search';
import { indexSiteGuides } from '../publish/search/site-guides';
import type { Site } from '../publish/site';
import { recordSitePaths } from '../publish/text/site-pages';
import { joinOpenApiDocs } from './bridge';
import type { PluginContent } from './content';
import { joinDocsSite } from './docs-site';
import { reportDiagnostics } from './log';
import { summarizeContent } from './summary';

export const PLUGIN_NAME = 'docusaurus-plugin-openapi-generics';

export interface PluginOutput {
  publications: Publication[];
  isWithheld: IsWithheld;
  globalData: GlobalData;
  summary: string[];
}

/** It names only APIs that are published. */
function buildGlobalData(site: Site, apis: PublishedApi[]): GlobalData {
  const mapped = apis
    .filter(({ standIns }) => standIns.size > 0)
    .map(({ spec, standIns }) => [
      spec.id,
      Object.fromEntries([...standIns].map(([name, api]) => [name, api.spec.id])),
    ]);
  return {
    indexHref: site.getHref(),
    searchIndexUrl: getSearchIndexUrl(site),
    rootApi: apis.find(({ spec }) => spec.id === site.options.rootApi)?.spec.id,
    docsVersions: mapped.length > 0 ? Object.fromEntries(mapped) : undefined,
  };
}

function checkRootApi({ site, apis, failures, hiddenIds }: PluginContent): Diagnostic[] {
  const { rootApi } = site.options;
  const ids = [...apis.map(({ api }) => api.id), ...failures.map(({ id }) => id)];
  const file = 'docusaurus.config';
  if (rootApi === undefined || hiddenIds.includes(rootApi)) return [];
  if (!ids.includes(rootApi)) {
    const remedy = `Remove it, or use one of these ids: ${ids.join(', ') || '(there are no specs)'}.`;
    return [{ severity: 'warning', file, message: 'The option "rootApi" names no API.', remedy }];
  }
  const root = apis.find(({ api }) => api.id === rootApi);
  const segments = root?.api.operations.map(({ slug }) => getLastSegment(root.getHref(slug))) ?? [];
  return [...segments, 'types', 'use']
    .filter((slug) => slug !== rootApi && ids.includes(slug))
    .map((slug) => ({
      severity: 'error',
      file,
      message: `With the option "rootApi", a page of "${rootApi}" and the API "${slug}" have the same route.`,
      remedy: `Rename the spec of "${slug}", or remove the option.`,
    }));
}

/** Adds to an instance what depends on other plugins: the peer's pages, the site's own guides, other instances. */
export async function completeContent(
  context: LoadContext,
  id: string,
  { allContent, actions }: { allContent: AllContent; actions: PluginContentLoadedActions },
  isSiteSearch: () => boolean,
): Promise<PluginOutput> {
  const { [PLUGIN_NAME]: loaded, ...otherPlugins } = allContent;
  const { instances, writePeerData } = joinOpenApiDocs(
    loaded as Record<string, PluginContent>,
    id,
    allContent,
  );
  const rawFiles = Object.values(instances).map((instance) => instance.rawFiles);
  const isWithheld = withholdRawFiles(context, rawFiles, otherPlugins);
  // Links in descriptions depend on what pages the site has, so no page may be built before this.
  const published = Object.values(instances).flatMap((instance) => instance.publications);
  for (const instance of Object.values(instances))
    recordSitePaths(instance.site, context, otherPlugins, published, isWithheld);
  const content = instances[id]!;
  const { site } = content;
  const docs = joinDocsSite(context, Object.values(instances), content, otherPlugins);
  const diagnostics = [...docs.diagnostics, ...checkRootApi(content)];
  reportDiagnostics(diagnostics, site.options);
  await docs.writeSharedData?.(actions);
  await writePeerData?.(actions);

  const publications = content.publications.map((publication) => ({
    groups: publication.groups.map(docs.placeGroup),
    get files() {
      return publication.files;
    },
  }));
  const search = publishSearchIndex(site, content.publications, () => [
    ...indexNotes(context.siteDir, docs.notes, context.siteConfig.markdown.anchors.maintainCase),
    ...indexSiteGuides(context, site.options, allContent, isSiteSearch()),
  ]);
  // A site has one llms.txt however many instances it has, so the first writes it for all.
  const apis = Object.values(instances).flatMap((instance) => instance.currentApis);
  const llms = Object.keys(instances)[0] === id ? [publishLlmsText(context, apis)] : [];
  const summary = summarizeContent({ ...content, diagnostics: [...content.diagnostics, ...diagnostics] });
  return {
    publications: [...publications, search, ...llms],
    isWithheld,
    globalData: buildGlobalData(site, docs.apis),
    summary,
  };
}
