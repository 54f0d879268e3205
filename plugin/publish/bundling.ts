/** What the plugin asks of webpack or Rspack to keep a large portal's build quick and its scripts small. */
import type { Compiler, Configuration, WebpackPluginInstance } from 'webpack';

const BUILT_INS = 'Array, Boolean, Buffer, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol';

/**
 * Docusaurus shares a module among chunks only when half of all routes have a chunk with it, so each kind of page
 * would bring its own copy of the field rows, tabs and code blocks, and prefetch those of the others.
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

/** Starts work once the bundle is on disk. Its failure is left to whoever awaits the same work later. */
export function startAfterBundling(work: () => Promise<void>): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      compiler.hooks.afterEmit.tap('StartAfterBundling', () => void work().catch(() => {}));
    },
  };
}
