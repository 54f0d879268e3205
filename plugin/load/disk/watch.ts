import { mkdirSync, statSync, unwatchFile, watchFile, writeFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { isInside } from './files';

const POLL_INTERVAL_MS = 300;

const readStats = (file: string) => statSync(file, { throwIfNoEntry: false });

function describeFiles(folder: string): string {
  const files = globSync('**/*', { cwd: folder, absolute: true }).sort();
  return files.map((file) => `${file} ${readStats(file)?.ctimeMs}`).join('\n');
}

/** Docusaurus's watcher stays with a deleted folder, as after `rm -r` and a new export, so its successor is polled. */
function watchSuccessor(folder: string, signal: () => void): void {
  const identify = (stats = readStats(folder)) => `${stats?.ino} ${stats?.birthtimeMs}`;
  const original = identify();
  let files: string | undefined;
  setInterval(() => {
    if (files === undefined && identify() === original) return;
    const before = files;
    files = describeFiles(folder);
    if (files !== before) signal();
  }, POLL_INTERVAL_MS).unref();
}

/**
 * Docusaurus asks once which paths to watch, but an edit can make a spec read new files anywhere in the site.
 * So Docusaurus watches the folder of the specs and `signalFile`, which this rewrites when any other file changes.
 * Call the result with the source files after each load.
 */
export function watchOutsideFolder(specsDir: string, signalFile: string): (sourceFiles: string[]) => void {
  let watched = new Set<string>();
  function signal(): void {
    mkdirSync(path.dirname(signalFile), { recursive: true });
    writeFileSync(signalFile, String(Date.now()));
  }
  const onChange = (now: { mtimeMs: number }, before: { mtimeMs: number }): void => {
    if (now.mtimeMs !== before.mtimeMs) signal();
  };
  signal();
  watchSuccessor(specsDir, signal);

  return (sourceFiles) => {
    const wanted = new Set(sourceFiles.filter((file) => !isInside(specsDir, file)));
    for (const file of watched) if (!wanted.has(file)) unwatchFile(file, onChange);
    // Polling also sees a file that does not exist yet, and one that an editor saves by renaming.
    for (const file of wanted)
      if (!watched.has(file)) watchFile(file, { interval: POLL_INTERVAL_MS, persistent: false }, onChange);
    watched = wanted;
  };
}
