import { describe, expect, test } from 'vitest';
import { readApi } from '../../support/apis';
import { readDocument } from '../../support/documents';
import { integer, list, object, ref, resolve, resolveDocument, string } from './print';

const base = {
  Kite: object({ colour: string }),
  Spool: object({ metres: integer }),
  KiteRow: object({ kite: ref('Kite') }),
};
const page = (key: string) => object({ total: integer, items: list(ref(key)) });
const reply = (data: object) => object({ code: integer, message: string, data });
const hold = (key: string) => object({ subject: ref(key) });

describe('suggestions', () => {
  test.each<[string, string, object, string[]]>([
    ['a suffix', 'Page', { KitePage: page('Kite'), SpoolPage: page('Spool') }, ['Page<Kite>', 'Page<Spool>']],
    [
      'a prefix',
      'Tagged',
      { TaggedKite: hold('Kite'), TaggedSpool: hold('Spool') },
      ['Tagged<Kite>', 'Tagged<Spool>'],
    ],
    [
      'a name round a plural',
      'ListResponse',
      { ListKitesResponse: page('Kite'), ListSpoolsResponse: page('Spool') },
      ['ListResponse<Kite>', 'ListResponse<Spool>'],
    ],
    [
      'snake case',
      'Page',
      { kite_page: page('Kite'), spool_page: page('Spool') },
      ['Page<Kite>', 'Page<Spool>'],
    ],
    [
      'a plain List',
      'List',
      { KiteList: page('Kite'), SpoolList: page('Spool') },
      ['List<Kite>', 'List<Spool>'],
    ],
    [
      'copied arguments',
      'Page',
      {
        KitePage: object({ total: integer, items: list(base.Kite) }),
        SpoolPage: object({ total: integer, items: list(base.Spool) }),
      },
      ['Page<Kite>', 'Page<Spool>'],
    ],
    ['a lone wrapper', 'PagedResult', { KitePagedResult: page('Kite') }, ['PagedResult<Kite>']],
    [
      'an envelope of a list',
      'Reply',
      { KiteListReply: reply(list(ref('Kite'))), SpoolReply: reply(ref('Spool')) },
      ['Reply<List<Kite>>', 'Reply<Spool>'],
    ],
    [
      'a member that does not spell its argument',
      'Page',
      { KitePage: page('Kite'), ReelPage: page('Spool'), SpoolPage: page('Spool') },
      ['Page<Kite>', 'Page<Spool>', 'Page<Spool>'],
    ],
    [
      'a member that holds its argument in a plain type',
      'Page',
      { KitePage: page('KiteRow'), SpoolPage: page('Spool') },
      ['Page<KiteRow>', 'Page<Spool>'],
    ],
  ])('%s stays flat until its suggestion is pasted', (_, name, family, expected) => {
    const keys = Object.keys(family);
    const before = resolve({ ...base, ...family });
    expect(keys.map(before.show)).toEqual(keys);
    expect(before.suggestions).toMatchObject([{ define: { name }, schemas: keys }]);

    const define = before.suggestions.map((suggestion) => suggestion.define);
    const after = resolve({ ...base, ...family }, { generics: { define } });
    expect(keys.map(after.show)).toEqual(expected);
    expect([...after.suggestions, ...after.findings]).toEqual([]);
  });

  test.each([{ infer: false }, { exclude: ['Page'] }])('%o silences a suggestion', (generics) => {
    const schemas = { ...base, KitePage: page('Kite'), SpoolPage: page('Spool') };
    expect(resolve(schemas, { generics }).suggestions).toEqual([]);
  });

  test('a pasted entry leaves a recovered generic with a longer name alone', () => {
    const schemas = {
      ...base,
      KitePage: page('Kite'),
      SpoolPage: page('Spool'),
      PageResultKite: page('Kite'),
    };
    const [{ define, schemas: covered }] = resolve(schemas).suggestions;
    expect(covered).toEqual(['KitePage', 'SpoolPage']);
    expect(resolve(schemas, { generics: { define: [define] } }).show('PageResultKite')).toBe(
      'PageResult<Kite>',
    );
  });

  test('an entry that would rename a recovered generic is not suggested', () => {
    const schemas = { KitePage: page('Kite'), SpoolPage: page('Spool'), PageListKite: page('Kite') };
    const { show, suggestions } = resolve({ ...base, ...schemas });
    expect(show('PageListKite')).toBe('PageList<Kite>');
    expect(suggestions).toEqual([]);
  });

  test('the model passes suggestions on', () => {
    const schemas = { ...base, KitePage: page('Kite'), SpoolPage: page('Spool') };
    expect(readApi({ info: { title: 'Kites', version: '1' }, components: { schemas } }).suggestions).toEqual([
      { define: { name: 'Page', payload: 'items' }, schemas: ['KitePage', 'SpoolPage'] },
    ]);
  });
});

describe('an erased argument', () => {
  const findHints = (name: string, envelope: object, exclude: string[] = []) =>
    resolve({ ...base, [name]: envelope }, { generics: { exclude } }, [ref(name), ref(name), ref(name)])
      .findings;

  test.each([
    ['Reply', reply(ref('Kite'))],
    ['AcmeReply', reply(list(ref('Kite')))],
    ['Page', page('Kite')],
    ['Result', reply(string)],
  ])('%s gets a hint with the remedy', (name, envelope) => {
    expect(findHints(name, envelope)).toMatchObject([
      { severity: 'hint', remedy: expect.stringContaining(`@Schema(name = "${name}")`) },
    ]);
    expect(findHints(name, envelope, [name])).toEqual([]);
  });

  test.each([
    ['KiteReply', reply(ref('Kite'))],
    ['Reply', reply({ type: 'object' })],
    ['Reply', reply({ oneOf: [ref('Kite'), ref('Spool')] })],
    ['Order', object({ total: integer, items: list(ref('Kite')) })],
  ])('%s gets none where it was written for its payload, or leaves it open', (name, envelope) => {
    expect(findHints(name, envelope)).toEqual([]);
  });

  test('operations on the subject of the payload get none', () => {
    const get = { responses: { 200: { description: 'OK', content: { '*/*': { schema: ref('Reply') } } } } };
    const paths = { '/kites/1': { get }, '/shops/1/kite': { get }, '/people/1/kite': { get } };
    const document = readDocument({ paths, components: { schemas: { ...base, Reply: reply(ref('Kite')) } } });
    expect(resolveDocument(document).findings).toEqual([]);
  });
});
