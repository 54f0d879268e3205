import type { Client } from './plan';
import type { Language, PackageFile } from './types';

/** Each operation's download, by the same name and with the same bytes. */
export function listExamples({ calls }: Client, code: ReturnType<Language>): PackageFile[] {
  return calls.map((call) => {
    const { name, print } = code.getSnippets(call)[0]!.file!;
    return [`examples/${name}`, String(print())];
  });
}
