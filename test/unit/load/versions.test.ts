import { describe, expect, it } from 'vitest';
import { readDocument, readSpec } from '../../support/documents';

describe('Swagger 2.0', () => {
  const document = readDocument(`
swagger: 2.0
host: pets.example.com
basePath: /v1/
schemes: [https]
produces: [application/json]
securityDefinitions:
  login: { type: basic }
  oauth: { type: oauth2, flow: accessCode, authorizationUrl: /a, tokenUrl: /t, scopes: { read: Read } }
parameters:
  ids: { name: ids, in: query, type: array, items: { type: integer } }
paths:
  /pets/{id}:
    parameters: [{ $ref: '#/parameters/ids' }]
    put:
      consumes: [application/xml]
      parameters:
        - { name: tags, in: query, type: array, collectionFormat: multi }
        - { name: sizes, in: query, type: array, collectionFormat: pipes }
        - { name: pet, in: body, required: true, schema: { type: object } }
      responses:
        200: { schema: { type: object }, examples: { application/json: { id: 1 } }, headers: { Rate: { type: integer } } }
        204: { description: Nothing }
    post:
      parameters: [{ name: photo, in: formData, type: file, required: true }]`);
  const [put, post] = document.operations;

  it('joins scheme, host and base path', () => {
    expect(document).toMatchObject({ specVersion: '2.0', servers: [{ url: 'https://pets.example.com/v1' }] });
  });

  it('turns collection formats into styles, and declares each path variable', () => {
    expect(put.parameters.map(({ name, style, explode }) => [name, style, explode])).toEqual([
      ['id', 'simple', false],
      ['ids', 'form', false],
      ['tags', 'form', true],
      ['sizes', 'pipeDelimited', false],
    ]);
  });

  it('makes request bodies of body and form parameters', () => {
    expect(put.requestBody).toMatchObject({ required: true, content: [{ mediaType: 'application/xml' }] });
    const [{ mediaType, schema }] = post.requestBody.content;
    expect([mediaType, schema.required]).toEqual(['multipart/form-data', ['photo']]);
    expect(schema.properties.get('photo')).toMatchObject({ types: ['string'], format: 'binary' });
  });

  it('gives a response its media types, examples and headers', () => {
    expect(put.responses).toMatchObject([
      {
        content: [{ mediaType: 'application/json', examples: [{ value: { id: 1 } }] }],
        headers: [{ schema: { types: ['integer'] } }],
      },
      { status: '204', content: [] },
    ]);
  });

  it('renames security schemes and flows', () => {
    expect(document.securitySchemes).toMatchObject([
      { kind: 'http', scheme: 'basic' },
      { flows: [{ kind: 'authorizationCode', tokenUrl: '/t' }] },
    ]);
  });
});

describe('OpenAPI 3.2', () => {
  const { tags, operations, servers } = readDocument(`
openapi: 3.2.0
servers: [{ url: 'https://{region}.example.com/', variables: { region: { default: eu } } }]
tags: [{ name: cats, summary: Cats, parent: pets }, { name: pets }]
paths:
  /pets:
    query:
      parameters:
        - name: q
          in: querystring
          content: { application/x-www-form-urlencoded: { schema: { required: [a], properties: { a: {}, b: {} } } } }
      responses:
        2xx:
          content: { application/jsonl: { $ref: '#/components/mediaTypes/Lines' } }
          links: { copy: { operationId: copy, parameters: { id: $response.body#/id } } }
    additionalOperations:
      COPY: { operationId: copy, callbacks: { done: { '{$request.body#/url}': { post: {} } } } }
components:
  mediaTypes:
    Lines: { itemSchema: { type: object }, examples: { one: { dataValue: { id: 1 } } } }`);

  it('reads nested tags, server variables and the new methods', () => {
    expect(tags[0]).toEqual({ name: 'cats', title: 'Cats', parent: 'pets' });
    expect(servers).toMatchObject([{ url: 'https://eu.example.com' }]);
    expect(operations.map(({ method }) => method)).toEqual(['QUERY', 'COPY']);
  });

  it('spreads a form querystring into parameters', () => {
    expect(operations[0].parameters).toMatchObject([
      { name: 'a', in: 'query', required: true },
      { name: 'b', required: false },
    ]);
  });

  it('reads streamed items from a shared media type', () => {
    expect(operations[0].responses[0]).toMatchObject({
      status: '2XX',
      content: [
        { streamed: true, schema: { types: ['object'] }, examples: [{ name: 'one', value: { id: 1 } }] },
      ],
    });
  });

  it('resolves links, and takes no path variable from a callback', () => {
    expect(operations[0].responses[0].links[0].target).toBe(operations[1].pointer);
    expect(operations[1].callbacks).toMatchObject([
      { name: 'done', operation: { method: 'POST', parameters: [] } },
    ]);
  });
});

describe('a schema', () => {
  it.each([
    [{ type: ['string', 'null'] }, { types: ['string'], nullable: true }],
    [{ type: 'null' }, { types: [], nullable: true }],
    [
      { enum: ['a', null], 'x-enum-varnames': ['A'] },
      { enum: [{ value: 'a', name: 'A' }], nullable: true },
    ],
    [{ const: 0 }, { enum: [{ value: 0 }] }],
    [
      { minimum: 1, exclusiveMinimum: true, maxLength: '5' },
      { constraints: { exclusiveMinimum: 1, maxLength: 5 } },
    ],
    [{ type: 'Long' }, { types: ['integer'], format: 'int64' }],
    [{ type: ' ｏｂｊｅｃｔ. ' }, { types: ['object'] }],
    [
      { type: 'string', enum: [1], example: 1 },
      { enum: [{ value: '1' }], examples: ['1'] },
    ],
    [{ properties: { a: { required: true }, b: null } }, { required: ['a'] }],
    [{ items: [{ type: 'string' }] }, { prefixItems: [{ types: ['string'] }] }],
    [{ contentMediaType: 'image/png' }, { format: 'binary' }],
    [{ additionalProperties: false }, { additionalProperties: false }],
    [false, { not: {} }],
  ])('%j is narrowed', (schema, expected) => {
    expect(readDocument({ components: { schemas: { A: schema } } }).schemas.get('A')).toMatchObject(expected);
  });
});

it('warns once of a duplicate operationId, with its lines', () => {
  const { diagnostics } = readSpec(
    'openapi: 3.0.0\npaths:\n  /a:\n    get: { operationId: a }\n    put: { operationId: a }\n    post: { operationId: a }',
  );
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 5, column: 12 }]);
  expect(diagnostics[0].message).toMatch(/GET \/a .* line 6/);
});
