import { describe, expect, test } from 'vitest';
import { integer, list, object, ref, resolve, string } from './print';

const User = object({ name: string });
const ResultUser = object({ code: integer, data: ref('User') });

describe('generics', () => {
  const schemas = {
    User,
    ResultUser,
    UsersListing: object({ found: list(ref('User')) }),
    ListingTitle: object({ found: string }),
  };

  test('infer: false leaves names flat', () => {
    expect(resolve(schemas, { generics: { infer: false } }).instances.size).toBe(0);
  });

  test('define names a generic with inference off', () => {
    const { show, instanceAt } = resolve(schemas, {
      generics: { infer: false, define: [{ name: 'Listing', payload: 'found' }] },
    });
    expect(['UsersListing', 'ListingTitle', 'ResultUser'].map(show)).toEqual([
      'Listing<User>',
      'ListingTitle',
      'ResultUser',
    ]);
    expect(instanceAt('UsersListing').source).toBe('configured');
  });

  test("define reports a wrong payload, and not another API's generic", () => {
    const define = [
      { name: 'Result', payload: 'body' },
      { name: 'Absent', payload: 'data' },
    ];
    expect(resolve(schemas, { generics: { define } }).findings).toMatchObject([
      { remedy: 'Set its payload to "data".' },
    ]);
  });

  test.each(['a.ResultUser', 'ResultUser', 'Result'])('exclude takes %s', (name) => {
    expect(resolve({ User, 'a.ResultUser': ResultUser }).instances.size).toBe(1);
    expect(
      resolve({ User, 'a.ResultUser': ResultUser }, { generics: { exclude: [name] } }).instances.size,
    ).toBe(0);
  });
});

describe('wrap', () => {
  test("uses the spec's generic, and leaves what is wrapped or a file", () => {
    const { wrap, bodies, instances, instanceAt, print } = resolve(
      { User, ResultUser },
      { wrap: { envelope: 'Result' } },
      [
        list(ref('User')),
        ref('ResultUser'),
        object({ code: integer, data: string }),
        { type: 'string', format: 'binary' },
      ],
    );
    const [wrapped, ...others] = bodies.map(wrap);
    expect(print(wrapped!)).toBe('Result<User[]>');
    expect(instances.get(wrapped!)?.generic).toBe(instanceAt('ResultUser').generic);
    expect(others).toEqual(bodies.slice(1));
  });

  test.each([
    [{ Reply: object({ code: integer }) }, undefined],
    [{}, { code: 'integer' }],
  ])('builds the envelope from a schema or from fields', (schemas, fields) => {
    const options = { wrap: { envelope: 'Reply', payload: 'body', fields } };
    const { wrap, bodies, print, findings } = resolve({ User, ...schemas }, options, [ref('User')]);
    const wrapped = wrap(bodies[0]!);
    expect(print(wrapped)).toBe('Reply<User>');
    expect([...wrapped.properties!.keys()]).toEqual(['code', 'body']);
    expect(findings).toEqual([]);
  });

  test('reports an envelope that nothing describes', () => {
    const { wrap, bodies, findings } = resolve({ User }, { wrap: { envelope: 'Reply' } }, [ref('User')]);
    expect(wrap(bodies[0]!)).toBe(bodies[0]);
    expect(findings).toMatchObject([{ message: expect.stringContaining('"Reply"') }]);
  });
});
