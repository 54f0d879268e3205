/** Something wrong in a document. Stages after `load` know where by JSON pointer alone. */
export interface Finding {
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
  severity: 'error' | 'warning';
  message: string;
  remedy?: string;
  pointer?: string;
}

export function formatDiagnostic({ file, line, column, severity, message, remedy }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return `${place}  ${severity}  ${message}${remedy ? `\n  ${remedy}` : ''}`;
}
