import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { measurePage, type PageFigures } from './measure-page';
import type { BuildRow } from './rows';

const TIME_LIMIT_SECONDS = { ours: 900, none: 300, peer: 300 };

const KINDS: Record<string, RegExp> = {
  'try-it data': /try-it[^/]*\.json$/,
  'page data': /\/page-data\//,
  downloads: /\/downloads\//,
  HTML: /\.html$/,
  Markdown: /\.md$/,
  other: /./,
};

export interface Figures extends PageFigures {
  seconds: number;
  peakBytes: number;
  outputBytes: number;
  files: number;
  largestPageBytes: number;
  bytesByKind: Record<string, number>;
  phases: { loading: number; bundling: number; rendering: number };
}

function runDocusaurus(dir: string, args: string[], limit: number) {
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
      timeout: limit * 1000,
      killSignal: 'SIGKILL',
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  if (signal === 'SIGKILL') throw new Error(`not finished in ${limit} s`);
  if (status !== 0) throw new Error(`failed (${signal ?? status}): ${stderr.slice(-2000)}`);
  return { log: stripVTControlCharacters(stdout), peakBytes: Number(fs.readFileSync(memoryFile, 'utf8')) };
}

/** The sum of the steps in Docusaurus's own performance log whose label ends in `step`. */
function sumSteps(log: string, step: RegExp): number {
  return [...log.matchAll(/^\[PERF\] (.*) - ([\d.]+) (ms|seconds!)/gm)]
    .filter(([, label]) => step.test(label))
    .reduce((sum, [, , amount, unit]) => sum + Number(amount) / (unit === 'ms' ? 1000 : 1), 0);
}

function measureOutput(outDir: string) {
  const output = { outputBytes: 0, files: 0, largestPageBytes: 0, bytesByKind: {} as Record<string, number> };
  for (const file of fs.readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    const entry = fs.statSync(path.join(outDir, file));
    if (!entry.isFile()) continue;
    const kind = Object.keys(KINDS).find((name) => KINDS[name].test(file.replaceAll(path.sep, '/')));
    output.files++;
    output.outputBytes += entry.size;
    output.bytesByKind[kind] = (output.bytesByKind[kind] ?? 0) + entry.size;
    if (kind === 'HTML') output.largestPageBytes = Math.max(output.largestPageBytes, entry.size);
  }
  return output;
}

/** Builds the site once, cold. The peer's time includes its generation step. */
export async function measureBuild(dir: string, row: BuildRow): Promise<Figures> {
  const commands = [...(row.plugin === 'peer' ? [['gen-api-docs', 'all']] : []), ['build']];
  const started = performance.now();
  const runs = commands.map((args) => runDocusaurus(dir, args, TIME_LIMIT_SECONDS[row.plugin]));
  const seconds = (performance.now() - started) / 1000;

  const outDir = path.join(dir, 'build');
  const { log } = runs.at(-1);
  return {
    seconds,
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)),
    ...measureOutput(outDir),
    ...(await measurePage(outDir, row)),
    phases: {
      loading: sumSteps(log, /> Load site$/),
      bundling: sumSteps(log, /> Bundling with \w+$/),
      rendering: sumSteps(log, /> (SSG|postBuild\(\))$/),
    },
  };
}
