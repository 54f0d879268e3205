import { expect, test } from 'vitest';
import { generateMatches, matchesPattern } from '../../../plugin/model/examples/patterns';

test.each([
  [String.raw`^\p{Alnum}{4}\-\p{XDigit}{2}$`, /^[a-z\d]{4}-[\da-f]{2}$/i],
  [String.raw`^[\p{Digit}_]\p{Punct}$`, /^[\d_][!-/:-@[-`{-~]$/],
  [String.raw`^\P{Digit}\p{Blank}$`, /^\D[ \t]$/],
  ['^[[:upper:][:digit:]]{3}$', /^[A-Z\d]{3}$/],
])('a text made for %s matches it', (pattern, meaning) => {
  expect([...generateMatches(pattern)].find((text) => matchesPattern(text, pattern))).toMatch(meaning);
  expect(matchesPattern('no such text', pattern)).toBe(false);
});
