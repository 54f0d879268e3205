/** Under `npm start` a file is printed when it is asked for, so that an edit costs only the page that is open. */
import { existsSync, rmSync } from 'node:fs';
import type { IncomingMessage, Server } from 'node:http';
import path from 'node:path';
import logger from '@docusaurus/logger';
import { writeFile } from '../publish/files';
import type { GeneratedFile } from '../publish/publication';
import { divertRawSpecs, type IsWithheld } from './raw-specs';

interface FileFinder {
  findFile: (path: string) => GeneratedFile | undefined;
  isWithheld: IsWithheld;
}

export interface DevServerConfig {
  static?: object[];
  onListening?: (devServer: { server: Server }) => void;
}

/** URLs that the plugin never generates: page routes, which have no extension, and the bundler's own files. */
const NOT_GENERATED = /\/[^/.]*$|\.(js|css|map|hot-update\.json)$/;

// An edit to the site's config loads the plugin again, but the server keeps the listener of the first instance.
const FINDERS = Symbol.for('docusaurus-plugin-openapi-generics.served-files');
const finders = ((globalThis as { [FINDERS]?: Map<string, FileFinder> })[FINDERS] ??= new Map());

export function replaceServedFiles(folder: string, finder: FileFinder): void {
  rmSync(folder, { recursive: true, force: true });
  finders.set(folder, finder);
}

function readPathname(url: string): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ''));
  } catch {
    return '';
  }
}

function writeRequestedFile(folder: string, baseUrl: string, url: string): void {
  const pathname = readPathname(url);
  if (!pathname.startsWith(baseUrl) || NOT_GENERATED.test(pathname)) return;
  try {
    const file = finders.get(folder)?.findFile(pathname.slice(baseUrl.length));
    if (file && !existsSync(path.join(folder, file.path))) writeFile(folder, file);
  } catch (error) {
    // An uncaught error in a request listener would crash the server.
    logger.error(`Could not generate ${pathname}: ${error instanceof Error ? error.stack : String(error)}`);
  }
}

/**
 * After a restart, an open tab asks for a hot update that the new server lacks, and reloads only if the reply is a 404.
 * The server answers any missing file with its HTML page, except to a request for JSON.
 */
function askForJsonUpdate({ url = '', headers }: IncomingMessage): void {
  if (url.endsWith('.hot-update.json')) headers.accept = 'application/json';
}

/** Overriding `setupMiddlewares` would drop Docusaurus's own, so each file is written to a static folder just in time. */
export function serveFiles(folder: string, baseUrl: string, earlier?: DevServerConfig): DevServerConfig {
  return {
    static: [{ directory: folder, publicPath: baseUrl, watch: false, serveIndex: false }],
    onListening(devServer) {
      earlier?.onListening?.(devServer);
      devServer.server.prependListener('request', askForJsonUpdate);
      devServer.server.prependListener('request', ({ url = '' }) => writeRequestedFile(folder, baseUrl, url));
      devServer.server.prependListener('request', (request) =>
        divertRawSpecs(request, baseUrl, finders.get(folder)!.isWithheld),
      );
    },
  };
}
