// Usage: npm run bench [-- <words of the rows to run>], such as `npm run bench -- "ours 500" edit`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureBuild, type Figures } from './measure-build';
import { measureEdits } from './measure-edit';
import { createBenchSite, type Plugin } from './sites';
import { findInCorpus } from '../support/corpus';

const KOMGA = findInCorpus('specs/inferred/komga.json');

function makeSpec(...args: number[]): string {
  const script = path.join(import.meta.dirname, 'make-spec.mjs');
  return execFileSync(process.execPath, [script, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

// The two plugins make different slugs of one operationId.
const generated = (...args: number[]) => ({
  read: () => makeSpec(...args),
  ours: 'list-item0000',
  peer: 'list-item-0000',
});
const komga = { read: () => fs.readFileSync(KOMGA, 'utf8'), ours: 'get-books', peer: 'get-books' };
type Row = [Plugin, string, typeof komga | undefined];
const ROWS: Row[] = [
  ['none', 'empty site', undefined],
  ['ours', '500 operations', generated(500)],
  ['peer', '500 operations', generated(500)],
  ['ours', 'komga', komga],
  ['peer', 'komga', komga],
  ['ours', '100 with cycles', generated(100, 3)],
  ['peer', '100 with cycles', generated(100, 3)],
  ['ours', '200 operations', generated(200)],
  ['ours', '200 with cycles', generated(200, 3)],
  ['ours', '2000 operations', generated(2000)],
];

// Other work on a shared host can double a build's time, so the rows take turns and each reports its fastest build.
const ROUNDS = Number(process.env.ROUNDS ?? 3);

const filters = process.argv.slice(2);
const isWanted = (name: string) => filters.length === 0 || filters.some((filter) => name.includes(filter));

function formatFigures(builds: Figures[]): string[] {
  const sorted = builds.toSorted((left, right) => left.seconds - right.seconds);
  const { seconds, phases, peakBytes, outputBytes, scriptBytes, prefetchedBytes } = sorted[0];
  return [
    `${seconds.toFixed(1)} s`,
    `${sorted.at(-1).seconds.toFixed(1)} s`,
    ...Object.values(phases).map((time) => `${time.toFixed(1)} s`),
    `${(peakBytes / 1e6).toFixed(0)} MB`,
    `${(outputBytes / 1e6).toFixed(1)} MB`,
    ...[scriptBytes, prefetchedBytes].map((bytes) => `${(bytes / 1e3).toFixed(0)} KB`),
  ];
}

/** The peer may fail or run out of time, which is a result. Our own failure is not. */
async function measureRow([plugin, , work]: Row): Promise<Figures | string> {
  const dir = createBenchSite(plugin, work ? { 'api.json': work.read() } : {});
  try {
    return await measureBuild(dir, plugin, work?.[plugin]);
  } catch (error) {
    if (plugin !== 'peer') throw error;
    return error.message;
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

async function main() {
  const rows = ROWS.filter(([plugin, name]) => isWanted(`${plugin} ${name}`)).map((row) => ({
    row,
    builds: [] as Figures[],
    failure: '',
  }));
  for (let round = 1; round <= ROUNDS; round++) {
    for (const entry of rows.filter(({ failure }) => !failure)) {
      console.error(`Round ${round} of ${ROUNDS}: ${entry.row[0]}, ${entry.row[1]}`);
      const result = await measureRow(entry.row);
      if (typeof result === 'string') entry.failure = result;
      else entry.builds.push(result);
    }
  }

  const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${(os.totalmem() / 2 ** 30).toFixed(0)} GiB, Node ${process.version}\n`,
  );
  printRow([
    'Plugin',
    'Work',
    'Time',
    'Slowest',
    'Our stages',
    'Bundling',
    'Rendering',
    'Peak memory',
    'Output',
    'Script',
    'With prefetch',
  ]);
  for (const { row, builds, failure } of rows) {
    printRow([row[0], row[1], ...(failure ? [failure] : formatFigures(builds))]);
  }
  if (isWanted('edit')) {
    const times = await measureEdits(makeSpec(50));
    console.log(
      `\nAn edit to one of ten APIs shows after: ${times.map((time) => `${time.toFixed(1)} s`).join(', ')}`,
    );
  }
}

main();
