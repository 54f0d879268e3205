import { groupBy } from './group-by';
import { count } from './words';

/** Something wrong in a document. Stages after `load` locate it by JSON pointer, as they know no lines. */
export interface Finding {
  /** Default: `warning`. */
  severity?: 'warning' | 'hint';
  message: string;
  remedy?: string;
  pointer: string;
}

export interface Position {
  /** Relative to the site's folder. Never a private URL. */
  file: string;
  line?: number;
  column?: number;
}

export interface Diagnostic extends Position {
  /** A hint is advice on a valid spec. It fails nothing, not even `check --strict`. */
  severity: 'error' | 'warning' | 'hint';
  message: string;
  remedy?: string;
  pointer?: string;
}

function formatPlace({ file, line, column }: Position): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function formatDiagnostic({ severity, message, remedy, ...position }: Diagnostic): string {
  return `${formatPlace(position)}  ${severity}  ${message}${remedy ? `\n  ${remedy}` : ''}`;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function isWarning({ severity }: Diagnostic): boolean {
  return severity === 'warning';
}

const MAX_LISTED_REPEATS = 5;

function describeRepeats(first: Diagnostic, repeats: Diagnostic[]): string {
  const places = repeats.map(({ file, line }) =>
    file === first.file ? `line ${line}` : formatPlace({ file, line }),
  );
  const listed = [...new Set(places)].slice(0, MAX_LISTED_REPEATS);
  const isComplete = listed.length === new Set(places).size;
  return `It occurs ${count(repeats.length, 'more time')}: ${listed.join(', ')}${isComplete ? '' : ' and others'}.`;
}

/** Merges diagnostics with the same text. A position that a `$ref` or a YAML alias repeats counts once. */
export function groupRepeats(diagnostics: Diagnostic[]): Diagnostic[] {
  const groups = groupBy(diagnostics, ({ severity, message, remedy }) =>
    [severity, message, remedy].join('\n'),
  );
  return [...groups.values()].flatMap((group) => {
    const [first, ...repeats] = [...groupBy(group, formatPlace).values()].map(([it]) => it!);
    if (!first || repeats.length === 0) return first ?? [];
    return { ...first, message: `${first.message} ${describeRepeats(first, repeats)}` };
  });
}
