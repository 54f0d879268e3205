/** Something wrong in a document. Stages after `load` know where by JSON pointer alone. */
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

export function formatDiagnostic({ file, line, column, severity, message, remedy }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return `${place}  ${severity}  ${message}${remedy ? `\n  ${remedy}` : ''}`;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function isWarning({ severity }: Diagnostic): boolean {
  return severity === 'warning';
}
