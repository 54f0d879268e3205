import { expect, test } from 'vitest';
import { testPattern } from '../../../plugin/patterns';
import { generateMatches, matchesPattern } from '../../../plugin/model/examples/patterns';

test.each([
  [String.raw`^\p{Alnum}{4}\-\p{XDigit}{2}$`, /^[a-z\d]{4}-[\da-f]{2}$/i],
  [String.raw`^[\p{Digit}_]\p{Punct}$`, /^[\d_][!-/:-@[-`{-~]$/],
  [String.raw`^\P{Digit}\p{Blank}$`, /^\D[ \t]$/],
  ['^[[:upper:][:digit:]]{3}$', /^[A-Z\d]{3}$/],
  ['(?i)^[a-f]{2}-\\d$', /^[a-f]{2}-\d$/i],
  ['^(?i:eur|usd)-(?i)x$', /^(eur|usd)-x$/i],
  [String.raw`\A\d{3}\z`, /^\d{3}$/],
  [String.raw`^(?P<year>\d{4})(?>-\d++)\Q.*\E$`, /^\d{4}-\d+\.\*$/],
  [String.raw`^\p{Lu}+\'\-\d$`, /^\p{Lu}+'-\d$/u],
  ['(?x) ^ \\d{2} [ ] # a space\n x $', /^\d{2} x$/],
])('a text made for %s matches it', (pattern, meaning) => {
  expect([...generateMatches(pattern)].find((text) => matchesPattern(text, pattern))).toMatch(meaning);
  expect(matchesPattern('no such text', pattern)).toBe(false);
});

test.each([
  ['(?i)^ab$', 'AB', true],
  ['^(?s)a.b$', 'a\nb', true],
  ['^(?i:a)b$', 'ab', true],
  ['^(?i:a)b$', 'aB', undefined],
  ['^(?i)a(?-i)b$', 'aB', undefined],
  ['^(?i:a)b$', 'ac', false],
  ['^[(?i)*+]$', '+', true],
  [String.raw`^\(?i\)\\A\++$`, String.raw`i)\A++`, true],
])('%s on %j gives %s', (pattern, text, expected) => {
  expect(testPattern(pattern, text)).toBe(expected);
});
