import { readFileSync } from 'node:fs';
import path from 'node:path';
import { extractAllSourceCodeFileTranslations } from '@docusaurus/babel';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { listSharedMessages } from '../../../plugin/publish/phrase-messages';

const THEME = path.resolve(import.meta.dirname, '../../../plugin/theme');

// The extractor behind `docusaurus write-translations`, so these are the strings that a translator gets.
const files = await extractAllSourceCodeFileTranslations(
  globSync('**/*.{ts,tsx}', { cwd: THEME, absolute: true }),
  { parserOpts: { plugins: ['typescript', 'jsx'] } },
);
const english = [
  ...listSharedMessages(),
  ...files.flatMap(({ translations }) =>
    Object.entries(translations).map(([id, { message }]) => ({ id, message })),
  ),
];
const chinese: Record<string, string> = JSON.parse(
  readFileSync(path.join(THEME, 'translations/zh-Hans.json'), 'utf8'),
);

const listPlaceholders = (message = '') => [...new Set(message.match(/\{\w+\}/g))].sort();

test('every interface string can be extracted, under the plugin’s prefix', () => {
  expect(files.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(english.filter(({ id }) => !id.startsWith('openapiGenerics.'))).toEqual([]);
});

test('an id has one English message wherever it is used', () => {
  const last = new Map(english.map(({ id, message }) => [id, message]));
  expect(english.filter(({ id, message }) => last.get(id) !== message)).toEqual([]);
});

// A string with no translation shows in English, so a new string does not need one.
test('Simplified Chinese translates no id that the theme lacks', () => {
  const ids = new Set(english.map(({ id }) => id));
  expect(Object.keys(chinese).filter((id) => !ids.has(id))).toEqual([]);
});

test('a translation keeps the placeholders of its English message', () => {
  for (const { id, message } of english.filter(({ id }) => id in chinese)) {
    expect(listPlaceholders(chinese[id]), id).toEqual(listPlaceholders(message));
  }
});
