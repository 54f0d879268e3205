import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

// A zip holds local time, so a local date gives the same bytes in every time zone.
const FIXED_TIME = new Date(2000, 0, 1);
const DEFLATED = 8;
/** A client is thousands of small files, and zlib sets its memory up anew for each. */
const SMALL_FILES = { windowBits: 13, memLevel: 6, chunkSize: 2048 };

/** The same files always give the same bytes. They lie in one folder. Node's zlib is quicker than fflate's own. */
export function zipFiles(folder: string, files: [path: string, text: string][]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, text] of files) {
    const bytes = Buffer.from(text);
    const entry: ZipInputFile = {
      filename: `${folder}/${path}`,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATED,
      mtime: FIXED_TIME,
    };
    zip.add(entry);
    entry.ondata!(null, deflateRawSync(bytes, SMALL_FILES), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
