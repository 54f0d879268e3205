import { createHash } from 'node:crypto';
import type { Client } from './plan';
import type { Language, PackageFile } from './types';

/** Lists the files that the generator wrote, so that a later run can tell them from the user's own. */
export const FILE_LIST = '.openapi-generics.json';

/** Git may have changed the line endings. */
export function hashText(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

export function addFileList(files: PackageFile[]): PackageFile[] {
  const hashes = files.map(([path, text]) => [path, hashText(text)]).sort();
  return [...files, [FILE_LIST, `${JSON.stringify({ files: Object.fromEntries(hashes) }, null, 2)}\n`]];
}

/** Each operation's download, by the same name and with the same bytes. */
export function listExamples({ calls }: Client, code: ReturnType<Language>): PackageFile[] {
  return calls.map((call) => {
    const { name, print } = code.getSnippets(call)[0]!.file!;
    return [`examples/${name}`, String(print())];
  });
}
