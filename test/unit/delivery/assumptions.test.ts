import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findFailedAssumption } from '../../../plugin/docusaurus/assumptions';

const CODEGEN = 'server/codegen/codegenRoutes.js';
const FILES = [CODEGEN, 'client/preload.js', 'client/clientEntry.js', 'client/PendingNavigation.js'];

/** A site whose Docusaurus is the installed one, but for the given changes to its files. */
function check(changes: Record<string, (source: string) => string | undefined> = {}, router = 'browser') {
  const siteDir = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-core-'));
  onTestFinished(() => fs.rmSync(siteDir, { recursive: true }));
  const core = path.join(siteDir, 'node_modules/@docusaurus/core');
  for (const file of FILES) {
    const source = fs.readFileSync(path.join('node_modules/@docusaurus/core/lib', file), 'utf8');
    const changed = file in changes ? changes[file](source) : source;
    fs.mkdirSync(path.dirname(path.join(core, 'lib', file)), { recursive: true });
    if (changed !== undefined) fs.writeFileSync(path.join(core, 'lib', file), changed);
  }
  fs.symlinkSync(path.resolve('node_modules'), path.join(core, 'node_modules'), 'junction');
  return findFailedAssumption({ siteDir, siteConfig: { future: { experimental_router: router } } });
}

test('every assumption holds for the installed Docusaurus', () => {
  expect(check()).toBeUndefined();
});

test.each([
  ['the generator is gone', () => undefined],
  [
    'routes are written in another form',
    (source) => source.replace('component: ComponentCreator(', 'lazy: load('),
  ],
  ['the table has another name', (source) => source.replace("'routes.js'", "'routes.mjs'")],
])('the check fails when %s', (_, change) => {
  expect(check({ [CODEGEN]: change })).toContain('writes its route table in a new way');
});

test.each([
  ['client/preload.js', (source) => source.replace('preload(pathname)', 'preload(location)')],
  ['client/PendingNavigation.js', (source) => source.replace('.then(', '.finally(')],
])('the check fails when %s changes', (file, change) => {
  expect(check({ [file]: change })).toContain('preloads a route in a new way');
});

test('the hash router is named as unsupported, with the way out', () => {
  expect(check({}, 'hash')).toMatch(/hash router.*does not support.*experimental_router to 'browser'/);
});
