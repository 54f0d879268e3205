/** Finds where counting starts. A start that is too high would lose the first page, so each rule needs evidence. */
import type { PageFields, ReplyField } from './fields';
import type { PagingInput } from './inputs';
import { hasName, SKIP } from './names';

const DESCRIBED = [0, 1].map((digit) => {
  const word = `(?:${digit}|${digit ? 'one' : 'zero'})`;
  return new RegExp(
    `\\b${word}[- ](?:based|indexed|relative)|\\b(?:start|begin|count|number|index)\\w*(?: \\w+)? (?:at|from|with) (?:page )?${word}\\b|first page is (?:page )?${word}\\b|\\bdefaults?(?: value)?(?: is| to|:|=)? ?\`?${word}\\b|(?:从|默认[值为是:：]*)\\s*第?${digit}(?!\\d)`,
    'i',
  );
});

/** The library that a page's fields come from. */
function findFamily({ items, others }: PageFields): 'fromOne' | 'springData' | undefined {
  const names = [items, ...others].map(({ path }) => path.at(-1));
  const has = (...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  // MyBatis-Plus, PageHelper and MyBatis-Flex.
  if (has('records', 'current') || has('list', 'pageNum') || has('records', 'pageNumber', 'totalRow'))
    return 'fromOne';
  return has('content', 'number') || has('content', 'pageable') ? 'springData' : undefined;
}

export interface StartEvidence {
  kind: 'page' | 'offset';
  input: PagingInput;
  fields: PageFields;
  /** The reply's own page number or offset. */
  position?: ReplyField;
  /** Whether the walk would fail on a total if it had missed the first page. */
  isChecked: boolean;
}

export function findFirst({ kind, input, fields, position, isChecked }: StartEvidence): number | undefined {
  const { name, type, required, description = '', example, bodyPath } = input;
  const isStart = (value: unknown): boolean => /^[01]$/.test(String(value));
  if (isStart(type.default)) return Number(type.default);
  const { minimum, exclusiveMinimum } = type.constraints ?? {};
  if (hasName(name, SKIP)) return minimum === 1 ? 1 : 0;
  const described = DESCRIBED.findIndex((pattern) => pattern.test(description.slice(0, 1000)));
  if (described >= 0) return described;
  if (minimum === 1 || exclusiveMinimum === 0) return 1;

  const family = kind === 'page' ? findFamily(fields) : undefined;
  if (family === 'fromOne') return 1;
  // Where the request can leave the number out, the server's own default is surer than what follows.
  const needsNumber = required || bodyPath !== undefined;
  // `minimum: 0` alone says nothing, since many servers that count from 1 accept 0 too.
  if ((required && (minimum === 0 || family === 'springData')) || (needsNumber && String(example) === '0'))
    return 0;
  if (kind === 'offset' || family === 'springData') return undefined;
  // Chinese admin frameworks, which count from 1, give their lists these names.
  const seemsFromOne =
    String(example ?? position?.type.default) === '1' ||
    /^(list|records|rows)$/.test(fields.items.path.at(-1) ?? '');
  const countsFromOne =
    required || hasName(name, /^(page(no|num)|current)$/) || (needsNumber && seemsFromOne);
  return countsFromOne && isChecked ? 1 : undefined;
}
