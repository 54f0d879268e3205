// Usage: npm run bench [-- <words of the rows to run>], such as `npm run bench -- "ours 500" edit`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureBuild, type Figures } from './measure-build';
import { measureEdits } from './measure-edit';
import { createBenchSite, type Plugin } from './sites';

const KOMGA = path.resolve(process.env.SPECS ?? '../shared/specs', 'inferred/komga.json');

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
const ROWS: [Plugin, string, typeof komga | undefined][] = [
  ['none', 'empty site', undefined],
  ['ours', '500 operations', generated(500)],
  ['peer', '500 operations', generated(500)],
  ['ours', 'komga', komga],
  ['peer', 'komga', komga],
  ['ours', '200 operations', generated(200)],
  ['ours', '200 with cycles', generated(200, 3)],
  ['ours', '2000 operations', generated(2000)],
];

const filters = process.argv.slice(2);
const isWanted = (name: string) => filters.length === 0 || filters.some((filter) => name.includes(filter));

function formatFigures({
  seconds,
  peakBytes,
  outputBytes,
  scriptBytes,
  prefetchedBytes,
  phases,
}: Figures): string[] {
  return [
    ...[seconds, ...Object.values(phases)].map((time) => `${time.toFixed(1)} s`),
    `${(peakBytes / 1e6).toFixed(0)} MB`,
    `${(outputBytes / 1e6).toFixed(1)} MB`,
    ...[scriptBytes, prefetchedBytes].map((bytes) => `${(bytes / 1e3).toFixed(0)} KB`),
  ];
}

async function main() {
  const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${(os.totalmem() / 2 ** 30).toFixed(0)} GiB, Node ${process.version}\n`,
  );
  printRow([
    'Plugin',
    'Work',
    'Time',
    'Our stages',
    'Bundling',
    'Rendering',
    'Peak memory',
    'Output',
    'Script',
    'With prefetch',
  ]);

  for (const [plugin, name, work] of ROWS.filter(([plugin, name]) => isWanted(`${plugin} ${name}`))) {
    const dir = createBenchSite(plugin, work ? { 'api.json': work.read() } : {});
    const cells = await measureBuild(dir, plugin, work?.[plugin]).then(formatFigures, (error) => {
      // The peer may run out of time, which is a result. Our own failure is not.
      if (plugin !== 'peer') throw error;
      return [error.message];
    });
    printRow([plugin, name, ...cells]);
    fs.rmSync(dir, { recursive: true });
  }
  if (isWanted('edit')) {
    const times = await measureEdits(makeSpec(50));
    console.log(
      `\nAn edit to one of ten APIs shows after: ${times.map((time) => `${time.toFixed(1)} s`).join(', ')}`,
    );
  }
}

main();
