/** Has the bundler compile the writers' notes as it does the site's docs, each into a chunk of its own. */
import { createRequire } from 'node:module';
import path from 'node:path';
import type { LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import { addTrailingPathSeparator, aliasedSitePath, getPluginI18nPath } from '@docusaurus/utils';
import type { Configuration, RuleSetRule } from 'webpack';
import type { PluginOptions } from '../options';
import type { FoundNote } from '../publish/docs-site/notes';
import type { Site } from '../publish/site';
import { findCoreFile } from './assumptions';

const PLUGIN_NAME = 'docusaurus-plugin-openapi-generics';
const DOC_ROUTES_FILE = 'doc-routes.json';

/** The notes' folder, and then that of their translations. */
export function listNoteFolders({ siteDir, localizationDir }: LoadContext, options: PluginOptions): string[] {
  const translations = getPluginI18nPath({ localizationDir, pluginName: PLUGIN_NAME, pluginId: options.id });
  return [path.resolve(siteDir, options.notesPath), translations];
}

/**
 * The watcher misses a folder that is made later, unless the folder's own name is a pattern. Docusaurus watches the
 * translations itself.
 */
export function globNotes({ siteDir }: LoadContext, { notesPath }: PluginOptions): string {
  return path.join(path.resolve(siteDir, notesPath).replace(/\w$/, '[$&]'), '**/*');
}

/** Only these notes are imported, so that of a hidden operation is never compiled. */
export async function writeNoteModules(
  siteDir: string,
  notes: FoundNote[],
  docRoutes: Map<string, string>,
  { createData }: PluginContentLoadedActions,
): Promise<void> {
  const loaders = notes.map(
    ({ id, file }) =>
      `  ${JSON.stringify(id)}: () => import(${JSON.stringify(aliasedSitePath(file, siteDir))}),\n`,
  );
  await createData('../notes.js', `export default {\n${loaders.join('')}};\n`);
  await createData(`../${DOC_ROUTES_FILE}`, [...docRoutes]);
}

type MdxRule = {
  test: RegExp;
  include: string[];
  use: [{ options?: { dependencies?: string[]; beforeDefaultRemarkPlugins?: unknown[] } }];
};

function listMdxRules(config: Configuration): MdxRule[] {
  const rules = (config.module?.rules ?? []) as Partial<MdxRule>[];
  return rules.filter(
    (it): it is MdxRule => it.test instanceof RegExp && it.test.test('x.mdx') && Array.isArray(it.include),
  );
}

/** A remark plugin. The page has its title, so in a note that has one too each heading moves down a level. */
function demoteHeadings() {
  return ({ children }: { children: { depth?: number }[] }): void => {
    if (!children.some(({ depth }) => depth === 1)) return;
    for (const node of children) if (node.depth) node.depth = Math.min(node.depth + 1, 6);
  };
}

/** Takes the remark and rehype plugins from the first docs plugin's rule. A folder that a rule has already is left to it. */
export function compileNotes(context: LoadContext, site: Site, config: Configuration): RuleSetRule {
  const { siteDir, siteConfig, generatedFilesDir } = context;
  const rules = listMdxRules(config);
  const folders = listNoteFolders(context, site.options).map(addTrailingPathSeparator);
  const docsRule = rules.find(({ use }) =>
    use[0]?.options?.dependencies?.[0]?.includes('plugin-content-docs'),
  );
  const options = {
    admonitions: true,
    ...docsRule?.use[0].options,
    siteDir,
    staticDirs: siteConfig.staticDirectories.map((folder) => path.resolve(siteDir, folder)),
    markdownConfig: siteConfig.markdown,
    processors: undefined,
    crossCompilerCache: undefined,
    beforeDefaultRemarkPlugins: [
      demoteHeadings,
      ...(docsRule?.use[0].options?.beforeDefaultRemarkPlugins ?? []),
    ],
    isMDXPartial: () => true,
    isMDXPartialFrontMatterWarningDisabled: true,
    // A compiled note holds its links' routes, so the bundler's cache must know when a doc moves.
    dependencies: [path.join(generatedFilesDir, PLUGIN_NAME, DOC_ROUTES_FILE)],
    resolveMarkdownLink: ({
      linkPathname,
      sourceFilePath,
    }: {
      linkPathname: string;
      sourceFilePath: string;
    }) => site.findDoc?.(linkPathname, sourceFilePath, path.basename(path.dirname(sourceFilePath))) ?? null,
  };
  const loader = createRequire(findCoreFile(siteDir, 'index.js')).resolve('@docusaurus/mdx-loader');
  return {
    test: /\.mdx?$/i,
    include: folders,
    exclude: rules.flatMap(({ include }) => include),
    use: [{ loader, options }],
  };
}
