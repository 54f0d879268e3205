import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import type { Compiler, WebpackPluginInstance } from 'webpack';

const NAME = 'OmitRawSpecs';

function resolveLinks(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return file;
  }
}

/**
 * Docusaurus copies all of `static/` into the build, which would publish what the audience filter took out. The copies
 * are assets of the client bundle; `postBuild` is no place to delete them, since those hooks run in parallel.
 */
export function omitRawSpecs(
  { siteDir, siteConfig }: LoadContext,
  sourceFiles: string[],
): WebpackPluginInstance {
  const sources = new Set(sourceFiles.map(resolveLinks));
  const extensions = new Set(sourceFiles.map((file) => path.extname(file)));
  const isRawSpec = (asset: string): boolean =>
    extensions.has(path.extname(asset)) &&
    siteConfig.staticDirectories.some((folder) =>
      sources.has(resolveLinks(path.resolve(siteDir, folder, asset))),
    );

  return {
    apply(compiler: Compiler) {
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
        compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
          for (const asset of Object.keys(assets).filter(isRawSpec)) compilation.deleteAsset(asset);
        });
      });
    },
  };
}
