import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { GeneratedFile } from './publication';

/** How long writing may block the main thread, which also runs the bundler's loaders and feeds the page renderers. */
const SLICE_MILLISECONDS = 10;

export function writeFile(folder: string, file: GeneratedFile): void {
  const target = path.join(folder, file.path);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, file.print());
}

export async function writeFiles(folder: string, files: GeneratedFile[]): Promise<void> {
  let sliceEnd = 0;
  for (const file of files) {
    if (performance.now() > sliceEnd) {
      await setImmediate();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    writeFile(folder, file);
  }
}
