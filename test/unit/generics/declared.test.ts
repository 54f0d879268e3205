import { expect, test } from 'vitest';
import { integer, list, object, ref, resolve, string } from './print';

const User = object({ name: string });
const wrapper = (datatype?: string, rest = {}) => ({
  'x-api-wrapper': true,
  'x-api-wrapper-datatype': datatype,
  ...rest,
});
const flat = (outcome: object, extensions: object) => object({ note: string, outcome }, extensions);
const composed = (data: object, extensions: object) => ({
  allOf: [ref('Reply'), object({ data })],
  ...extensions,
});
const noInference = { generics: { infer: false } };

test('the flat layout takes any envelope, payload property and container', () => {
  const container = {
    'x-data-container': 'Batch',
    'x-data-item': 'User',
    'x-data-container-type': 'a.Batch',
  };
  const { show, instanceAt, findings } = resolve(
    {
      User,
      BatchUser: object({ parts: list(ref('User')), tags: list(string) }),
      ReplyBatchUser: flat(
        ref('BatchUser'),
        wrapper('BatchUser', { ...container, 'x-api-wrapper-type': 'a.Reply' }),
      ),
      ReplySetUser: flat(list(ref('User')), wrapper('SetUser', { 'x-class-extra-annotation': '@Keep' })),
    },
    noInference,
  );
  expect(['ReplyBatchUser', 'ReplySetUser'].map(show)).toEqual(['Reply<Batch<User>>', 'Reply<Set<User>>']);
  expect(instanceAt('BatchUser').generic).toMatchObject({
    javaClass: 'a.Batch',
    parameters: [{ properties: ['parts'] }],
  });
  expect(instanceAt('ReplySetUser')).toMatchObject({
    javaAnnotation: '@Keep',
    generic: { javaClass: 'a.Reply' },
  });
  expect(findings).toEqual([]);
});

test('a Void sibling joins its generic, though the base lacks the payload', () => {
  const { show, instanceAt, document } = resolve(
    {
      User,
      Reply: object({ status: integer }),
      ReplyVoid: object({ status: integer, data: { type: 'object' } }),
      ReplyUser: composed(ref('User'), wrapper('User')),
    },
    noInference,
  );
  expect(show('ReplyVoid')).toBe('Reply<Void>');
  expect(instanceAt('ReplyVoid').source).toBe('declared');
  expect(instanceAt('ReplyVoid').generic).toBe(instanceAt('ReplyUser').generic);
  expect(instanceAt('ReplyVoid').generic.base).toBe('Reply');
  expect(instanceAt('ReplyVoid').generic.template).toBe(document.schemas.get('ReplyUser'));
});

test('a string payload is not confused with the message', () => {
  const { instanceAt } = resolve({
    ReplyString: object({ message: string, data: string }, wrapper('String')),
  });
  expect(instanceAt('ReplyString').generic.parameters).toEqual([{ name: 'T', properties: ['data'] }]);
});

test('a missing datatype is read from the schema', () => {
  const { show, findings } = resolve(
    {
      User,
      Reply: object({}),
      Found: composed(ref('User'), wrapper()),
      BoxUser: flat(ref('User'), wrapper()),
    },
    noInference,
  );
  expect(['Found', 'BoxUser'].map(show)).toEqual(['Reply<User>', 'Box<User>']);
  expect(findings).toEqual([]);
});

test('stale metadata loses to the schema, and the finding names both', () => {
  const { show, findings } = resolve({
    User,
    Reply: object({}),
    PageUser: object({ content: list(ref('User')) }),
    ReplyUser: composed(ref('User'), wrapper('Member')),
    ReplyPageUser: composed(
      ref('PageUser'),
      wrapper('PageUser', { 'x-data-container': 'Page', 'x-data-item': 'Guest' }),
    ),
  });
  expect(['ReplyUser', 'ReplyPageUser'].map(show)).toEqual(['Reply<User>', 'Reply<Page<User>>']);
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"Member".*"User"/),
    expect.stringMatching(/"Guest".*"User"/),
  ]);
});

test('a wrapper whose payload cannot be told stays flat, with a finding', () => {
  const { show, findings } = resolve({ Odd: object({ a: string, b: string }, wrapper()) });
  expect(show('Odd')).toBe('Odd');
  expect(findings).toMatchObject([{ pointer: '#/components/schemas/Odd/x-api-wrapper' }]);
});
