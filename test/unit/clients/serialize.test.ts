import { describe, expect, it } from 'vitest';
import { serializeHeader, serializePairs, serializePath } from '../../../plugin/model/wire/serialize';

const VALUES = ['blue', ['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }];
const form = { name: 'color', style: 'form', explode: true } as const;

describe("OpenAPI's table of style examples", () => {
  it.each([
    ['matrix', false, [';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150']],
    ['matrix', true, [';color=blue', ';color=blue;color=black;color=brown', ';R=100;G=200;B=150']],
    ['label', false, ['.blue', '.blue,black,brown', '.R,100,G,200,B,150']],
    ['label', true, ['.blue', '.blue.black.brown', '.R=100.G=200.B=150']],
    ['simple', false, ['blue', 'blue,black,brown', 'R,100,G,200,B,150']],
    ['simple', true, ['blue', 'blue,black,brown', 'R=100,G=200,B=150']],
  ] as const)('holds for a path in the %s style, explode %s', (style, explode, expected) => {
    expect(VALUES.map((value) => serializePath({ name: 'color', style, explode }, value))).toEqual(expected);
  });

  it.each([
    ['form', false, ['color=blue,black,brown', 'color=R,100,G,200,B,150']],
    ['form', true, ['color=blue&color=black&color=brown', 'R=100&G=200&B=150']],
    ['spaceDelimited', false, ['color=blue%20black%20brown', 'color=R%20100%20G%20200%20B%20150']],
    ['pipeDelimited', false, ['color=blue%7Cblack%7Cbrown', 'color=R%7C100%7CG%7C200%7CB%7C150']],
  ] as const)('holds for a query in the %s style, explode %s', (style, explode, expected) => {
    const written = VALUES.map((value) => serializePairs({ name: 'color', style, explode }, value).join('&'));
    expect(written).toEqual(['color=blue', ...expected]);
  });

  it('holds for a deep object', () => {
    expect(serializePairs({ ...form, style: 'deepObject' }, VALUES[2]!).join('&')).toBe(
      'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150',
    );
  });

  it.each([
    [false, 'R,100,G,200,B,150'],
    [true, 'R=100,G=200,B=150'],
  ])('holds for a header, explode %s', (explode, object) => {
    const written = VALUES.map((value) =>
      serializeHeader({ name: 'color', style: 'simple', explode }, value),
    );
    expect(written).toEqual(['blue', 'blue,black,brown', object]);
  });

  it('holds for an empty string', () => {
    expect(serializePath({ ...form, style: 'matrix' }, '')).toBe(';color');
    expect(serializePath({ ...form, style: 'label' }, '')).toBe('.');
    expect(serializePairs(form, '')).toEqual(['color=']);
  });
});

it('encodes a delimiter inside a value, and not one between values', () => {
  expect(serializePairs({ ...form, explode: false }, ['a,b', "c&d é'"])).toEqual([
    'color=a%2Cb,c%26d%20%C3%A9%27',
  ]);
});

it('keeps the reserved characters that a query can hold, where the spec allows them', () => {
  expect(serializePairs({ ...form, allowReserved: true }, 'a/b?c&d#e+f')).toEqual([
    'color=a/b?c%26d%23e%2Bf',
  ]);
});

it('leaves out null and an empty list, as RFC 6570 does', () => {
  expect([null, [], { R: null }].flatMap((value) => serializePairs(form, value))).toEqual([]);
});

it('writes a parameter with JSON content as one string', () => {
  expect(serializePairs({ ...form, mediaType: 'application/json' }, [1])).toEqual(['color=%5B1%5D']);
});

it("repeats a list inside an exploded object, as in Spring's Pageable", () => {
  expect(serializePairs(form, { page: 0, sort: ['a', 'b'] })).toEqual(['page=0', 'sort=a', 'sort=b']);
});

it('keeps every digit of a 64-bit integer', () => {
  expect(serializePath({ ...form, style: 'simple' }, 9007199254740993123n)).toBe('9007199254740993123');
});

it('keeps a line break out of a header', () => {
  expect(serializeHeader({ ...form, style: 'simple' }, 'a\r\nB: c')).toBe('a%0D%0AB: c');
});
