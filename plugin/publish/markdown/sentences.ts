import { capitalize } from '../../words';
import type { Constraints, Words } from '../page-data';
import { PHRASES, type PhraseId } from '../phrase-messages';
import { writeCode, writeInlineProse, writeType } from './prose';
import { escapeInline } from './syntax';

export function writeLimits(constraints: Constraints): string[] {
  return Object.entries(constraints).map(([keyword, limit]) => `${keyword} ${writeCode(limit)}`);
}

function writeWords(words: Words): string {
  if (typeof words === 'string') return escapeInline(words.replace(/\s+/g, ' '));
  if (Array.isArray(words)) return words.map(writeWords).join('');
  if ('code' in words) return writeCode(words.code);
  if ('html' in words) return writeInlineProse(words.html);
  if ('type' in words) return writeType(words.type);
  if ('limits' in words) return writeLimits(words.limits).join(', ');
  return PHRASES[words.id as PhraseId].replace(/\{(\w)\}/g, (_, name: string) =>
    writeWords(words.parts!['abc'.indexOf(name)]!),
  );
}

export function writeSentence(words: Words): string {
  const text = capitalize(writeWords(words));
  return /[.\n]$/.test(text) ? text : `${text}.`;
}
