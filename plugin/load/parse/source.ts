import { YAMLException } from 'js-yaml';
import type { Diagnostic, Position } from '../../diagnostics';
import { getMember, isJsonObject, type Json } from '../../json';
import type { FormerSpec } from '../references/join';
import type { CopiedValue } from '../references/copied-values';
import { decodeText } from './encoding';
import { blankComments, hasDuplicateKeys, parseJsonFile } from './json';
import { Refusal } from '../limits';
import { indexPositions, warnOfDuplicateKeys, type Positions } from './positions';
import { checkTreeLimits } from './tree-limits';
import { explainSyntax } from './syntax-errors';
import { parseYaml } from './yaml';

/** One parsed file: a spec, or a fragment of one. */
export interface SourceFile {
  /** A `file:` or `http:` URL, for resolving references. It may be private, so messages use `file`. */
  location: string;
  file: string;
  format: 'yaml' | 'json';
  root: Json;
  /** How many values the file holds once its aliases are written out. */
  size: number;
  warnings: Diagnostic[];
  locate: (keys: string[]) => Position;
  /** Set if an overlay removed anything from it: the file with those parts put back. */
  restored?: SourceFile;
  /** Set if it was joined for its overlays: what that joined spec knew of the fragments. */
  copiedValues?: CopiedValue[];
  former?: FormerSpec[];
}

type Parsed = Pick<SourceFile, 'format' | 'root' | 'warnings'> & { text: string; positions?: Positions };

function parseAsYaml(text: string, file: string, format: SourceFile['format']): Parsed {
  try {
    const [root = null, ...others] = parseYaml(text);
    if (others.length === 0) return { format, text, root, warnings: [] };
    throw new Refusal({ file }, 'The file holds several YAML documents.', 'Give each a file of its own.');
  } catch (error) {
    if (!(error instanceof YAMLException && error.reason === 'duplicated mapping key')) throw error;
  }
  const positions = indexPositions(text);
  const warnings = warnOfDuplicateKeys(positions, file);
  return { format, text, root: positions.root ?? null, warnings, positions };
}

function parseText(text: string, file: string): Parsed {
  if (/^(\s|#.*\n)*<(!|\?xml|[a-z]+[\s>])/i.test(text.slice(0, 4096))) {
    throw new Refusal(
      { file, line: 1 },
      'This is an HTML or XML page, not an OpenAPI document.',
      'It may be a login page or Swagger UI. Fetch the spec itself, such as /v3/api-docs, with credentials.',
    );
  }
  const isJson = /^\s*(\/[/*]|\{\s*["}/]|\[)/.test(text);
  const format = isJson ? 'json' : 'yaml';
  const root = isJson ? parseJsonFile(text, file) : undefined;
  if (root !== undefined) {
    const positions = hasDuplicateKeys(text, root) ? tryIndexPositions(text) : undefined;
    return { format, text, root, positions, warnings: positions ? warnOfDuplicateKeys(positions, file) : [] };
  }
  try {
    // YAML's flow style accepts JSON with trailing commas, and its parser says where a mistake is.
    return parseAsYaml(isJson ? blankComments(text) : text, file, format);
  } catch (error) {
    throw explainSyntax(error, { file, format, text });
  }
}

/** JSON that the YAML parser cannot follow is still a good spec. Its diagnostics go without a line. */
function tryIndexPositions(text: string): Positions {
  try {
    return indexPositions(text);
  } catch {
    return { root: undefined, find: () => undefined, conflicts: [] };
  }
}

/** `version: 1.10` parses as the number 1.1. */
function restoreVersion(root: Json, text: string, getPositions: () => Positions): void {
  const info = getMember(root, 'info');
  if (!isJsonObject(info) || typeof info.version !== 'number') return;
  const spellings = [...text.matchAll(/\bversion["']?\s*:\s*([-+.\w]+)/g)].filter(
    (match) => Number(match[1]) === info.version,
  );
  const isAmbiguous = new Set(spellings.map((match) => match[1])).size > 1;
  const offset = isAmbiguous ? (getPositions().find(['info', 'version'])?.offset ?? 0) : 0;
  info.version = spellings.find((match) => match.index >= offset)?.[1] ?? String(info.version);
}

/** Appended to a file's location to read it as plain text, whatever its extension. Code samples use this. */
export const AS_TEXT = '#text';

function isPlainText(location: string, text: string): boolean {
  const isQuoted = /\.(ya?ml|json)#/i.test(location) && /^\s*["|>]/.test(text);
  return location.endsWith(AS_TEXT) ? !isQuoted : /\.(md|markdown|txt)$/i.test(location);
}

/** Throws a `Refusal` for what cannot be read. */
export function parseSource(bytes: Buffer, location: string, file: string, charset?: string): SourceFile {
  const cleaned = decodeText(bytes, file, charset).replace(/^\uFEFF+/, '');
  const parsed: Parsed = isPlainText(location, cleaned)
    ? { format: 'yaml', text: '', root: cleaned, warnings: [] }
    : parseText(cleaned, file);
  const { format, root, text, warnings } = parsed;
  const getPositions = (): Positions => (parsed.positions ??= tryIndexPositions(text));

  function locate(keys: string[]): Position {
    const { line, column } = getPositions().find(keys) ?? {};
    return { file, line, column };
  }

  const size = checkTreeLimits(root, text.length, locate);
  restoreVersion(root, text, getPositions);
  return { size, location, file, format, root, warnings, locate };
}

export type ReadResult =
  | { kind: 'read'; source: SourceFile }
  /** The file is not there, or may not be read. A spec that refers to it gets a warning. */
  | { kind: 'absent'; reason: string; remedy: string }
  | { kind: 'refused'; diagnostic: Diagnostic };

export function describeError(error: unknown, file: string): Diagnostic {
  if (error instanceof Refusal) return error.diagnostic;
  const cause = error instanceof Error ? error.message : String(error);
  return { file, severity: 'error', message: `The file could not be read: ${cause}.` };
}

export function readSource(bytes: Buffer, location: string, file: string): ReadResult {
  try {
    return { kind: 'read', source: parseSource(bytes, location, file) };
  } catch (error) {
    return { kind: 'refused', diagnostic: describeError(error, file) };
  }
}
