import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic, isWarning } from '../../../plugin/diagnostics';
import { publishSpec } from '../../support/apis';
import { CASES, readCases } from '../../support/case-headers';
import { loadSpecFile, readSpec } from '../../support/documents';
import { createSite, ref, report } from './site';

const diagnose = (input: object | string) => readSpec(input).diagnostics;
const describeAll = (input: object | string) =>
  diagnose(input).map(({ severity, message, remedy }) => `${severity}: ${message} ${remedy}`);

const withOperation = (operation: object, rest = {}) => ({ paths: { '/pots': { get: operation } }, ...rest });
const withParameter = (parameter: object) =>
  withOperation({ parameters: [{ name: 'a', in: 'query', ...parameter }] });
const withSchema = (Pot: unknown, openapi = '3.0.3') => ({ openapi, components: { schemas: { Pot } } });
const withMedia = (media: object) =>
  withOperation({ responses: { 200: { content: { 'text/plain': media } } } });
const OAUTH = {
  components: {
    securitySchemes: { oauth: { type: 'oauth2', flows: { password: { scopes: { 'pots:read': '' } } } } },
  },
};

test.each(readCases(path.join(CASES, 'mistakes')).flatMap(({ listPromises }) => listPromises('warns')))(
  '$name warns as its header says',
  async ({ file, strings }) => {
    const warnings = (await loadSpecFile(file)).diagnostics.filter(isWarning).map(formatDiagnostic);
    for (const text of strings) expect(warnings.join('\n')).toContain(text);
  },
);

test('each typo is named at its line and column, with the likely spelling', async () => {
  const { diagnostics } = await loadSpecFile(path.join(CASES, 'mistakes/typos.yaml'));
  expect(diagnostics.map(({ line, column, remedy }) => [line, column, remedy])).toEqual([
    [7, 5, 'Did you mean "get"?'],
    [10, 20, 'Define it under components.securitySchemes.'],
    [11, 36, 'Did you mean "query"?'],
    [12, 7, 'Did you mean "responses"?'],
  ]);
});

describe('a warning', () => {
  test.each<[string, object, RegExp]>([
    ['a misspelt section', { component: {} }, /"component" in the document.*"components"/],
    ['a misspelt keyword in 3.0', withSchema({ max_length: 3 }), /"max_length" in a schema.*"maxLength"/],
    ['"ref" for "$ref"', withSchema({ ref: '#/a' }), /Did you mean "\$ref"/],
    ['a misspelt type', withSchema({ type: ['strng', 'null'] }, '3.1.0'), /cannot be "strng".*"string"/],
    ['a member indented too little', withParameter({ nullable: true }), /put it under "schema"/],
    [
      "Swagger's keyword in OpenAPI 3",
      withParameter({ type: 'string' }),
      /belongs to Swagger.*under "schema"/,
    ],
    ["Swagger's value in OpenAPI 3", withParameter({ in: 'body' }), /cannot be "body".*Only Swagger/],
    ["OpenAPI's member in Swagger", { swagger: '2.0', servers: [{ url: '/' }] }, /belongs to OpenAPI 3/],
    ['a misspelt style', withParameter({ style: 'deepobjekt' }), /"deepObject"/],
    [
      'a style of another location',
      withParameter({ style: 'matrix' }),
      /cannot have the style "matrix".*form/,
    ],
    [
      'a parameter listed twice',
      withOperation({ parameters: [1, 2].map(() => ({ name: 'a', in: 'query' })) }),
      /"a" is listed twice/,
    ],
    [
      'members that exclude each other',
      withParameter({ schema: {}, content: { 'a/b': {} } }),
      /"schema" is ignored beside/,
    ],
    ['a quoted flag', withParameter({ required: 'true' }), /should be true or false.*Write true/],
    ['a misspelt flag', withParameter({ required: 'flase' }), /Did you mean "false"/],
    ['a quoted number', withSchema({ maximum: '5' }), /should be a number.*Remove the quotes/],
    ['a negative size', withSchema({ minItems: -1 }), /whole number from 0 up, but is -1/],
    ['text for a list', withOperation({ tags: 'pots' }), /"tags" in an operation should be a list/],
    ['a list for an object', withSchema({ properties: [{ a: {} }] }), /should be an object, but is a list/],
    ['a wrong entry', withSchema({ allOf: [3] }), /An entry of "allOf" in a schema should be an object/],
    ['an empty operation', { paths: { '/pots': { get: null } } }, /"get" in a path .* is empty/],
    ['a parameter with no name', withOperation({ parameters: [{ in: 'query' }] }), /has no "name"/],
    ['a misspelt name, once', withOperation({ parameters: [{ nmae: 'a', in: 'query' }] }), /"nmae".*"name"/],
    ['a wrong status', withOperation({ responses: { defualt: {} } }), /not an HTTP status.*"default"/],
    [
      'a missing media type',
      withOperation({ requestBody: { content: { schema: {} } } }),
      /where a media type/,
    ],
    [
      'a schema in place of a parameter',
      { ...withSchema({}), ...withOperation({ parameters: [ref('Pot')] }) },
      /names a schema where a parameter belongs/,
    ],
    [
      'a schema in place of a response',
      { ...withSchema({}), ...withOperation({ responses: { 200: ref('Pot') } }) },
      /where a response belongs.*"content"/,
    ],
    ['a number for a $ref', withSchema({ $ref: 5 }), /The \$ref should be text, but is 5/],
    [
      "a list for a parameter's $ref",
      withOperation({ parameters: [{ $ref: ['a'] }] }),
      /The \$ref should be text, but is a list/,
    ],
    ['a bare named example', withMedia({ examples: { a: { id: 1, size: 2 } } }), /has no "value"/],
    [
      'a misspelt flow',
      { components: { securitySchemes: { a: { type: 'oauth2', flows: { pasword: {} } } } } },
      /"password"/,
    ],
    [
      'a typo in a callback',
      withOperation({ callbacks: { a: { '{$url}': { psot: {} } } } }),
      /"psot".*"post"/,
    ],
    ['a typo in a webhook', { webhooks: { a: { post: { sumary: 'a' } } } }, /"sumary".*"summary"/],
    [
      'an undefined security scheme',
      { security: [{ apikey: [] }], components: { securitySchemes: { apiKey: { type: 'mutualTLS' } } } },
      /"apikey" is not defined.*"apiKey"/,
    ],
    [
      'a path parameter that the path lacks',
      {
        paths: {
          '/pots/{potId}': { parameters: [{ $ref: '#/components/parameters/Id' }], get: {}, put: {} },
        },
        components: { parameters: { Id: { name: 'pot_id', in: 'path' } } },
      },
      /"pot_id" is not in its path\. Did you mean "potId"/,
    ],
  ])('names %s', (_name, spec, expected) => {
    expect(describeAll(spec)).toEqual([expect.stringMatching(expected)]);
    expect(diagnose(spec)[0]).toMatchObject({ severity: 'warning', line: 1 });
  });

  test.each([
    ['a schema', 'components:\n  schemas:\n    Pot:\n      $ref: #/components/schemas/Pan'],
    ['a path', 'paths:\n  /pots:\n    summary: Pots\n    $ref: #/components/pathItems/Pots'],
  ])('names a $ref in %s that YAML reads as a comment', (_name, text) => {
    expect(diagnose(`openapi: 3.1.0\n${text}`)).toMatchObject([
      { severity: 'warning', line: 5, message: 'The $ref is empty.' },
    ]);
  });

  test('is not given for a serializer that writes every unset member as null', () => {
    expect(diagnose(withSchema({ type: 'string', $ref: null, title: null }))).toEqual([]);
  });

  test('stands for all its repeats, and counts an alias once', () => {
    const paths = [...'abcdefg'].map((name) => `  /${name}: &${name} { gett: {} }`);
    expect(diagnose(['openapi: 3.1.0', 'paths:', ...paths, '  /z: *a'].join('\n'))).toMatchObject([
      {
        line: 3,
        message: expect.stringContaining('6 more times: line 4, line 5, line 6, line 7, line 8 and others.'),
      },
    ]);
  });

  test('points at a member that a merge key brings in', () => {
    const lines = [
      'openapi: 3.1.0',
      'x-base: &base',
      '  sumary: List',
      'paths:',
      '  /a: { get: { <<: *base } }',
      '  /b: { get: { <<: [*base] } }',
    ];
    expect(diagnose(lines.join('\n'))).toMatchObject([
      { line: 3, message: expect.stringMatching(/is ignored.$/) },
    ]);
  });

  test('points into the file that has the mistake', async () => {
    const site = createSite({
      'a.yaml': 'openapi: 3.0.3\npaths:\n  /pots: { $ref: pots.yaml }',
      'pots.yaml': 'get:\n  sumary: List',
    });
    expect(report(await site.loadAll())).toMatch(/^static\/specs\/pots.yaml:2:3 {2}warning .*"sumary"/);
  });

  test('about a hidden part keeps its line, and reaches no published file', async () => {
    const text = [
      'openapi: 3.1.0',
      'paths:',
      '  /pots:',
      '    get:',
      '      parameters:',
      '        - { name: a, in: query, x-internal: true, secretTypo: 1 }',
      '        - { name: b, in: query, requird: true }',
    ].join('\n');
    expect(diagnose(text).map(({ line }) => line)).toEqual([6, 7]);
    const { routes } = publishSpec(text);
    const published =
      JSON.stringify(routes.map((route) => route.buildPage())) + readSpec(text).printDownload().text;
    expect(published).toContain('requird');
    expect(published).not.toContain('secretTypo');
  });
});

test.each([
  [{ type: 'apiKey', in: 'header' }, 'name'],
  [{ type: 'http' }, 'scheme'],
])('the security scheme %j gets a hint that it lacks %j', (a, member) => {
  expect(describeAll({ components: { securitySchemes: { a } } })).toEqual([
    expect.stringMatching(`^hint: .* has no "${member}"`),
  ]);
});

describe('a key that JSON has twice', () => {
  test.each(['  ', '\t'])('is named at its second line, indented with %j', (indent) => {
    const lines = ['"openapi": "3.1.0",', '"info": {"title": "a: \\"b\\":"},', '"info": {"title": "c"}'];
    const spec = readSpec(`{\n${lines.map((line) => indent + line).join('\n')}\n}`);
    expect(spec.diagnostics).toMatchObject([
      { line: 4, message: expect.stringContaining('"info" is written twice') },
    ]);
    expect(spec.document.info.title).toBe('c');
  });

  test('is found in a minified file, however it is escaped', () => {
    expect(describeAll('{"openapi":"3.1.0","paths":{"/a":{"get":{}},"\\/a":{}}}')).toEqual([
      expect.stringContaining('"/a" is written twice'),
    ]);
  });

  test('loses nothing if the values are equal', () => {
    expect(diagnose('{"openapi":"3.1.0","openapi":"3.1.0"}')).toEqual([]);
  });
});

describe('a valid spec gets only a hint', () => {
  test.each<[string, object, RegExp]>([
    ['an unknown keyword in 3.1', withSchema({ maxLenght: 3 }, '3.1.0'), /"maxLength"/],
    ["an older draft's keyword in 3.1", withSchema({ nullable: 'perhaps' }, '3.1.0'), /true or false/],
    [
      'a member beside a $ref',
      withSchema({ items: { $ref: '#/components/schemas/Pot', tpye: 1 } }),
      /"type"/,
    ],
    [
      'the inside of an extension',
      withOperation({ 'x-codeSamples': [{ lang: 'Go', sorce: 'a' }] }),
      /"source"/,
    ],
    ['a misspelt tag', withOperation({ tags: ['Pot'] }, { tags: [{ name: 'pots' }] }), /"Pot".*"pots"/],
    [
      'a misspelt link',
      withOperation({
        operationId: 'getPot',
        responses: { 200: { links: { a: { operationId: 'getPto' } } } },
      }),
      /"getPot"/,
    ],
    ['a misspelt mark', withOperation({ 'x-role': 'ADMIN' }), /hides nothing.*"x-roles"/],
    ['a misspelt required name', withSchema({ properties: { name: {} }, required: ['nmae'] }), /"name"/],
    [
      'a misspelt scope',
      withOperation({ security: [{ oauth: ['pots:raed'] }] }, OAUTH),
      /scope of "oauth" is called "pots:raed".*"pots:read"/,
    ],
    [
      'a misspelt scope in Swagger',
      {
        swagger: '2.0',
        security: [{ oauth: ['raed'] }],
        securityDefinitions: { oauth: { type: 'oauth2', flow: 'application', scopes: { read: '' } } },
      },
      /"raed".*"read"/,
    ],
    [
      'a misspelt server variable',
      { servers: [{ url: 'https://{regoin}.example.com', variables: { region: { default: 'eu' } } }] },
      /"regoin" is not defined.*"region"/,
    ],
    [
      "an operation's undefined server variable",
      withOperation({ servers: [{ url: '{{baseUrl}}/v1' }] }),
      /"baseUrl" is not defined.*under "variables"/,
    ],
    [
      'a misspelt field in an encoding',
      {
        ...withSchema({ allOf: [ref('Pot'), { properties: { photo: {} } }] }),
        ...withMedia({ schema: ref('Pot'), encoding: { photo: {}, phtoo: {} } }),
      },
      /field of the body is called "phtoo".*"photo"/,
    ],
    ["YAML 1.1's boolean", withParameter({ required: 'yes' }), /Write true/],
  ])('for %s', (_name, spec, expected) => {
    expect(describeAll(spec)).toEqual([expect.stringMatching(expected)]);
    expect(diagnose(spec)[0].severity).toBe('hint');
  });
});

test('a member beside a $ref to a file gets only a hint', async () => {
  const site = createSite({
    'a.yaml': 'openapi: 3.0.3\npaths:\n  /pots:\n    get: { requestBody: { $ref: body.yaml, note: Mine } }',
    'body.yaml': 'description: A pot',
  });
  expect(report(await site.loadAll())).toMatch(/ hint {2}Unknown member "note"/);
});

describe('nothing is said', () => {
  test.each<[string, object]>([
    ['of types by other names', withSchema({ properties: { a: { type: 'long' }, b: { type: 'file' } } })],
    ['of "required" on a property', withSchema({ properties: { a: { required: true } } })],
    ['of a keyword from another version', withSchema({ const: 1, examples: [1], exclusiveMinimum: 0 })],
    ['of unset members', withSchema({ description: null, properties: [], extensions: null })],
    ["of a generator's own fields", withSchema({ exampleSetFlag: true, types: ['string'] })],
    ['of a path variable with no parameter', { paths: { '/pots/{id}': { get: {} } } }],
    [
      "of a variable's pattern",
      { paths: { '/{id:\\d{3}}': { get: { parameters: [{ name: 'id', in: 'path' }] } } } },
    ],
    [
      'of a scope that is listed, or is like none that is',
      { ...OAUTH, security: [{ oauth: ['pots:read', 'openid'] }] },
    ],
    ['of a number for text', { info: { title: 2024, version: 1.1 } }],
    ['of properties named like keywords', withSchema({ properties: { type: {}, $ref: {}, 'x-a': true } })],
    [
      "of a user's values",
      withMedia({ example: { gett: 1 }, schema: { default: { type: 3 } }, 'x-a': { in: 1 } }),
    ],
    [
      'of extensions among paths and statuses',
      { paths: { 'x-a': 1, '/a': { get: { responses: { 'x-b': 1, '4XX': {} } } } } },
    ],
    [
      'of a scheme named by URI',
      { openapi: '3.2.0', security: [{ 'https://example.com/auth#key': [] }, {}] },
    ],
    [
      'of Swagger as it is written',
      withOperation(
        {
          produces: ['a/b'],
          parameters: [{ name: 'a', in: 'formData', type: 'array', items: { type: 'string' } }],
        },
        { swagger: '2.0', host: 'a', securityDefinitions: { a: { type: 'basic' } }, security: [{ a: [] }] },
      ),
    ],
  ])('%s', (_name, spec) => expect(describeAll(spec)).toEqual([]));
});
