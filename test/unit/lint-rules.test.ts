import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['plugin/model/a.ts', '../load/document', true],
  ['plugin/model/a.ts', '../publish/site', false],
  ['plugin/model/a.ts', 'node:fs', false],
  ['plugin/publish/pages/a.ts', '../../pipeline/content', false],
  ['plugin/theme/OpenApi/A/index.tsx', '@theme/OpenApiInternals', true],
  ['plugin/theme/OpenApi/A/index.tsx', '../B/marks', false],
  ['plugin/theme/OpenApi/TryIt/reply/a.ts', '../task', true],
  ['plugin/theme/OpenApi/TryIt/reply/a.ts', '../../../../json', false],
])('%s imports %s: allowed is %s', async (filePath, imported, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${imported}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});
