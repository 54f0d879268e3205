import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { launchBrowser, openTab } from '../support/browser';
import { serveFolder } from '../support/site';
import type { Plugin } from './sites';

const TIME_LIMIT_SECONDS = 300;

export interface Figures {
  seconds: number;
  peakBytes: number;
  outputBytes: number;
  /** Gzipped: what the page runs, and that with what Docusaurus prefetches for the links in view. */
  scriptBytes: number;
  prefetchedBytes: number;
  phases: { stages: number; bundling: number; rendering: number };
}

function runDocusaurus(dir: string, args: string[]) {
  const memoryFile = path.join(dir, 'peak-memory');
  const bin = createRequire(path.join(dir, 'package.json')).resolve('@docusaurus/core/bin/docusaurus.mjs');
  const preload = path.join(import.meta.dirname, 'record-memory.cjs');
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', preload, bin, ...args],
    {
      cwd: dir,
      env: {
        ...process.env,
        NODE_OPTIONS: '',
        NO_UPDATE_NOTIFIER: '1',
        DOCUSAURUS_PERF_LOGGER: 'true',
        PEAK_MEMORY_FILE: memoryFile,
      },
      timeout: TIME_LIMIT_SECONDS * 1000,
      killSignal: 'SIGKILL',
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  if (signal === 'SIGKILL') throw new Error(`not finished in ${TIME_LIMIT_SECONDS} s`);
  if (status !== 0) throw new Error(`failed (${signal ?? status}): ${stderr.slice(-2000)}`);
  return { log: stripVTControlCharacters(stdout), peakBytes: Number(fs.readFileSync(memoryFile, 'utf8')) };
}

/** The sum of the steps in Docusaurus's own performance log whose label ends in `step`. */
function sumSteps(log: string, step: RegExp): number {
  return [...log.matchAll(/^\[PERF\] (.*) - ([\d.]+) (ms|seconds!)/gm)]
    .filter(([, label]) => step.test(label))
    .reduce((sum, [, , amount, unit]) => sum + Number(amount) / (unit === 'ms' ? 1000 : 1), 0);
}

async function measureScripts(outDir: string, route: string) {
  const [host, browser] = await Promise.all([serveFolder(outDir), launchBrowser()]);
  const { page, visit } = await openTab(browser);
  const requests = new Map<string, boolean>();
  await page.context().route(
    (url) => url.hostname !== '127.0.0.1',
    (request) => request.abort(),
  );
  page.on('request', (request) => {
    const { pathname, hostname } = new URL(request.url());
    if (hostname !== '127.0.0.1' || !pathname.endsWith('.js')) return;
    requests.set(pathname, requests.get(pathname) || request.resourceType() === 'script');
  });
  await visit(host.url(route));
  await page.waitForLoadState('networkidle');
  await Promise.all([browser.close(), host.stop()]);
  const sum = (files: [string, boolean][]) =>
    files.reduce((total, [file]) => total + gzipSync(fs.readFileSync(path.join(outDir, file))).length, 0);
  return { scriptBytes: sum([...requests].filter(([, runs]) => runs)), prefetchedBytes: sum([...requests]) };
}

/** Builds the site once, cold. The peer's time includes its generation step. */
export async function measureBuild(dir: string, plugin: Plugin, operationSlug: string): Promise<Figures> {
  const started = performance.now();
  const runs = [...(plugin === 'peer' ? [['gen-api-docs', 'all']] : []), ['build']].map((args) =>
    runDocusaurus(dir, args),
  );
  const seconds = (performance.now() - started) / 1000;

  const outDir = path.join(dir, 'build');
  const entries = fs
    .readdirSync(outDir, { recursive: true, encoding: 'utf8' })
    .map((file) => fs.statSync(path.join(outDir, file)));
  const route = { none: '/', ours: `/api/api/${operationSlug}`, peer: `/docs/api/${operationSlug}` }[plugin];
  const { log } = runs.at(-1);
  return {
    seconds,
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)),
    outputBytes: entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0),
    ...(await measureScripts(outDir, route)),
    phases: {
      stages: sumSteps(log, /(Load [\w-]*openapi-generics@default|> postBuild\(\))$/),
      bundling: sumSteps(log, /> Bundling with \w+$/),
      rendering: sumSteps(log, /> SSG$/),
    },
  };
}
