import { strToU8, zipSync } from 'fflate';

// A zip holds local time, so a local date gives the same bytes in every time zone.
const FIXED_TIME = new Date(2000, 0, 1);

/** The same files always give the same bytes. They lie in one folder. */
export function zipFiles(folder: string, files: [path: string, text: string][]): Uint8Array {
  const entries = files.map(([path, text]): [string, Uint8Array] => [`${folder}/${path}`, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: FIXED_TIME, level: 3 });
}
