import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { glob } from 'tinyglobby';
import { MAX_BYTES, MAX_FRAGMENTS, refuseSize } from '../limits';
import { getIdentifiers } from '../references/identifiers';
import { AS_TEXT, describeError, readSource, type ReadResult } from '../parse/source';

export interface Files {
  /** Returns the same object while the file's bytes are unchanged. */
  read: (file: string, asText?: boolean) => Promise<ReadResult>;
  /** Reads the target of a `$ref`, if `checkAccess` allows it. */
  readWithin: (file: string, folders: string[], asText?: boolean) => Promise<ReadResult>;
  /** From each `$id` and `$self` of the files in a folder to the files that declare it. */
  indexUris: (folder: string) => Promise<Map<string, string[]>>;
  /** What diagnostics call the file. */
  name: (file: string) => string;
}

/** A spec that is given to the command line may lie at the top of a large tree. */
const MAX_SEARCH_DEPTH = 5;

const MISSING: ReadResult = {
  kind: 'absent',
  reason: 'its file does not exist',
  remedy: 'Add the file, or correct the $ref.',
};

type Absence = Extract<ReadResult, { kind: 'absent' }>;

const OUTSIDE: Absence = {
  kind: 'absent',
  reason: "its file is outside the site's folder",
  remedy: 'A spec cannot read there. Copy the file into the folder of the specs.',
};

const PRIVATE: Absence = {
  kind: 'absent',
  reason: "its file is the site's config or a dot-file, or is in a dot-folder",
  remedy: 'A spec cannot read those, since they often hold secrets. Copy or rename the file.',
};

/** pnpm links each package to a folder under `.pnpm`. */
const PRIVATE_PATH = /(^|\/)(?!(?<=node_modules\/)\.pnpm\/)\.|^docusaurus\.config\./i;

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export function toRelativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

export function resolveLinks(file: string): string {
  return existsSync(file) ? realpathSync.native(file) : file;
}

/** The one rule for every file that a spec names. Links are followed first. Says why the file may not be read. */
export function checkAccess(file: string, folders: string[]): Absence | undefined {
  const real = resolveLinks(file);
  const owners = [...folders, ...folders.map(resolveLinks)].filter((folder) => isInside(folder, real));
  if (owners.length === 0) return OUTSIDE;
  return owners.every((folder) => PRIVATE_PATH.test(toRelativePath(folder, real))) ? PRIVATE : undefined;
}

/** Relative to `folder`, in an order that does not depend on the disk or the locale. */
export async function listSpecFiles(folder: string, deep = Infinity): Promise<string[]> {
  const options = { cwd: folder, deep, caseSensitiveMatch: false, ignore: ['**/node_modules/**'] };
  return (await glob('**/*.{yaml,yml,json}', options)).sort();
}

export function openFiles(siteDir: string): Files {
  const known = new Map<string, { hash: string; readResult: ReadResult }>();
  const name = (file: string): string => toRelativePath(siteDir, file);

  async function read(file: string, asText = false): Promise<ReadResult> {
    try {
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isFile()) return MISSING;
      if (stats.size > MAX_BYTES) throw refuseSize(name(file));
      const bytes = await readFile(file);
      const hash = createHash('sha256').update(bytes).digest('hex');
      const location = pathToFileURL(file).href + (asText ? AS_TEXT : '');
      const before = known.get(location);
      if (before?.hash === hash) return before.readResult;
      const readResult = readSource(bytes, location, name(file));
      known.set(location, { hash, readResult });
      return readResult;
    } catch (error) {
      return { kind: 'refused', diagnostic: describeError(error, name(file)) };
    }
  }

  async function readWithin(file: string, folders: string[], asText = false): Promise<ReadResult> {
    return checkAccess(file, folders) ?? read(file, asText);
  }

  async function indexUris(folder: string): Promise<Map<string, string[]>> {
    const owners = new Map<string, string[]>();
    for (const entry of (await listSpecFiles(folder, MAX_SEARCH_DEPTH)).slice(0, MAX_FRAGMENTS)) {
      const file = path.join(folder, entry);
      const bytes = await readFile(file).catch(() => undefined);
      const readResult = bytes?.includes('$id') || bytes?.includes('$self') ? await read(file) : undefined;
      for (const uri of readResult?.kind === 'read' ? getIdentifiers(readResult.source).resources.keys() : [])
        owners.set(uri, [...(owners.get(uri) ?? []), file]);
    }
    return owners;
  }

  return { read, readWithin, indexUris, name };
}
