import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['plugin/model/a.ts', '../load/document', true],
  ['plugin/model/a.ts', '../publish/site', false],
  ['plugin/model/a.ts', 'node:fs', false],
  ['plugin/changes/a.ts', 'undici', false],
  ['plugin/publish/pages/a.ts', '../../pipeline/content', false],
  ['plugin/theme/OpenApi/A/index.tsx', '@theme/OpenApiInternals', true],
  ['plugin/theme/OpenApi/A/index.tsx', '../B/marks', false],
  ['plugin/theme/OpenApi/TryIt/reply/a.ts', '../task', true],
  ['plugin/theme/OpenApi/TryIt/reply/a.ts', '../../../../json', false],
])('%s imports %s: allowed is %s', async (filePath, imported, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${imported}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});

const MARK = '// Also runs in the browser.\n';

test.each([
  ['plugin/model/a.ts', `${MARK}export * from '../json';`, true],
  ['plugin/model/a.ts', `${MARK}export type * from '../patterns';`, true],
  ['plugin/model/a.ts', `${MARK}export * from '../patterns';`, false],
  ['plugin/model/a.ts', `${MARK}export * from 'node:path';`, false],
  ['plugin/model/a.ts', `${MARK}export const a = Buffer.from('');`, false],
  ['plugin/model/a.ts', `export * from 'node:path';`, true],
  ['plugin/theme/a.ts', `export const a = import('../patterns');`, false],
])('%s with %j: fit for where it runs is %s', async (filePath, text, isFit) => {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isFit ? [] : ['local/browser']);
});
