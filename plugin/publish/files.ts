import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Publication } from './publication';

export function writeFiles(folder: string, publications: Publication[]): void {
  const folders = new Set<string>();
  for (const file of publications.flatMap(({ files }) => files)) {
    const target = path.join(folder, file.path);
    const parent = path.dirname(target);
    if (!folders.has(parent)) mkdirSync(parent, { recursive: true });
    folders.add(parent);
    writeFileSync(target, file.print());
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
    writeFiles(
      folder,
      publications.filter((it) => !mirrored?.includes(it)),
    );
    mirrored = publications;
  };
}

/** Overriding `setupMiddlewares` would drop Docusaurus's own, so the folder is one more static one. */
export function serveFolder(directory: string, publicPath: string): { devServer: object } {
  return { devServer: { static: [{ directory, publicPath, watch: false, serveIndex: false }] } };
}
