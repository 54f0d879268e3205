import { expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/clients';
import { readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';

const api = readApi(specReturning({}, {}, { 'x-codeSamples': [{ lang: 'curl', source: 'curl /things' }] }));

it.each([
  [
    ['typescript', 'curl'],
    ['TypeScript', 'curl', 'curl (spec)'],
  ],
  [
    ['samples', 'typescript'],
    ['curl', 'TypeScript'],
  ],
  [
    ['typescript', 'samples', 'curl'],
    ['TypeScript', 'curl (spec)', 'curl'],
  ],
] as const)('orders the tabs for the languages %j', (languages, labels) => {
  const snippets = createClientCode(api, [...languages]).getSnippets(api.operations[0]);
  expect(snippets.map(({ label }) => label)).toEqual(labels);
});
