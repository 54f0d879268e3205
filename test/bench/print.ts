import type { Figures } from './measure-build';
import type { ClientFigures } from './measure-client';

export interface Results {
  /** By row. A string says why the build did not finish. */
  builds: Map<string, Figures | string>;
  edits: Map<string, number[]>;
  clients: ClientFigures[];
}

/** What release 0.1.0 wrote for the same site, in bytes. */
const EARLIER_OUTPUT = { openai: 112.8e6, komga: 19.3e6 };

const seconds = (time: number) => `${time.toFixed(1)} s`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(bytes < 1e8 ? 1 : 0)} MB`;
const kilobytes = (bytes: number) => `${(bytes / 1e3).toFixed(0)} KB`;

const SIZE_COLUMNS: Record<string, (figures: Figures) => string> = {
  Time: (it) => seconds(it.seconds),
  'Peak memory': (it) => megabytes(it.peakBytes),
  Output: (it) => megabytes(it.outputBytes),
  Files: (it) => it.files.toLocaleString('en'),
  'Largest page': (it) => kilobytes(it.largestPageBytes),
  Script: (it) => kilobytes(it.scriptBytes),
  'With prefetch': (it) => kilobytes(it.prefetchedBytes),
  Data: (it) => kilobytes(it.dataBytes),
};

const DETAIL_COLUMNS: Record<string, (figures: Figures) => string> = {
  Loading: (it) => seconds(it.phases.loading),
  Bundling: (it) => seconds(it.phases.bundling),
  Rendering: (it) => seconds(it.phases.rendering),
  'Output by kind': (it) =>
    Object.entries(it.bytesByKind)
      .sort(([, left], [, right]) => right - left)
      .map(([kind, bytes]) => `${kind} ${megabytes(bytes)}`)
      .join(', '),
};

function printTable(head: string[], rows: string[][]): void {
  if (rows.length === 0) return;
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

export function printBuilds({ builds }: Results): void {
  for (const columns of [SIZE_COLUMNS, DETAIL_COLUMNS]) {
    const rows = [...builds].map(([name, figures]) => [
      name,
      ...(typeof figures === 'string' ? [figures] : Object.values(columns).map((format) => format(figures))),
    ]);
    printTable(['Row', ...Object.keys(columns)], rows);
  }
}

export function printClients({ clients }: Results): void {
  const describe = (it: ClientFigures['ours']) => `${it.seconds.toFixed(2)} s, ${megabytes(it.peakBytes)}`;
  printTable(
    ['Spec', 'Language', '`client`', 'Peer', "Peer's figures", 'Times as fast', "Share of the peer's memory"],
    clients.map(({ spec, language, peerName, ours, peer }) => [
      spec,
      language,
      describe(ours),
      peerName,
      describe(peer),
      (peer.seconds / ours.seconds).toFixed(1),
      (ours.peakBytes / peer.peakBytes).toFixed(2),
    ]),
  );
}

/** Prints each target whose rows were run. */
export function printTargets({ builds, edits }: Results): void {
  const rows: string[][] = [];
  const check = (
    what: string,
    value: number | undefined,
    limit: number,
    format: (value: number) => string,
  ) => {
    if (value !== undefined && !Number.isNaN(value))
      rows.push([what, format(value), format(limit), value <= limit ? 'yes' : 'no']);
  };
  const get = (name: string) =>
    typeof builds.get(name) === 'object' ? (builds.get(name) as Figures) : undefined;
  const ratio = (value: number) => value.toFixed(value < 1 ? 3 : 1);
  const milliseconds = (time: number) => `${time.toFixed(0)} ms`;

  check(
    "500 operations: share of the peer's time",
    get('500')?.seconds / get('peer-500')?.seconds,
    1 / 4,
    ratio,
  );
  check(
    "500 operations: share of the peer's memory",
    get('500')?.peakBytes / get('peer-500')?.peakBytes,
    1 / 7,
    ratio,
  );
  check('10,000 operations: time against 1,000', get('10000')?.seconds / get('1000')?.seconds, 11, ratio);
  check('10,000 operations: peak memory', get('10000')?.peakBytes, 4e9, megabytes);
  check('10,000 operations: script on first load', get('10000')?.scriptBytes, 220e3, kilobytes);
  check('10,000 operations: first search results', get('10000')?.search.firstResults, 1000, milliseconds);
  check('10,000 operations: longest task while typing', get('10000')?.search.longestTask, 200, milliseconds);
  check('Stripe: output', get('stripe')?.outputBytes, 140e6, megabytes);
  check('Stripe: largest page', get('stripe')?.largestPageBytes, 400e3, kilobytes);
  check('OpenAI: output', get('openai')?.outputBytes, (EARLIER_OUTPUT.openai * 2) / 3, megabytes);
  check('Komga: output', get('komga')?.outputBytes, (EARLIER_OUTPUT.komga * 2) / 3, megabytes);
  for (const [name, times] of edits)
    check(`${name}: slowest of ${times.map(seconds).join(', ')}`, Math.max(...times), 2, seconds);
  printTable(['Target', 'Measured', 'Limit', 'Met'], rows);
}
