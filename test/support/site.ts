import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { load, type CheerioAPI } from 'cheerio';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');

const PACKAGE = 'docusaurus-plugin-openapi-generics';
const DOCUSAURUS = path.join(REPOSITORY, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

type Env = Record<string, string>;

/** A small site is built before V8's optimizing compiler has paid for itself, or its heap has grown to a useful size. */
const QUICK_NODE_FLAGS = ['--no-opt', '--min-semi-space-size=64', '--max-semi-space-size=64'];

/**
 * PostCSS takes a quarter of a small build, to search for a config and to compile Docusaurus's styles for old browsers.
 * Source maps slow each load from the development server.
 */
const QUICK_BUNDLING = `module.exports = () => ({
  name: 'quick-bundling',
  configureWebpack: () => ({ devtool: false }),
  configurePostCss: ({ plugins }) => ({ config: false, plugins: plugins.filter((it) => !/preset-env/.test(it[0])) }),
});`;

/** In Markdown, it would load the MDX compiler. */
const HOME_PAGE = `import Layout from '@theme/Layout';
export default () => <Layout><main><h1>Home</h1></main></Layout>;`;

export interface SiteSetup {
  /** From a file's name under static/specs to its text, or to a document to write as JSON. */
  specs?: Record<string, string | object>;
  /** The plugin's options. */
  options?: object;
  /** Members of the site's config, as JSON, over the defaults. */
  config?: { themes?: unknown[]; [member: string]: unknown };
  /** Any other files, by their path in the site. One under docs/ turns the docs plugin on. */
  files?: Record<string, string>;
  /** With `false`, Node runs as it does for users. */
  quickNode?: boolean;
  /** With `false`, the bundler does. */
  quickBundling?: boolean;
}

export interface Run {
  exitCode: number | null;
  /** Both streams, without colours. */
  output: string;
}

export interface Host {
  /** The address of a route, which is given without the base URL. */
  url(route: string): string;
  stop(): Promise<void>;
}

export interface Build extends Run {
  outDir: string;
  /** The static HTML of a route, which is given without the base URL. */
  read(route: string): CheerioAPI;
  /** Every file of the build, relative to `outDir`. */
  listFiles(): string[];
  serve(): Promise<Host>;
}

export interface Site {
  dir: string;
  write(file: string, text: string): void;
  /** Runs the Docusaurus CLI. */
  run(args: string[], env?: Env): Promise<Run>;
  build(env?: Env, flags?: string[]): Promise<Build>;
  /** Resolves once the development server has compiled. */
  start(env?: Env): Promise<Host & { readOutput(): string }>;
  remove(): void;
}

function findFile(outDir: string, route: string): string | undefined {
  const file = path.join(outDir, route);
  return [file, path.join(file, 'index.html'), `${file}.html`].find(
    (candidate) =>
      candidate.startsWith(outDir) && fs.existsSync(candidate) && fs.statSync(candidate).isFile(),
  );
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

function addressRoutes(port: number, baseUrl: string): Host['url'] {
  return (route) => `http://127.0.0.1:${port}${baseUrl}${route.replace(/^\//, '')}`;
}

/** Serves a folder as a static host does, under `baseUrl` and nowhere else. */
export function answerFromFolder(
  outDir: string,
  baseUrl: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const pathname = decodeURIComponent(new URL(request.url!, 'http://127.0.0.1').pathname);
  const found = pathname.startsWith(baseUrl) ? findFile(outDir, pathname.slice(baseUrl.length)) : undefined;
  const file = found ?? findFile(outDir, '404.html');
  // These have a hash in their names.
  if (found && pathname.startsWith(`${baseUrl}assets/`)) response.setHeader('cache-control', 'max-age=3600');
  response.writeHead(found ? 200 : 404, {
    'content-type': MEDIA_TYPES[path.extname(file ?? '')] ?? 'text/plain; charset=utf-8',
  });
  response.end(file && fs.readFileSync(file));
}

export function serveFolder(outDir: string, baseUrl = '/'): Promise<Host> {
  return startHost(
    createServer((request, response) => answerFromFolder(outDir, baseUrl, request, response)),
    baseUrl,
  );
}

export async function startHost(server: Server, baseUrl: string): Promise<Host> {
  return {
    url: addressRoutes(await listen(server), baseUrl),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

type Launch = (args: string[], env?: Env) => { child: ChildProcess; readOutput(): string };

function launchNode(dir: string, args: string[], env: Env): ReturnType<Launch> {
  // Vitest's NODE_ENV would put Docusaurus in its own test mode.
  const { NODE_ENV, BASE_URL, ...inherited } = process.env;
  const child = spawn(process.execPath, args, {
    cwd: dir,
    env: { ...inherited, NO_UPDATE_NOTIFIER: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return { child, readOutput: () => stripVTControlCharacters(output) };
}

async function startDevServer(launch: Launch, baseUrl: string, env?: Env): ReturnType<Site['start']> {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');

  const args = ['start', '--no-open', '--host', '127.0.0.1', '--port', String(port)];
  const { child, readOutput } = launch(args, env);
  const closed = once(child, 'close');
  await new Promise<void>((resolve, reject) => {
    const check = () => /compiled/i.test(readOutput()) && resolve();
    child.stdout!.on('data', check);
    child.stderr!.on('data', check);
    closed.then(() => reject(new Error(`The development server stopped:\n${readOutput()}`)));
  });
  return {
    url: addressRoutes(port, baseUrl),
    readOutput,
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/**
 * Stands in for an install. The plugin is copied, as a package manager would, so that it cannot lean on the
 * checkout, and the site gets a bundler cache of its own.
 */
function linkPackages(dir: string): void {
  const modules = path.join(dir, 'node_modules');
  for (const entry of ['package.json', 'bin', 'lib', 'plugin/theme', 'docs/guides']) {
    fs.cpSync(path.join(REPOSITORY, entry), path.join(modules, PACKAGE, entry), {
      recursive: true,
      filter: (file) => !/lib.*\.d\.ts$/.test(path.relative(REPOSITORY, file)),
    });
  }
  for (const name of fs.readdirSync(path.join(REPOSITORY, 'node_modules'))) {
    if (name.startsWith('.') || name === PACKAGE) continue;
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules', name), path.join(modules, name), 'junction');
  }
}

function createEmptySite(baseUrl: string, quickNode: boolean, siteEnv: Env = {}): Site {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-site-')));
  const outDir = path.join(dir, 'build');
  linkPackages(dir);
  const launch: Launch = (args, env) =>
    launchNode(dir, [...(quickNode ? QUICK_NODE_FLAGS : []), DOCUSAURUS, ...args], { ...siteEnv, ...env });

  const site: Site = {
    dir,
    write(file, text) {
      fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      fs.writeFileSync(path.join(dir, file), text);
    },
    async run(args, env) {
      const { child, readOutput } = launch(args, env);
      const [exitCode] = await once(child, 'close');
      return { exitCode, output: readOutput() };
    },
    async build(env, flags = []) {
      const run = await site.run(['build', ...flags], env);
      return {
        ...run,
        outDir,
        read(route) {
          const file = findFile(outDir, route);
          if (!file) throw new Error(`The build has no ${route}. It printed:\n${run.output}`);
          return load(fs.readFileSync(file, 'utf8'));
        },
        listFiles: () =>
          fs
            .readdirSync(outDir, { recursive: true, encoding: 'utf8' })
            .filter((file) => fs.statSync(path.join(outDir, file)).isFile()),
        serve: () => serveFolder(outDir, baseUrl),
      };
    },
    start: (env) => startDevServer(launch, baseUrl, env),
    remove: () => fs.rmSync(dir, { recursive: true, force: true }),
  };
  return site;
}

/** A classic site in a temporary folder, with the compiled plugin: run `npm run prepare` first. */
export function createSite({
  specs = {},
  options = {},
  config = {},
  files = {},
  quickNode = true,
  quickBundling = true,
}: SiteSetup = {}): Site {
  const hasDocs = Object.keys(files).some((file) => file.startsWith('docs/'));
  const siteConfig = {
    title: 'Test site',
    url: 'http://localhost',
    baseUrl: '/',
    future: { v4: true, faster: true },
    presets: [['classic', { blog: false, docs: hasDocs && {} }]],
    plugins: [[PACKAGE, options]],
    themeConfig: { navbar: { title: 'Test site' } },
    ...config,
    themes: [...(config.themes ?? [])],
  };
  const site = createEmptySite(siteConfig.baseUrl, quickNode);
  if (quickBundling) {
    siteConfig.themes.push('./quick-bundling.js');
    site.write('quick-bundling.js', QUICK_BUNDLING);
  }
  site.write('docusaurus.config.js', `module.exports = ${JSON.stringify(siteConfig, null, 2)};\n`);
  // With nothing to compile for older browsers, a build is quicker.
  site.write('package.json', JSON.stringify({ name: 'site', browserslist: 'last 30 chrome versions' }));
  site.write('src/pages/index.js', HOME_PAGE);
  for (const [name, spec] of Object.entries(specs)) {
    site.write(`static/specs/${name}`, typeof spec === 'string' ? spec : JSON.stringify(spec, null, 2));
  }
  for (const [file, text] of Object.entries(files)) site.write(file, text);
  return site;
}

/** This repository's portal, in a temporary folder. */
export function copyPortal(baseUrl = '/', { quickNode = true } = {}): Site {
  const site = createEmptySite(baseUrl, quickNode, { BASE_URL: baseUrl });
  const { browserslist } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
  site.write('package.json', JSON.stringify({ name: 'portal', browserslist }));
  for (const entry of ['docusaurus.config.ts', 'api-notes', 'docs', 'src', 'static']) {
    fs.cpSync(path.join(REPOSITORY, entry), path.join(site.dir, entry), { recursive: true });
  }
  return site;
}
