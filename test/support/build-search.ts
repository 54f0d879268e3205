import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { Build } from './site';

/** Each file of a build that has one of the strings in its name or its bytes, archives opened. Case is ignored. */
export function findInBuild(build: Build, strings: string[]): string[] {
  return build.listFiles().flatMap((file) => {
    const bytes = fs.readFileSync(path.join(build.outDir, file));
    const members = file.endsWith('.zip') ? Object.entries(unzipSync(bytes)) : [['', bytes] as const];
    const text = [file, ...members.flatMap(([name, content]) => [name, Buffer.from(content).toString()])]
      .join('\n')
      .toLowerCase();
    return strings
      .filter((string) => text.includes(string.toLowerCase()))
      .map((string) => `${string} in ${file}`);
  });
}
