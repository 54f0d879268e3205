/** Brings a folder up to date with a client's files. It changes only what an earlier run wrote, and all or nothing. */
import fs from 'node:fs';
import path from 'node:path';
import { FILE_LIST, hashText } from '../clients/packages';
import type { PackageFile } from '../clients/types';
import { getMember, isJsonObject, parseJson } from '../json';

export interface FileChange {
  name: string;
  /** Absent for a new file. */
  before?: Buffer;
  /** Absent for a file that is to be removed. */
  after?: string;
}

export interface FolderPlan {
  /** Removals come first, since a new name may differ from an old one only in case. */
  changes: FileChange[];
  /** What stands where a file belongs, and was not written by this command. */
  obstacles: string[];
}

type Found = { kind: 'file'; name: string; bytes: Buffer } | { kind: 'absent' | 'other' };

/** `name` in the result has the case that the disk has. A link counts as `other`, and so does all that lies behind one. */
function find(root: string, name: string): Found {
  const file = path.join(root, name);
  const parent = path.posix.dirname(name);
  for (let folder = parent; folder !== '.'; folder = path.posix.dirname(folder)) {
    if (readKind(path.join(root, folder))?.isDirectory() === false) return { kind: 'other' };
  }
  const stats = readKind(file);
  if (!stats?.isFile()) return { kind: stats ? 'other' : 'absent' };
  const real = path.relative(root, fs.realpathSync.native(file)).replaceAll(path.sep, '/');
  return { kind: 'file', name: real, bytes: fs.readFileSync(file) };
}

function readKind(file: string): fs.Stats | undefined {
  return fs.existsSync(path.dirname(file) + path.sep)
    ? fs.lstatSync(file, { throwIfNoEntry: false })
    : undefined;
}

/** From each file that the last run wrote to the hash of its text. */
function readFileList(root: string): Map<string, unknown> {
  const found = find(root, FILE_LIST);
  if (found.kind !== 'file') return new Map();
  const files = getMember(parseJson(found.bytes.toString().trim()), 'files');
  if (!isJsonObject(files)) {
    throw new Error(
      `${path.join(root, FILE_LIST)} is damaged, perhaps by a merge. Restore either side of it.`,
    );
  }
  const isInside = (name: string): boolean => !/(^|\/)\.{0,2}(\/|$)|[\\:]/.test(name);
  return new Map([...Object.entries(files).filter(([name]) => isInside(name)), [FILE_LIST, undefined]]);
}

export function planFolder(folder: string, files: PackageFile[]): FolderPlan {
  if (!fs.existsSync(folder))
    return { changes: files.map(([name, after]) => ({ name, after })), obstacles: [] };
  if (!fs.statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder.`);
  const root = fs.realpathSync.native(folder);
  const written = readFileList(root);
  const wanted = new Map(files);
  const plan: FolderPlan = { changes: [], obstacles: [] };

  for (const [name, hash] of written) {
    const found = wanted.has(name) ? undefined : find(root, name);
    // A file that someone has edited since is theirs to delete.
    if (found?.kind === 'file' && hashText(found.bytes.toString()) === hash) {
      plan.changes.push({ name, before: found.bytes });
    }
  }
  const removed = new Set(plan.changes.map(({ name }) => name));
  for (const [name, after] of files) {
    const found = find(root, name);
    if (found.kind === 'other') plan.obstacles.push(name);
    else if (found.kind !== 'file' || removed.has(found.name)) plan.changes.push({ name, after });
    else if (hashText(found.bytes.toString()) === hashText(after)) continue;
    else if (written.has(name)) plan.changes.push({ name, before: found.bytes, after });
    else plan.obstacles.push(name);
  }
  return plan;
}

function removeEmptyFolders(root: string, name: string): void {
  for (let parent = path.posix.dirname(name); parent !== '.'; parent = path.posix.dirname(parent)) {
    const folder = path.join(root, parent);
    if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }
}

export function applyChanges(root: string, changes: FileChange[]): void {
  const undo: (() => void)[] = [];
  const folders = new Set<string>();
  try {
    for (const { name, before, after } of changes) {
      const file = path.join(root, name);
      const folder = path.dirname(file);
      const made = folders.has(folder) ? undefined : fs.mkdirSync(folder, { recursive: true });
      folders.add(folder);
      if (made) undo.push(() => fs.rmSync(made, { recursive: true }));
      undo.push(() => {
        if (!before) fs.rmSync(file, { force: true });
        else if (!fs.existsSync(file) || !before.equals(fs.readFileSync(file)))
          fs.writeFileSync(file, before);
      });
      if (after === undefined) fs.rmSync(file);
      else fs.writeFileSync(file, after);
    }
  } catch (error) {
    undo.reverse().forEach((step) => step());
    throw error;
  }
  for (const { name, after } of changes) if (after === undefined) removeEmptyFolders(root, name);
}
