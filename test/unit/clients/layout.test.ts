import { expect, it } from 'vitest';
import { enclose, flatten, layOut, type Code } from '../../../plugin/clients/printing/layout';

const STYLE = { width: 20, indent: '  ' };

it('keeps a list on one line while it fits, with what follows it', () => {
  const call = enclose('send(', ['first', 'second'], ')');
  expect(layOut([call, ';'], STYLE)).toBe('send(first, second);');
  expect(layOut([call, '.x;'], STYLE)).toBe('send(\n  first,\n  second,\n).x;');
});

it('breaks the outer list before an inner one, and counts a wide character twice', () => {
  const list = (text: string) => enclose('[', [text, text], ']', { trailingComma: false });
  expect(layOut(enclose('{', [list('abcd'), list('名前名前')], '}', { padded: true }), STYLE)).toBe(
    '{\n  [abcd, abcd],\n  [\n    名前名前,\n    名前名前\n  ],\n}',
  );
});

it('lays out code that is nested 500 deep, and loses none of it', () => {
  const code = Array.from({ length: 500 }).reduce<Code>((inner) => enclose('f(', [inner], ')'), 'x');
  expect(layOut(code, STYLE).replace(/[\s,]/g, '')).toBe(flatten(code));
});
