// Compiles plugin/ to lib/: CommonJS for Node, and the theme as ES modules under lib/browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { globSync } from 'tinyglobby';

const require = createRequire(import.meta.url);
const tsc = require.resolve('typescript/bin/tsc');

// This file is written last, so its time is that of the last whole compilation.
const PHRASES_FILE = 'lib/browser/theme/translations/phrases.js';
const readTime = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const inputs = globSync(['plugin/**', 'scripts/compile.mjs', 'tsconfig.json'], {
  onlyFiles: false,
  dot: true,
});
if (inputs.every((file) => readTime(file) < readTime(PHRASES_FILE))) process.exit();

function hasSource(output) {
  const source = path.join('plugin', output.replace(/^browser[\\/]/, '').replace(/\.(js|d\.ts)$/, ''));
  return ['', '.ts', '.tsx'].some((ending) => statSync(source + ending, { throwIfNoEntry: false })?.isFile());
}

// A running `npm start` reads lib/, so only the outputs of deleted sources are removed.
for (const output of existsSync('lib') ? readdirSync('lib', { recursive: true }) : []) {
  const file = path.join('lib', output);
  if (statSync(file).isFile() && !hasSource(output)) rmSync(file);
}
const exits = await Promise.all(
  ['plugin/tsconfig.json', 'plugin/tsconfig.theme.json'].map((project) =>
    once(spawn(process.execPath, [tsc, '--project', project], { stdio: 'inherit' }), 'close'),
  ),
);
if (exits.some(([status]) => status !== 0)) process.exit(1);
// Each client's runtime ships as source files, which the generator copies.
for (const runtime of globSync('clients/*/runtime', { cwd: 'plugin', onlyDirectories: true })) {
  cpSync(path.join('plugin', runtime), path.join('lib', runtime), { recursive: true });
}
cpSync('plugin/theme', 'lib/browser/theme', { recursive: true, filter: (file) => !/\.tsx?$/.test(file) });

// `docusaurus write-translations` finds only literal calls, and the theme looks its phrases up in a table.
const { listSharedMessages } = require(path.resolve('lib/publish/phrase-messages.js'));
const calls = listSharedMessages().map((message) => `translate(${JSON.stringify(message)});\n`);
writeFileSync(PHRASES_FILE, `import { translate } from '@docusaurus/Translate';\n\n${calls.join('')}`);
