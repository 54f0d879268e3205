import { existsSync } from 'node:fs';
import path from 'node:path';

/** Public specs are not ours to commit. `npm run corpus` downloads them here. */
export const CORPUS = path.resolve(process.env.CORPUS ?? '.corpus');

/** The path of a public spec or folder, such as `vendors/stripe.yaml`. Throws if it is missing, so no test skips it. */
export function findInCorpus(name: string): string {
  const file = path.join(CORPUS, name);
  if (existsSync(file)) return file;
  throw new Error(`${file} is missing. Run "npm run corpus", or set CORPUS to a folder that has the specs.`);
}
