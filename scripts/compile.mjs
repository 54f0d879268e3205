// Compiles plugin/ to lib/: CommonJS for Node, and the theme as ES modules under lib/browser.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('lib', { recursive: true, force: true });
for (const project of ['plugin/tsconfig.json', 'plugin/tsconfig.theme.json']) {
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}
cpSync('plugin/theme', 'lib/browser/theme', { recursive: true, filter: (file) => !/\.tsx?$/.test(file) });
