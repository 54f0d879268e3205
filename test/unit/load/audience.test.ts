import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { readSpec } from '../../support/documents';
import { ref, returning, specReturning } from './site';

const HIDDEN = { 'x-internal': true };
const CASE = readFileSync('test/fixtures/cases/audiences.yaml', 'utf8');

/** Everything secret in these specs has "zq" in it, and everything that must stay has "keep". */
function expectFiltered(input: object | string) {
  const spec = readSpec(input);
  const { text } = spec.printDownload();
  const listKept = (text: string) => new Set(text.match(/keep\w*/gi));
  expect(spec.filtered).toBe(true);
  expect(text + inspect(spec.document, { depth: null })).not.toMatch(/zq/i);
  expect(listKept(text)).toEqual(listKept(JSON.stringify(input)));
  expect(readSpec(text).diagnostics).toEqual([]);
  return spec.document;
}

describe('the audience', () => {
  it.each([
    [undefined, ['pageUsers', 'removeUser']],
    [{}, []],
    [{ permissions: ['sys_user_view'] }, ['pageUsers']],
    [{ roles: ['ADMIN'] }, ['removeUser']],
    [{ internal: true }, ['pageUsers', 'removeUser', 'rotateZqKey']],
    [{ internal: true, roles: [] }, ['rotateZqKey']],
  ])('%j sees %j', (audience, ids) => {
    const { document, filtered } = readSpec(CASE, { audience });
    expect(document.operations.map(({ operationId }) => operationId)).toEqual(ids);
    expect(filtered).toBe(ids.length < 3);
  });
});

describe('what is internal leaves no trace', () => {
  it('in the sample case, comments included', () => {
    expectFiltered(CASE);
  });

  it('in a map whose keys follow a pattern', () => {
    const properties = { keepName: {}, zqByCode: { patternProperties: { '^[A-Z]+$': ref('Zq') } } };
    expectFiltered(specReturning({ properties }, { components: { schemas: { Zq: HIDDEN } } }));
  });

  it('in tags, links, scopes, schemes and components', () => {
    expectFiltered({
      tags: [
        { name: 'zqTag', ...HIDDEN },
        { name: 'zqChild', parent: 'zqTag' },
        { name: 'zqUsed' },
        { name: 'keepUnused' },
      ],
      'x-tagGroups': [
        { name: 'zqGroup', tags: ['zqTag'] },
        { name: 'keepGroup', tags: ['keepTag', 'zqUsed'] },
      ],
      'x-templates': { a: 'zq' },
      paths: {
        '/zq1': { ...HIDDEN, get: {} },
        '/zq2': { GET: { tags: ['zqChild'] }, parameters: [{ name: 'zq', in: 'query' }] },
        '/zq3': { $ref: '#/components/pathItems/zq' },
        '/keep': {
          put: {
            ...HIDDEN,
            operationId: 'zqPut',
            tags: ['zqUsed'],
            security: [{ zqKey: [], oauth: ['zq:write'] }],
            responses: { 200: { $ref: '#/components/responses/zq' } },
          },
          get: {
            operationId: 'keepGet',
            tags: ['keepTag'],
            security: [{ oauth: ['keep:read'] }],
            parameters: [
              { $ref: '#/components/parameters/zq' },
              { name: 'zqMode', in: 'query', schema: ref('ZqMode') },
            ],
            responses: {
              200: {
                headers: { zqHeader: HIDDEN },
                links: {
                  zq1: { $ref: '#/components/links/zq' },
                  zq2: { operationRef: '#/paths/~1zq1/get' },
                  keepLink: { operationId: 'keepGet', parameters: { zqMode: 1 } },
                },
              },
            },
          },
        },
      },
      components: {
        pathItems: { zq: { get: HIDDEN } },
        links: { zq: { operationId: 'zqPut' } },
        parameters: { zq: { name: 'zqDebug', in: 'query', ...HIDDEN } },
        responses: { zq: { content: { '*/*': { examples: { a: { $ref: '#/components/examples/zq' } } } } } },
        examples: { zq: { value: 'zq' } },
        schemas: { ZqMode: { enum: ['zq'], ...HIDDEN } },
        securitySchemes: {
          zqKey: { type: 'apiKey' },
          oauth: { type: 'oauth2', flows: { implicit: { scopes: { 'zq:write': '', 'keep:read': '' } } } },
        },
      },
    });
  });

  it('in required lists, examples and defaults, through inheritance', () => {
    const value = { keepName: 'keepValue', zqScore: 'zq1' };
    const examples = {
      shared: { $ref: '#/components/examples/a' },
      text: { value: JSON.stringify([value]) },
      zqXml: { value: '<zqScore>zq</zqScore>' },
    };
    const { schemas } = expectFiltered({
      paths: { '/a': { get: returning({ type: 'array', items: ref('Child') }, { examples }) } },
      components: {
        examples: { a: { value: [value] } },
        schemas: {
          Base: { properties: { keepName: {}, zqScore: HIDDEN, zqList: { items: ref('Zq') } } },
          Child: {
            allOf: [
              ref('Base'),
              { required: ['keepName', 'zqScore'], properties: { zqScore: { minimum: 1 } } },
            ],
            default: value,
          },
          Envelope: { properties: { data: {} }, example: { data: value } },
          Zq: { ...HIDDEN, properties: { a: ref('ZqInner') } },
          ZqInner: {},
        },
      },
    });
    expect(schemas.get('Child').default).toEqual({ keepName: 'keepValue' });
  });

  it('when a child hides what its base shows', () => {
    const components = {
      schemas: {
        Base: { properties: { zq: {}, keepId: {} } },
        Child: { allOf: [ref('Base'), { properties: { zq: HIDDEN } }] },
      },
    };
    expectFiltered(specReturning(ref('Child'), { components }));
    const shared = readSpec(specReturning({ oneOf: [ref('Child'), ref('Base')] }, { components }));
    expect([...shared.document.schemas.get('Base').properties.keys()]).toEqual(['zq', 'keepId']);
  });

  it('among variants', () => {
    const pet = {
      oneOf: [ref('KeepCat'), ref('ZqDog')],
      properties: { kind: { enum: ['zqDog', 'keepCat'], 'x-enum-varnames': ['ZQ', 'KEEP'] } },
      discriminator: { propertyName: 'kind', mapping: { keepCat: 'KeepCat', zqDog: ref('ZqDog').$ref } },
      examples: [{ kind: 'zqDog', name: 'zq' }, { kind: 'keepCat' }],
    };
    expectFiltered(specReturning(pet, { components: { schemas: { KeepCat: {}, ZqDog: HIDDEN } } }));
  });

  it('in unused schemas that are tied to it, while other unused ones stay', () => {
    expectFiltered({
      paths: {
        '/a': {
          get: returning(ref('KeepPet')),
          put: { ...HIDDEN, ...returning({ allOf: [ref('ZqBase'), ref('KeepTag')] }) },
        },
      },
      components: {
        schemas: {
          KeepPet: { discriminator: { propertyName: 'kind' } },
          KeepCat: { allOf: [ref('KeepPet')], properties: { tag: ref('KeepTag') } },
          KeepTag: {},
          KeepUnused: { properties: { pet: ref('KeepPet'), zq: { ...HIDDEN, ...ref('ZqOnly') } } },
          ZqOnly: {},
          ZqBase: {},
          ZqChild: { allOf: [ref('ZqBase')], properties: { part: ref('ZqPart') } },
          ZqPart: {},
        },
      },
    });
  });

  it('in the name of a schema that is borrowed from one that only it uses', () => {
    const paths = {
      '/a': { get: returning(ref('Zq/properties/id')), put: { ...HIDDEN, ...returning(ref('Zq')) } },
    };
    expectFiltered({
      paths,
      components: { schemas: { Zq: { properties: { id: { description: 'keep' } } } } },
    });
  });

  it.each([
    ['the paths', { paths: { ...HIDDEN, '/zq': { get: {} } } }],
    [
      'the responses',
      { paths: { '/keep': { get: { responses: { ...HIDDEN, 200: { description: 'zq' } } } } } },
    ],
    ['the components', specReturning(ref('Zq'), { components: { ...HIDDEN, schemas: { Zq: {} } } })],
    ['the properties', specReturning({ title: 'keep', properties: { ...HIDDEN, zq: {} } })],
    ['the info', { info: { title: 'zq', ...HIDDEN }, paths: { '/zq': { get: {} } } }],
  ])('when the mark is on %s', (_name, spec) => void expectFiltered(spec));

  it('when the mark stands beside a reference in an allOf', () => {
    expectFiltered(
      specReturning(
        { properties: { keep: {}, zq: { allOf: [ref('Zq'), HIDDEN] } } },
        { components: { schemas: { Zq: {} } } },
      ),
    );
  });

  it('in the wrapper of an internal payload', () => {
    const ReplyZq = {
      properties: { data: ref('Zq') },
      'x-api-wrapper': true,
      'x-api-wrapper-datatype': 'Zq',
    };
    expectFiltered(specReturning(ref('ReplyZq'), { components: { schemas: { ReplyZq, Zq: HIDDEN } } }));
  });

  it('in code samples and lists that order the properties', () => {
    const schema = { properties: { keep: {}, zq: HIDDEN }, 'x-apifox-orders': ['zq', 'keep'] };
    const samples = ['curl -d zq=1', 'curl keepSample'].map((source) => ({ lang: 'sh', source }));
    expectFiltered({ paths: { '/a': { get: { ...returning(schema), 'x-codeSamples': samples } } } });
  });

  it("when an operation hides its path's parameter, which the others keep", () => {
    const [zq, keep] = ['zq', 'keep'].map((name) => ({ name, in: 'query' }));
    const hiding = (parameter: object) => ({ ...returning({}), parameters: [{ ...parameter, ...HIDDEN }] });
    const { operations } = expectFiltered({
      paths: {
        '/a': { parameters: [zq], get: hiding(zq) },
        '/b': { parameters: [keep], get: hiding(keep), put: returning({}) },
      },
    });
    expect(operations.map(({ parameters }) => parameters.length)).toEqual([0, 0, 1]);
  });

  it('in the name of its wrapper, which keeps its other fields', () => {
    const wrap = (name: string) => ({
      title: `Result«${name}»`,
      properties: { keepCode: {}, data: ref(name) },
    });
    const schemas = { Zq: HIDDEN, PageZq: wrap('Zq'), 'Result«Page«Zq»»': wrap('PageZq'), Zone: {} };
    const reference = { ...ref('Result«Page«Zq»»'), originalRef: 'Result«Page«Zq»»' };
    const document = expectFiltered(specReturning(reference, { components: { schemas } }));
    expect([...document.schemas.keys()]).toEqual(['Zone', 'Page', 'ResultPage']);
  });

  it('in rules about it, which go whole', () => {
    const Pet = {
      properties: { keep: {}, zq: HIDDEN },
      if: { properties: { zq: { const: 1 } } },
      then: { required: ['keep'] },
      not: { required: ['zq', 'keep'] },
      oneOf: [{ required: ['zq'] }, { required: ['keep'] }],
      dependentSchemas: { keep: { required: ['zq'] } },
    };
    const { text } = readSpec(
      specReturning(ref('Pet'), { components: { schemas: { Pet } } }),
    ).printDownload();
    expect(JSON.parse(text).components.schemas.Pet).toEqual({
      properties: { keep: {} },
      oneOf: [{ required: ['keep'] }],
      dependentSchemas: { keep: {} },
    });
  });

  it('in tuples, patterns, $defs and untyped payloads', () => {
    const Pet = {
      properties: {
        keepPair: { prefixItems: [HIDDEN, {}] },
        keepAny: {},
        zq: { ...HIDDEN, $ref: '#/$defs/ZqPart' },
      },
      patternProperties: { '^zq_': HIDDEN },
      $defs: { ZqPart: { type: 'string' } },
      example: { keepPair: ['zq', 1], zq_1: 1, keepAny: { zqMargin: 1, keepMore: 1 } },
    };
    const schemas = { Pet, Zq: { ...HIDDEN, properties: { zqMargin: {} } } };
    expectFiltered(specReturning(ref('Pet'), { components: { schemas } }));
  });

  it('in extensions, OAuth flows and members with misspelt keys', () => {
    const flows = { password: { ...HIDDEN, tokenUrl: 'https://zq.example.com', scopes: {} } };
    const spec = readSpec({
      paths: { '/a': { gett: { ...HIDDEN, summary: 'zq' }, get: { 'x-events': [ref('Zq'), 'keep'] } } },
      components: { schemas: { Zq: HIDDEN }, securitySchemes: { oauth: { type: 'oauth2', flows } } },
    });
    expect(spec.printDownload().text.match(/zq|keep/gi)).toEqual(['keep']);
  });

  it('in Swagger 2.0', () => {
    expectFiltered({
      swagger: '2.0',
      paths: {
        '/a': {
          post: {
            parameters: [{ name: 'zq', in: 'formData', ...HIDDEN }],
            responses: {
              200: {
                schema: { $ref: '#/definitions/A' },
                examples: { 'application/json': { zq: 1, keep: 1 } },
              },
            },
          },
        },
      },
      definitions: { A: { properties: { zq: { ...HIDDEN, $ref: '#/definitions/Zq' } } }, Zq: {} },
    });
  });
});

it('takes a property or an example named x-internal for no mark', () => {
  expect(
    readSpec(specReturning({ properties: { 'x-internal': { type: 'boolean' } }, example: HIDDEN })).filtered,
  ).toBe(false);
});

it('names no role or permission that the audience lacks, even where nothing is hidden', () => {
  const get = { 'x-roles': ['ADMIN', 'PARTNER'], 'x-permission': 'audit' };
  const { text } = readSpec(
    { paths: { '/a': { get } } },
    { audience: { roles: ['PARTNER'] } },
  ).printDownload();
  expect(JSON.parse(text).paths['/a'].get).toEqual({ 'x-roles': ['PARTNER'] });
});

it('renames no schema that only shares a word with a hidden one', () => {
  const schemas = {
    User: HIDDEN,
    'issuing.card': HIDDEN,
    UserGroup: { properties: { team: ref('Team') } },
    Team: { properties: { owner: ref('User'), payment: ref('payment_card') } },
    payment_card: { properties: { issued: ref('issuing.card') } },
  };
  const { document } = readSpec(specReturning(ref('UserGroup'), { components: { schemas } }));
  expect([...document.schemas.keys()]).toEqual(['UserGroup', 'Team', 'payment_card']);
});
