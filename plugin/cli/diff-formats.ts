import type { Change } from '../changes';
import { LEVELS, type Level } from '../changes/levels';
import { nameOperation } from '../changes/operations';
import { formatPhrase } from '../changes/phrase';
import type { Position } from '../diagnostics';
import { writeChanges } from '../publish/versions/markdown';
import { listChangeGroups } from '../publish/versions/entries';
import { count } from '../words';

type Printer = (changes: Change[], locate: (change: Change) => Position) => string;

const MAX_NAMED_OPERATIONS = 10;

const ANNOTATIONS: Record<Level, string> = { breaking: 'error', risky: 'warning', safe: 'notice' };

function summarize(changes: Change[]): string {
  const counts = LEVELS.map(
    (level) => `${changes.filter((change) => change.level === level).length} ${level}`,
  );
  return changes.length === 0 ? 'No changes.' : `${count(changes.length, 'change')}: ${counts.join(', ')}`;
}

/** The message, then a line for each detail and for the operations. */
function listLines({ message, details, operations }: Change): string[] {
  const text = formatPhrase(message);
  const names = operations.map(nameOperation);
  if (names.length === 1)
    return [text, ...details.map(formatPhrase), ...names.filter((name) => !text.startsWith(`${name} `))];
  const more = names.length > MAX_NAMED_OPERATIONS ? `, and ${names.length - MAX_NAMED_OPERATIONS} more` : '';
  return [
    text,
    ...details.map(formatPhrase),
    `${count(names.length, 'operation')}: ${names.slice(0, MAX_NAMED_OPERATIONS).join(', ')}${more}`,
  ];
}

const printText: Printer = (changes) =>
  [
    ...changes.map((change) => `${change.level.padEnd(10)}${listLines(change).join(`\n${' '.repeat(12)}`)}`),
    summarize(changes),
  ].join('\n');

const printJson: Printer = (changes, locate) => {
  const entries = changes.map((change) => ({
    level: change.level,
    message: formatPhrase(change.message),
    details: change.details.map(formatPhrase),
    operations: change.operations.map(nameOperation),
    ...locate(change),
  }));
  return JSON.stringify({ changes: entries }, null, 2);
};

/** GitHub's workflow commands. A message escapes `%` and line ends, and a property `:` and `,` too. */
const printAnnotations: Printer = (changes, locate) => {
  const commands = changes.map((change) => {
    const { file, line = 1 } = locate(change);
    const properties = `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},title=API change (${change.level})`;
    return `::${ANNOTATIONS[change.level]} ${properties}::${listLines(change)
      .join('\n')
      .replace(/[%\r\n]/g, encodeURIComponent)}`;
  });
  return [...commands, summarize(changes)].join('\n');
};

export const DIFF_FORMATS = {
  text: printText,
  markdown: (changes) => writeChanges(listChangeGroups(changes), '##'),
  json: printJson,
  github: printAnnotations,
} satisfies Record<string, Printer>;

export type DiffFormat = keyof typeof DIFF_FORMATS;
