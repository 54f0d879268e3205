import { describe, expect, it } from 'vitest';
import { buildApi } from '../../../plugin/model';
import { matchPages } from '../../../plugin/openapi-docs/match';
import { getApiSettings } from '../../../plugin/options';
import { fillOptions, readSpec } from '../../support/documents';

const OK = { responses: { 200: { description: 'OK' } } };
const INFO = { title: 'Pets', version: '1' };

function createSource(file: string, document: object, settings = {}) {
  const spec = { ...readSpec({ info: INFO, paths: { '/pets': { get: OK } }, ...document }), file };
  return { spec, api: buildApi(spec, { ...getApiSettings(fillOptions(), spec.id), ...settings }).api };
}

const createPage = (operation = {}, title = '') => ({
  title,
  operation: { method: 'get', path: '/pets', info: INFO, ...operation },
});

/** For each page, the file and path of its operation, or else why it has none. */
function match(pages, sources) {
  return [...matchPages(pages, sources).values()].map((it) =>
    it.kind === 'found'
      ? `${sources.find(({ api }) => api.operations.includes(it.operation)).spec.file} ${it.operation.path}`
      : it.kind,
  );
}

describe('specs that share a method and path', () => {
  const returning = (name: string) => ({
    paths: {
      '/pets': {
        get: {
          responses: { 200: { content: { '*/*': { schema: { $ref: `#/components/schemas/${name}` } } } } },
        },
      },
    },
    components: { schemas: { [name]: { type: 'object', properties: { id: { type: 'string' } } } } },
  });

  it.each([
    ['title', { info: { ...INFO, title: 'Vets' } }, { info: { ...INFO, title: 'Vets' } }],
    ['version', { info: { ...INFO, version: '2' } }, { info: { ...INFO, version: 2 } }],
    ['operation id', { paths: { '/pets': { get: { ...OK, operationId: 'all' } } } }, { operationId: 'all' }],
    [
      'server',
      { servers: [{ url: 'http://localhost:81/' }] },
      { servers: [{ url: 'http://localhost:81/' }] },
    ],
    [
      'schema',
      returning('Cat'),
      { responses: { 200: { content: { '*/*': { schema: { title: 'Cat' } } } } } },
    ],
  ])('are told apart by their %s', (_, document, operation) => {
    const sources = [createSource('a', {}), createSource('b', document)];
    expect(match([createPage(operation)], sources)).toEqual(['b /pets']);
  });

  it('are not guessed at when nothing tells them apart', () => {
    expect(match([createPage()], [createSource('a', {}), createSource('b', {})])).toEqual(['ambiguous']);
  });

  it('do not lend their types to a spec of another title', () => {
    expect(match([createPage({ info: { title: 'Vets' } })], [createSource('a', {})])).toEqual(['missing']);
  });
});

describe('versions', () => {
  const older = createPage({ info: { ...INFO, version: '0' } });

  it('a page outlives a new version number', () => {
    expect(match([older], [createSource('a', {})])).toEqual(['a /pets']);
  });

  it("an older version's page does not show the newer's types when both have pages", () => {
    expect(match([older, createPage()], [createSource('a', {})])).toEqual(['missing', 'a /pets']);
  });
});

it('finds an API that the options give another title', () => {
  expect(match([createPage()], [createSource('a', {}, { title: 'Animals' })])).toEqual(['a /pets']);
});

it('finds a webhook by its id, its summary or its name', () => {
  const webhooks = {
    born: { post: { ...OK, operationId: 'onBirth' } },
    sold: { post: { ...OK, summary: 'A "pet" was sold' } },
    'pet.lost': { post: OK },
  };
  const event = { method: 'event', path: 'webhook' };
  const pages = [
    createPage({ ...event, operationId: 'onBirth' }, 'onBirth'),
    createPage(event, "A 'pet' was sold"),
    createPage(event, 'pet.lost'),
    createPage(event, 'pet.found'),
  ];
  expect(match(pages, [createSource('a', { webhooks })])).toEqual([
    'a born',
    'a sold',
    'a pet.lost',
    'missing',
  ]);
});
