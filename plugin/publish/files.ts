import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { GeneratedFile, Publication } from './publication';

function createWriter(folder: string): (file: GeneratedFile) => void {
  const folders = new Set<string>();
  return (file) => {
    const target = path.join(folder, file.path);
    const parent = path.dirname(target);
    if (!folders.has(parent)) mkdirSync(parent, { recursive: true });
    folders.add(parent);
    writeFileSync(target, file.print());
  };
}

/** Yields after each file, since this thread also hands the renderer's threads their pages. */
export async function writeFiles(folder: string, publications: Publication[]): Promise<void> {
  const write = createWriter(folder);
  for (const file of publications.flatMap(({ files }) => files)) {
    write(file);
    await setImmediate();
  }
}

/** For the development server: keeps a folder equal to the publications' files, writing only what is new. */
export function createFileMirror(folder: string): (publications: Publication[]) => void {
  let mirrored: Publication[] | undefined;
  return (publications) => {
    if (!mirrored) rmSync(folder, { recursive: true, force: true });
    for (const gone of mirrored?.filter((it) => !publications.includes(it)) ?? []) {
      for (const file of gone.files) rmSync(path.join(folder, file.path), { force: true });
    }
    const added = publications.filter((it) => !mirrored?.includes(it));
    added.flatMap(({ files }) => files).forEach(createWriter(folder));
    mirrored = publications;
  };
}

/** Overriding `setupMiddlewares` would drop Docusaurus's own, so the folder is one more static one. */
export function serveFolder(directory: string, publicPath: string): { devServer: object } {
  return { devServer: { static: [{ directory, publicPath, watch: false, serveIndex: false }] } };
}
