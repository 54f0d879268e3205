// Downloads the public specs of a manifest into a folder. A file that is there with the right checksum is kept.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';

const { values: options } = parseArgs({
  options: {
    manifest: { type: 'string', default: 'test/corpus/manifest.tsv' },
    folder: { type: 'string', default: process.env.CORPUS ?? '.corpus' },
    from: { type: 'string', default: 'https://raw.githubusercontent.com' },
  },
});

const hash = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** Returns whether it had to download the file. */
async function provide(row: string): Promise<boolean> {
  const [name = '', repository, commit, source, , checksum] = row.split('\t');
  const file = path.join(options.folder, name);
  if ((await readFile(file).then(hash, () => undefined)) === checksum) return false;

  const url = `${options.from}/${repository}/${commit}/${source}`;
  const response = await fetch(url).catch((error: Error) => {
    throw new Error(`${url} could not be reached: ${String(error.cause ?? error)}`);
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (hash(bytes) !== checksum) throw new Error(`${url} does not have the manifest's checksum.`);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, bytes);
  return true;
}

const rows = (await readFile(options.manifest, 'utf8')).trim().split(/\r?\n/).slice(1);
let downloaded = 0;
for (const row of rows) {
  try {
    downloaded += Number(await provide(row));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
console.log(`Downloaded ${downloaded} of ${rows.length} files into ${options.folder}.`);
