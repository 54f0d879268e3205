import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import { withholdRawFiles, type IsWithheld } from '../docusaurus/raw-specs';
import { publishLlmsText } from '../publish/markdown/llms';
import type { Publication } from '../publish/publication';
import { publishSearchIndex } from '../publish/search';
import { indexSiteGuides } from '../publish/search/site-guides';
import { recordSitePaths } from '../publish/text/site-pages';
import { joinOpenApiDocs } from './bridge';
import type { PluginContent } from './content';
import { summarizeContent } from './summary';

export const PLUGIN_NAME = 'docusaurus-plugin-openapi-generics';

export interface PluginOutput {
  publications: Publication[];
  isWithheld: IsWithheld;
  summary: string[];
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
  const tests = Object.values(instances).map(({ rawFiles }) => withholdRawFiles(context, rawFiles));
  const isWithheld: IsWithheld = (sitePath) => tests.some((test) => test(sitePath));
  // Links in descriptions depend on what pages the site has, so no page may be built before this.
  const published = Object.values(instances).flatMap((instance) => instance.publications);
  for (const instance of Object.values(instances))
    recordSitePaths(instance.site, context, otherPlugins, published, isWithheld);
  await writePeerData?.(actions);

  const content = instances[id]!;
  const { site, publications } = content;
  const search = publishSearchIndex(site, publications, () =>
    indexSiteGuides(context, site.options, allContent, isSiteSearch()),
  );
  // A site has one llms.txt however many instances it has, so the first writes it for all.
  const apis = Object.values(instances).flatMap((instance) => instance.currentApis);
  const llms = Object.keys(instances)[0] === id ? [publishLlmsText(context, apis)] : [];
  return { publications: [...publications, search, ...llms], isWithheld, summary: summarizeContent(content) };
}
