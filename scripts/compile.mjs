// Compiles plugin/ to lib/: CommonJS for Node, and the theme as ES modules under lib/browser.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { globSync } from 'tinyglobby';

const require = createRequire(import.meta.url);
const tsc = require.resolve('typescript/bin/tsc');

function hasSource(output) {
  const source = path.join('plugin', output.replace(/^browser[\\/]/, '').replace(/\.(js|d\.ts)$/, ''));
  return ['', '.ts', '.tsx'].some((ending) => statSync(source + ending, { throwIfNoEntry: false })?.isFile());
}

// A running `npm start` reads lib/, so only the outputs of deleted sources are removed.
for (const output of existsSync('lib') ? readdirSync('lib', { recursive: true }) : []) {
  const file = path.join('lib', output);
  if (statSync(file).isFile() && !hasSource(output)) rmSync(file);
}
for (const project of ['plugin/tsconfig.json', 'plugin/tsconfig.theme.json']) {
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}
// Each client's runtime ships as source files, which the generator copies.
for (const runtime of globSync('clients/*/runtime', { cwd: 'plugin', onlyDirectories: true })) {
  cpSync(path.join('plugin', runtime), path.join('lib', runtime), { recursive: true });
}
cpSync('plugin/theme', 'lib/browser/theme', { recursive: true, filter: (file) => !/\.tsx?$/.test(file) });

// `docusaurus write-translations` finds only literal calls, and the theme looks its phrases up in a table.
const { PHRASES } = require(path.resolve('lib/publish/phrase-messages.js'));
const calls = Object.entries(PHRASES).map(
  ([key, message]) => `translate(${JSON.stringify({ id: `openapiGenerics.phrase.${key}`, message })});\n`,
);
writeFileSync(
  'lib/browser/theme/translations/phrases.js',
  `import { translate } from '@docusaurus/Translate';\n\n${calls.join('')}`,
);
