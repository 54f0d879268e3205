import type { Figures } from './measure-build';
import type { ClientFigures } from './measure-client';

export interface Results {
  /** By row. A string says why the build did not finish. */
  builds: Map<string, Figures | string>;
  edits: Map<string, number[]>;
  clients: ClientFigures[];
}

const seconds = (time: number) => `${time.toFixed(1)} s`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(bytes < 1e8 ? 1 : 0)} MB`;
const milliseconds = (time: number) => `${time.toFixed(0)} ms`;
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
  Search: ({ search }) => (search ? milliseconds(search.firstResults) : ''),
  'Longest task': ({ search }) => (search ? milliseconds(search.longestTask) : ''),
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

export function printComparisons({ builds }: Results): void {
  const rows = [...builds].flatMap(([name, ours]) => {
    const peer = builds.get(`peer-${name}`);
    if (typeof ours !== 'object' || typeof peer !== 'object') return [];
    return [[name, (peer.seconds / ours.seconds).toFixed(1), (peer.peakBytes / ours.peakBytes).toFixed(1)]];
  });
  printTable(['Row', 'Times as fast as the peer', 'Times less memory'], rows);
}

export function printEdits({ edits }: Results): void {
  printTable(
    ['Row', 'Each edit'],
    [...edits].map(([name, times]) => [name, times.map(seconds).join(', ')]),
  );
}
