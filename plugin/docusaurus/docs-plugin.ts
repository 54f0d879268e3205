/**
 * What the plugin reads of the docs plugin, and how it changes the docs' sidebars and neighbours. The docs plugin has
 * made its routes before this plugin can see them, so a loader edits their data as it is bundled.
 */
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { toSidebarsProp } from '@docusaurus/plugin-content-docs/lib/props.js';
import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import type { RuleSetRule } from 'webpack';
import type { DocsVersion } from '../publish/docs-site/apis';
import type { DocsEdits } from '../publish/docs-site/edits';
import { DOCS_PLUGIN, listDocsVersions } from '../publish/text/site-pages';

const EDITS_FILE = 'docs-edits.json';

export function readDocs(allContent: AllContent): DocsVersion[] {
  return listDocsVersions(allContent).map((version) => ({
    ...version,
    // Two versions may share the object of a link item, and each needs its own.
    shownSidebars: JSON.parse(JSON.stringify(toSidebarsProp(version))),
  }));
}

export async function writeDocsEdits(
  edits: DocsEdits,
  { createData }: PluginContentLoadedActions,
): Promise<void> {
  await createData(`../${EDITS_FILE}`, edits);
}

/** The rules that edit the docs' data, and that extend the docs plugin's hooks. */
export function editDocs({ generatedFilesDir }: LoadContext): RuleSetRule[] {
  const generated = realpathSync(generatedFilesDir);
  return [
    {
      enforce: 'pre',
      test: /\.json$/,
      include: path.join(generated, DOCS_PLUGIN),
      loader: path.join(__dirname, 'docs-loader.js'),
      options: { editsFile: path.join(generated, 'docusaurus-plugin-openapi-generics', EDITS_FILE) },
    },
    {
      enforce: 'pre',
      include: require.resolve('@docusaurus/plugin-content-docs/client'),
      loader: path.join(__dirname, 'loader.js'),
    },
  ];
}
