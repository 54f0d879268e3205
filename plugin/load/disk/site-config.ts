import { existsSync } from 'node:fs';
import path from 'node:path';

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

/** The config file of the Docusaurus site that a folder is in, if it is in one. */
export function findSiteConfig(folder: string): string | undefined {
  const found = EXTENSIONS.map((extension) => path.join(folder, `docusaurus.config.${extension}`)).find(
    (file) => existsSync(file),
  );
  const parent = path.dirname(folder);
  return found ?? (parent === folder ? undefined : findSiteConfig(parent));
}
