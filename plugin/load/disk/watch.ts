import { mkdirSync, unwatchFile, watchFile, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isInside } from './files';

const POLL_INTERVAL_MS = 300;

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

  return (sourceFiles) => {
    const wanted = new Set(sourceFiles.filter((file) => !isInside(specsDir, file)));
    for (const file of watched) if (!wanted.has(file)) unwatchFile(file, onChange);
    // Polling also sees a file that does not exist yet, and one that an editor saves by renaming.
    for (const file of wanted)
      if (!watched.has(file)) watchFile(file, { interval: POLL_INTERVAL_MS, persistent: false }, onChange);
    watched = wanted;
  };
}
