import type { Change } from '../changes';
import { LEVELS, type Level } from '../changes/levels';
import { nameOperation } from '../changes/addresses';
import { formatWording } from '../changes/wording';
import type { Position } from '../diagnostics';
import { writeChanges } from '../publish/versions/markdown';
import { listChangeGroups } from '../publish/versions/entries';
import { count } from '../words';

type Printer = (changes: Change[], locate: (change: Change) => Position) => string;

const MAX_NAMED_OPERATIONS = 10;

/** GitHub shows no more annotations of one level for a step, and does not say that it left some out. */
const MAX_ANNOTATIONS = 10;

const ANNOTATIONS: Record<Level, string> = { breaking: 'error', risky: 'warning', safe: 'notice' };

const escapeCharacter = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A name may hold anything: a line break, a terminal's escape sequence, or a mark that reverses the text. */
const escapeControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escapeCharacter);

/**
 * Makes a command's output safe to print in a CI job's log. GitHub runs a line that starts with `::` or has `##[`, and
 * Azure one that has `##vso[`. The escapes are JSON's, so JSON keeps its value.
 */
export function escapeOutput(output: string): string {
  return output
    .split('\n')
    .map((line) =>
      escapeControls(line)
        .replace(/^(\s*):(?=:)/, '$1\\u003a')
        .replace(/#(?=(vso)?\[)(?<=##)/gi, escapeCharacter),
    )
    .join('\n');
}

function summarize(changes: Change[]): string {
  const counts = LEVELS.map(
    (level) => `${changes.filter((change) => change.level === level).length} ${level}`,
  );
  return changes.length === 0 ? 'No changes.' : `${count(changes.length, 'change')}: ${counts.join(', ')}`;
}

/** The message, then a line for each detail and for the operations. */
function listLines({ message, details, operations }: Change): string[] {
  const text = formatWording(message);
  const names = operations.map(nameOperation);
  if (names.length <= 1)
    return [text, ...details.map(formatWording), ...names.filter((name) => !text.startsWith(`${name} `))];
  const more = names.length > MAX_NAMED_OPERATIONS ? `, and ${names.length - MAX_NAMED_OPERATIONS} more` : '';
  return [
    text,
    ...details.map(formatWording),
    `${count(names.length, 'operation')}: ${names.slice(0, MAX_NAMED_OPERATIONS).join(', ')}${more}`,
  ];
}

const printText: Printer = (changes) =>
  [
    ...changes.map(
      (change) =>
        `${change.level.padEnd(10)}${listLines(change)
          .map(escapeControls)
          .join(`\n${' '.repeat(12)}`)}`,
    ),
    summarize(changes),
  ].join('\n');

const printJson: Printer = (changes, locate) => {
  const entries = changes.map((change) => ({
    level: change.level,
    message: formatWording(change.message),
    details: change.details.map(formatWording),
    operations: change.operations.map(nameOperation),
    ...locate(change),
  }));
  return JSON.stringify({ changes: entries }, null, 2);
};

const printMarkdown = (changes: Change[]): string => writeChanges(listChangeGroups(changes), '##');

/** GitHub's workflow commands. A message escapes `%` and line ends, and a property `:` and `,` too. */
const printAnnotations: Printer = (changes, locate) => {
  const commands = changes.map((change) => {
    const { file, line = 1 } = locate(change);
    const properties = `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},title=API change (${change.level})`;
    const message = listLines(change).map((it) => escapeControls(it).replaceAll('%', '%25'));
    return `::${ANNOTATIONS[change.level]} ${properties}::${message.join('%0A')}`;
  });
  const notes = LEVELS.flatMap((level) => {
    const { length } = changes.filter((change) => change.level === level);
    return length > MAX_ANNOTATIONS
      ? `GitHub shows only ${MAX_ANNOTATIONS} of the ${length} ${level} changes as annotations. The job's summary has them all.`
      : [];
  });
  // As the first notice, it is among those that are shown.
  const notice = notes.length > 0 ? [`::notice title=More API changes::${notes.join('%0A')}`] : [];
  return [...notice, ...commands, summarize(changes)].join('\n');
};

export const DIFF_FORMATS = {
  text: (changes, locate) => escapeOutput(printText(changes, locate)),
  markdown: (changes) => escapeOutput(printMarkdown(changes)),
  json: (changes, locate) => escapeOutput(printJson(changes, locate)),
  github: printAnnotations,
} satisfies Record<string, Printer>;

export type DiffFormat = keyof typeof DIFF_FORMATS;
