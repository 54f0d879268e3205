// Usage: npm run bench -- [--rounds N] [row...]. docs/manual/performance.md lists the rows.
import fs from 'node:fs';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { measureBuild, type Figures } from './measure-build';
import { measureClients } from './measure-client';
import { measureEdits } from './measure-edit';
import { printBuilds, printClients, printComparisons, printEdits, type Results } from './print';
import { BUILDS, EDITS, makeSpec, type BuildRow } from './rows';
import { createBenchSite } from './sites';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const rows = [...BUILDS, ...EDITS, { name: 'client' }];
const unknown = positionals.filter((name) => name !== 'all' && !rows.some((row) => row.name === name));
if (unknown.length > 0) {
  console.error(
    `There is no row ${unknown[0]}. Choose "all", or from: ${rows.map(({ name }) => name).join(' ')}`,
  );
  process.exit(1);
}
const isWanted = ({ name, extra }: { name: string; extra?: boolean }) =>
  positionals.length === 0 ? !extra : positionals.includes('all') || positionals.includes(name);

/** The peer may fail or run out of time, which is a result. Our own failure fails the run, after the other rows. */
async function measureRow(row: BuildRow): Promise<Figures | string> {
  const dir = createBenchSite(row.plugin, row.readSpecs());
  try {
    return await measureBuild(dir, row);
  } catch (error) {
    if (row.plugin !== 'peer') process.exitCode = 1;
    return error.message;
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

const results: Results = { builds: new Map(), edits: new Map(), clients: [] };
try {
  // Other work on a shared host can double a build's time, so the rows take turns and each keeps its fastest build.
  for (let round = 1; round <= Number(values.rounds); round++) {
    for (const row of BUILDS.filter(isWanted)) {
      const best = results.builds.get(row.name);
      if (typeof best === 'string') continue;
      const figures = await measureRow(row);
      const outcome = typeof figures === 'string' ? figures : `${figures.seconds.toFixed(1)} s`;
      console.error(`Round ${round}, ${row.name}: ${outcome}`);
      if (!best || (typeof figures !== 'string' && figures.seconds < best.seconds))
        results.builds.set(row.name, figures);
    }
  }
  for (const { name, apis, operations } of EDITS.filter(isWanted)) {
    results.edits.set(name, await measureEdits(makeSpec(operations), apis));
  }
  if (isWanted({ name: 'client' })) results.clients = measureClients(Math.max(Number(values.rounds), 3));
} finally {
  const memory = (os.totalmem() / 2 ** 30).toFixed(0);
  console.log(
    `\n${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${memory} GiB, Node ${process.version}`,
  );
  printBuilds(results);
  printComparisons(results);
  printEdits(results);
  printClients(results);
}
