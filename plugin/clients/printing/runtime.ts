import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { PackageLanguage } from '../../options';
import type { PackageFile } from '../types';

/** The files of a language's `runtime` folder, sorted, with their paths from there. */
export function readRuntime(language: PackageLanguage): PackageFile[] {
  const folder = path.join(__dirname, '..', language, 'runtime');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort()
    .map((name) => [name, readFileSync(path.join(folder, name), 'utf8').replaceAll('\r\n', '\n')]);
}
