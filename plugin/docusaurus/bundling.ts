/** What the plugin asks of webpack or Rspack to keep a large portal's build quick and its scripts small. */
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { LoadContext } from '@docusaurus/types';
import type { Compiler, Configuration, RuleSetRule, WebpackPluginInstance } from 'webpack';
import { findCoreFile } from './assumptions';

const BUILT_INS = 'Array, Boolean, Buffer, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol';

/**
 * Docusaurus shares a module among chunks only when half of all routes have a chunk with it, so each doc with an
 * embed would bring its own copy of the field rows, tabs and code blocks.
 */
export function shareThemeCode(): Configuration {
  const test = /[\\/](browser[\\/]theme[\\/]OpenApi|theme[\\/](Tabs|TabItem|CodeBlock)|prismjs)[\\/]/;
  const openapi = { test, chunks: 'async', minChunks: 2, minSize: 5000 } as const;
  return { optimization: { splitChunks: { cacheGroups: { openapi } } } };
}

/**
 * Docusaurus runs the server bundle in a `vm` context, where each read of a global is a call into Node. Reading the
 * commonest ones once takes a sixth off the time that React needs for a page.
 */
export function bindBuiltIns(): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      const { BannerPlugin } = compiler.webpack;
      const entry = { raw: true, entryOnly: true, test: /\.js$/ };
      // In a block, so that a second instance of the plugin can do the same.
      new BannerPlugin({ ...entry, banner: `{ let { ${BUILT_INS} } = globalThis;` }).apply(compiler);
      new BannerPlugin({ ...entry, banner: '}', footer: true }).apply(compiler);
    },
  };
}

/** Tells the server bundle where the pages' data is. See `client/disk.ts`. */
export function defineOutput({ outDir, baseUrl }: LoadContext): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      const OPENAPI_GENERICS_OUTPUT = JSON.stringify({ outDir, baseUrl });
      new compiler.webpack.DefinePlugin({ OPENAPI_GENERICS_OUTPUT }).apply(compiler);
    },
  };
}

/** The server renderer reads a page's data as it renders, so only the browser's `preload` is extended. */
export function rewriteRouteTable(
  { generatedFilesDir, siteDir }: LoadContext,
  isServer: boolean,
): RuleSetRule {
  const generated = realpathSync(generatedFilesDir);
  const files = [
    ...['routes.js', 'routesChunkNames.json'].map((name) => path.join(generated, name)),
    ...(isServer ? [] : [findCoreFile(siteDir, 'client/preload.js')]),
  ];
  return { enforce: 'pre', include: files, loader: path.join(__dirname, 'loader.js') };
}

/**
 * Starts work once the loaders have run, since Rspack then links and minifies in threads of its own. Docusaurus renders
 * no page until the work is done.
 */
export function runBesideBundler(work: () => Promise<void>): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      let working: Promise<void> | undefined;
      compiler.hooks.finishMake.tap('RunBesideBundler', () => {
        working ??= work();
        // The error is thrown below. Until then it must not count as unhandled.
        working.catch(() => {});
      });
      compiler.hooks.afterEmit.tapPromise('RunBesideBundler', async () => working);
    },
  };
}

/**
 * Bundling leaves as much garbage as live data, and this thread then idles, so V8 would keep it all while the rendering
 * threads take their own memory.
 */
export function freeMemoryAfterBundling(): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      compiler.hooks.shutdown.tap('FreeMemoryAfterBundling', () => {
        setFlagsFromString('--expose-gc');
        const collectGarbage = runInNewContext('gc') as () => void;
        setFlagsFromString('--no-expose-gc');
        collectGarbage();
        // The first run finds which pages of the heap are sparse, and the second gives them back.
        collectGarbage();
      });
    },
  };
}

/** The form of "Try it" and the search's results are never in the HTML, and are many of the theme's modules. */
export function omitBrowserChunks(): WebpackPluginInstance {
  const contextRegExp = /[\\/]browser[\\/]theme[\\/]OpenApi[\\/](TryIt|Search)$/;
  return {
    apply(compiler: Compiler) {
      const resourceRegExp = /^\.\/(Console|engine|Result)$/;
      new compiler.webpack.IgnorePlugin({ contextRegExp, resourceRegExp }).apply(compiler);
    },
  };
}
