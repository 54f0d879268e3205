import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { joinOpenApiDocs } from '../../../plugin/pipeline/bridge';
import { createContentLoader } from '../../../plugin/pipeline/content';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import { createApiPageMD } from '../../../plugin/openapi-docs';
import { registerPluginMode } from '../../../plugin/openapi-docs/plugin-modes';
import { createSite } from '../../../plugin/publish/site';
import { fillOptions } from '../../support/documents';
import { createSite as createFolder, returning } from '../load/site';

const BRIDGED = { operationPages: 'openapi-docs' } as const;
const INFO = { title: 'Pets', version: '1' };
const PETS = {
  openapi: '3.1.0',
  info: INFO,
  paths: { '/pets': { get: returning({ type: 'string' }) }, '/vets': { get: returning({ type: 'string' }) } },
};

beforeEach(() => {
  registerPluginMode(fillOptions(BRIDGED));
  for (const level of ['warn', 'error'] as const) vi.spyOn(console, level).mockImplementation(() => {});
  return () => vi.restoreAllMocks();
});

/** A doc as the peer generates it and the docs plugin loads it. */
function generateDoc(permalink: string, operation = {}) {
  const api = { method: 'get', path: '/pets', info: INFO, ...returning({ type: 'string' }), ...operation };
  const page = { title: 'Pets', frontMatter: {}, api };
  const mdx = createApiPageMD(page);
  const frontMatter = { api: deflateSync(JSON.stringify(api)).toString('base64') };
  return { mdx, permalink, frontMatter, title: page.title, source: '@site/docs/pets.api.mdx' };
}

function loadInstance(specs: Record<string, object>, options = {}) {
  const siteDir = path.resolve(createFolder(specs).resolve('../..'));
  return createContentLoader(siteDir, createSite('/', fillOptions({ ...BRIDGED, ...options })))();
}

async function join(instances: object, docs: object[], docsPath = '/docs') {
  const loadedVersions = [{ isLast: true, path: docsPath, docs }];
  const allContent = { 'docusaurus-plugin-content-docs': { default: { loadedVersions } } };
  const data = new Map<string, string>();
  const actions = {
    createData: async (name, text) => (data.set(path.basename(name), text), name),
  };
  const contents = [];
  for (const id of Object.keys(instances)) {
    const joined = joinOpenApiDocs(instances, id, allContent);
    await joined.writePeerData?.(actions);
    contents.push(joined.instances[id]);
  }
  const published = contents
    .filter(({ site }) => site.options.operationPages === 'openapi-docs')
    .flatMap(({ publications }) => publications.flatMap(({ groups }) => groups));
  return {
    contents,
    routes: published.flatMap((group) => group.routes.map((route) => route.path)),
    written: [
      ...data.values(),
      ...published.map((group) =>
        JSON.stringify([group.navigation, group.routes.map((route) => route.buildPage())]),
      ),
    ].join('\n'),
    readData: ({ mdx }) => JSON.parse(data.get(/(\w+\.json)"/.exec(mdx)![1])!),
    report: contents.flatMap(({ diagnostics }) => diagnostics.map(formatDiagnostic)).join('\n'),
  };
}

describe('the generated page', () => {
  it("holds none of the responses, and keeps a callback's", () => {
    const respond = (description: string) => ({ responses: { 200: { description } } });
    const callbacks = { done: { '{$request.body#/url}': { post: respond('Callback accepted') } } };
    const { mdx } = generateDoc('/docs/pets', { ...respond('All the pets'), callbacks });
    expect(mdx).not.toContain('All the pets');
    expect(mdx.indexOf('Callback accepted')).toBeGreaterThan(mdx.indexOf('<BridgeResponses'));
  });

  it('leaves alone a description that quotes the components', () => {
    const description = '```\n</MethodEndpoint>\n<StatusCodes>\n  \n</StatusCodes>\n```';
    expect(generateDoc('/docs/pets', { description }).mdx).toContain(description);
  });
});

it('links the pages that exist, and lists no operation that has none', async () => {
  const content = await loadInstance({ 'pets.json': PETS });
  const { routes, written, report } = await join({ default: content }, [generateDoc('/docs/pets')]);
  expect(routes.filter((route) => route.startsWith('/api/pets'))).toEqual(['/api/pets', '/api/pets/use']);
  expect(written).toContain('"href":"/docs/pets"');
  expect(written).not.toMatch(/get-vets|\/vets/);
  expect(report).toContain('has no page for GET /vets');
});

it("gives a page its data from whichever instance has the spec, and the peer's responses if none has", async () => {
  const docs = [generateDoc('/docs/pets'), generateDoc('/docs/gone', { path: '/gone' })];
  const instances = {
    first: await loadInstance({}, { routeBasePath: 'first' }),
    second: await loadInstance({ 'pets.json': PETS }, { routeBasePath: 'second' }),
  };
  const { readData, report } = await join(instances, docs);
  expect(readData(docs[0])).toMatchObject({ kind: 'typed', guides: { client: '/second/guides/client' } });
  expect(readData(docs[1])).toEqual({ kind: 'plain', ...returning({ type: 'string' }) });
  expect(report.match(/GET \/gone of "Pets" 1 is in none/g)).toHaveLength(1);
});

it("passes over a doc whose `api` is not the peer's", async () => {
  const docs = ['v2', 7, null, { method: 'get' }].map((api) => ({
    ...generateDoc('/docs/x'),
    frontMatter: { api },
  }));
  expect((await join({ default: await loadInstance({}) }, docs)).report).toBe('');
});

it('publishes an API again only when its pages move', async () => {
  const content = await loadInstance({ 'pets.json': PETS });
  const publish = async (href: string) =>
    (await join({ default: content }, [generateDoc(href)])).contents[0].publications[0];
  const first = await publish('/docs/pets');
  expect(await publish('/docs/pets')).toBe(first);
  expect(await publish('/docs/moved')).not.toBe(first);
});

it.each([
  ['/api', '/api/reference/pets', true],
  ['/', '/api/Pets/list', true],
  ['/', '/api/pets-reference/list', false],
  ['/docs', '/docs/api/pets/list', false],
])('docs at %s with a page at %s overlap the default routes: %s', async (docsPath, href, overlaps) => {
  const { report } = await join(
    { default: await loadInstance({ 'pets.json': PETS }) },
    [generateDoc(href)],
    docsPath,
  );
  expect(report.includes('would hide each other')).toBe(overlaps);
});

it('refuses a spec that the filter would change, unless the audience sees it all', async () => {
  const specs = {
    'pets.json': { ...PETS, paths: { '/pets': { 'x-internal': true, ...PETS.paths['/pets'] } } },
  };
  expect((await loadInstance(specs)).diagnostics).toMatchObject([{ severity: 'error' }]);
  expect(await loadInstance(specs, { audience: { internal: true } })).toMatchObject({
    diagnostics: [],
    rawFiles: { files: [] },
  });
});
