import { createHash } from 'node:crypto';
import { readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { glob } from 'tinyglobby';
import { MAX_BYTES, refuseSize } from './limits';
import { describeError, readSource, type Reading } from './source';

export interface Files {
  /** Gives the same reading again while the file's bytes are the same. */
  read: (file: string) => Promise<Reading>;
  /** Reads the target of a `$ref`, which must lie in one of `folders` once links are followed. */
  readWithin: (file: string, folders: string[]) => Promise<Reading>;
  /** What diagnostics call the file. */
  name: (file: string) => string;
}

const MISSING: Reading = {
  kind: 'absent',
  reason: 'its file does not exist',
  remedy: 'Add the file, or correct the $ref.',
};

const OUTSIDE: Reading = {
  kind: 'absent',
  reason: "its file is outside the site's folder",
  remedy: 'A $ref cannot read there. Copy the file into the folder of the specs.',
};

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export function toRelativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/** Relative to `folder`, in an order that does not depend on the disk or the locale. */
export async function listSpecFiles(folder: string): Promise<string[]> {
  const options = { cwd: folder, caseSensitiveMatch: false, ignore: ['**/node_modules/**'] };
  return (await glob('**/*.{yaml,yml,json}', options)).sort();
}

export function openFiles(siteDir: string): Files {
  const known = new Map<string, { hash: string; reading: Reading }>();
  const name = (file: string): string => toRelativePath(siteDir, file);

  async function read(file: string): Promise<Reading> {
    try {
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isFile()) return MISSING;
      if (stats.size > MAX_BYTES) throw refuseSize(name(file));
      const bytes = await readFile(file);
      const hash = createHash('sha256').update(bytes).digest('hex');
      const before = known.get(file);
      if (before?.hash === hash) return before.reading;
      const reading = readSource(bytes, pathToFileURL(file).href, name(file));
      known.set(file, { hash, reading });
      return reading;
    } catch (error) {
      return { kind: 'refused', diagnostic: describeError(error, name(file)) };
    }
  }

  async function readWithin(file: string, folders: string[]): Promise<Reading> {
    const realFolders = await Promise.all(folders.map((folder) => realpath(folder).catch(() => folder)));
    const real = await realpath(file).catch(() => undefined);
    if (real === undefined) return folders.some((folder) => isInside(folder, file)) ? MISSING : OUTSIDE;
    return realFolders.some((folder) => isInside(folder, real)) ? read(file) : OUTSIDE;
  }

  return { read, readWithin, name };
}
