import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadSpecFile, readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';
import { findPublished, publishSite } from './published';
import { serve } from './servers';
import { createSite, ref, report, returning, specReturning } from './site';

const HIDDEN = { 'x-internal': true };
const PETS = specReturning({ type: 'string' });
const NO_CODE = { languages: [] };
const withPaths = (paths: object, schemas: object = {}) => ({ ...PETS, paths, components: { schemas } });
const describing = (description: string, more: object = {}) =>
  withPaths({ '/pets': { get: { description } }, ...more });
const HIDING = describing('Pets', { '/zq': { get: HIDDEN } });

async function expectNoLeak(files: Record<string, string | object>, options: object = {}) {
  const result = await publishSite(files, { ...NO_CODE, ...options });
  expect([findPublished(result.published, /zq/i), result.errors]).toEqual([[], '']);
  return result;
}

describe('a marked document', () => {
  it('hides its older versions too, and its options are no mistake', async () => {
    const files = { 'zq.json': { ...PETS, 'x-roles': 'ADMIN' }, 'zq@1.json': PETS, 'pets.json': PETS };
    const { content } = await expectNoLeak(files, { audience: {}, apis: { zq: { title: 'Zq' } } });
    expect([content.specs.map(({ id }) => id), content.hiddenIds]).toEqual([['pets'], ['zq', 'zq-1']]);
    expect(content.diagnostics).toMatchObject([{ severity: 'hint', file: 'static/specs/zq.json' }]);
  });

  it('is published for an audience that may see it', async () => {
    const { content } = await publishSite(
      { 'a.json': { ...PETS, ...HIDDEN } },
      { audience: { internal: true } },
    );
    expect(content.specs[0].document.operations).toHaveLength(1);
  });
});

describe('a $ref brings nothing back', () => {
  const inner = { properties: { address: { description: 'zq', properties: { zq: {} } } } };
  const using = ($ref: string, schemas: object = {}) =>
    withPaths({ '/a': { get: returning({ properties: { id: {}, zqHome: { $ref } } }) } }, schemas);
  const marking = (target: string) => ({ overlay: '1.1.0', actions: [{ target, update: HIDDEN }] });

  it.each([
    ['a marked file', { 'a.json': using('b.json#/B'), 'b.json': { ...HIDDEN, B: inner } }],
    [
      'a marked schema of another file',
      { 'a.json': using('b.json#/B/properties/address'), 'b.json': { B: { ...HIDDEN, ...inner } } },
    ],
    [
      'a hidden API',
      {
        'a.json': using('b.json#/components/schemas/B'),
        'b.json': { ...withPaths(PETS.paths, { B: inner }), info: HIDDEN },
      },
    ],
    [
      'a file that is marked where it is named',
      {
        'a.json': using('b.json#/properties/address', { Zq: { $ref: 'b.json', ...HIDDEN } }),
        'b.json': inner,
      },
    ],
    [
      'a file that an overlay of the spec marks',
      {
        'a.json': using('b.json#/properties/address', { Zq: { $ref: 'b.json' } }),
        'b.json': inner,
        'a.overlay.json': marking('$.components.schemas.Zq'),
      },
    ],
    [
      'a schema that an overlay removes',
      {
        'a.json': using(ref('Zq/properties/address').$ref, { Zq: inner }),
        'a.overlay.json': { overlay: '1.1.0', actions: [{ target: '$..Zq', remove: true }] },
      },
    ],
    [
      'an operation with a hidden tag, as a response or a text',
      {
        'a.json': {
          ...withPaths({
            '/a': {
              get: {
                description: { $ref: '#/paths/~1zq/get/summary' },
                responses: { 200: { $ref: '#/paths/~1zq/get/responses/200' } },
              },
            },
            '/zq': { get: { summary: 'zq', tags: ['zq'], ...returning(inner) } },
          }),
          tags: [{ name: 'zq', ...HIDDEN }],
        },
      },
    ],
  ])('from %s', async (_name, files) => {
    expect((await expectNoLeak(files)).content.specs[0].document.operations).toHaveLength(1);
  });

  it('but a file that a hidden part and a public one share stays', async () => {
    const reply = { $ref: 'reply.json' };
    const paths = { '/a': { get: { responses: { 200: reply, 500: { ...reply, ...HIDDEN } } } } };
    const { content } = await expectNoLeak({
      'a.json': withPaths(paths),
      'reply.json': { description: 'OK' },
    });
    expect(content.specs[0].document.operations[0].responses).toMatchObject([{ description: 'OK' }]);
  });
});

describe('an older version', () => {
  const debug = { name: 'zqDebug', in: 'query' };
  const current = withPaths(
    {
      '/v2/orders/{orderId}': { get: { parameters: [{ ...debug, ...HIDDEN }], ...returning(ref('Order')) } },
      '/v2/zq': { get: HIDDEN },
      '/v2/zq-moved': { post: { operationId: 'zqReset', ...HIDDEN } },
    },
    {
      Base: { properties: { zqMargin: HIDDEN } },
      Order: { allOf: [ref('Base'), { properties: { id: {} } }] },
    },
  );
  const order = {
    required: ['zqMargin'],
    properties: { id: {}, zqMargin: {} },
    example: { id: 1, zqMargin: 2 },
  };
  const olderPaths = (get: object) => ({
    '/v1/orders/{id}': { parameters: [debug], get },
    '/v1/zq': { get: {} },
    '/zq-reset': { post: { operationId: 'zqReset' } },
  });

  it.each([
    ['other paths and names', withPaths(olderPaths(returning(ref('OrderDto'))), { OrderDto: order })],
    ['Swagger 2.0', { swagger: '2.0', paths: olderPaths({ responses: { 200: { schema: order } } }) }],
  ])('loses what the current one hides, though it has %s', async (_name, older) => {
    const { published } = await expectNoLeak({ 'a.json': current, 'a@1.json': older });
    expect(published.get('api/a-1/downloads/a-1.json')).toContain('"id": 1');
  });

  it('loses what a version between hid, which the current one no longer has', async () => {
    const older = describing('Pets', { '/zq': { get: {} } });
    await expectNoLeak({ 'a.json': PETS, 'a@2.json': HIDING, 'a@1.json': older });
  });

  it('keeps in a parent the field that only one of its children hides', async () => {
    const version = (cost: object) =>
      withPaths(
        {
          '/a': { get: returning({ allOf: [ref('Base'), { properties: { cost } }] }) },
          '/b': { get: returning(ref('Base')) },
        },
        { Base: { properties: { id: {}, cost: {} } } },
      );
    const { published } = await publishSite({ 'a.json': version(HIDDEN), 'a@0.json': version({}) }, NO_CODE);
    expect(published.get('api/a/changelog.md')).toContain('No changes.');
    expect(published.get('api/a-0/get-a.md')).not.toContain('cost');
  });

  it('is not published while the current one cannot be read', async () => {
    const { content } = await publishSite({ 'a.json': '{', 'a@1.json': PETS }, NO_CODE);
    expect(content.specs).toEqual([]);
  });

  it('keeps what was really removed, though a hidden part has its name or its type', async () => {
    const version = (cost: object, product: object, paths: object) =>
      withPaths(
        {
          '/orders': { get: returning({ properties: { id: {}, cost } }) },
          '/products': { get: returning({ properties: { id: {}, ...product } }) },
          ...paths,
        },
        { Address: { properties: { street: {} } } },
      );
    const { published } = await publishSite(
      {
        'a.json': version(HIDDEN, {}, { '/audit': { get: { ...HIDDEN, ...returning(ref('Address')) } } }),
        'a@1.json': version({}, { cost: {} }, { '/homes': { get: returning(ref('Address')) } }),
      },
      NO_CODE,
    );
    const changelog = published.get('api/a/changelog.md');
    expect(changelog.match(/\/(orders|products|homes|audit)\b/g).sort()).toEqual(['/homes', '/products']);
    expect(published.get('api/a-1/downloads/a-1.json')).toContain('street');
  });
});

describe('raw files', () => {
  const OTHERS = { 'a.json.bak': '{}', 'notes.txt': 'Notes', '../logo.svg': '<svg/>' };

  it.each([
    ['nothing is hidden', { 'a.json': PETS }, {}, ['specs/a.json', 'specs/a.json.bak', 'specs/notes.txt']],
    ['a part is hidden', { 'a.json': HIDING }, {}, []],
    ['a spec cannot be read', { 'a.json': '{' }, {}, []],
    ['an option replaces the servers', { 'a.json': PETS }, { apis: { a: { servers: ['/v1'] } } }, []],
    ['a version has no pages', { 'a.json': PETS, 'a@1.json': PETS }, { changelogOnly: true }, []],
  ])('when %s', async (_name, files, options, raw) => {
    expect((await publishSite({ ...files, ...OTHERS }, { ...NO_CODE, ...options })).raw).toEqual([
      ...raw,
      'logo.svg',
    ]);
  });

  it('that a published text links to stay, unless they are specs', async () => {
    const text = '[Terms](/specs/our%20terms.pdf) ![Flow](flow.svg) [Source](/specs/a.json)';
    const spec = describing(text, { '/zq': { get: { ...HIDDEN, description: '![a](/specs/zq.svg)' } } });
    const files = { 'a.json': spec, 'our terms.pdf': 'Terms', 'flow.svg': 'The flow', 'zq.svg': 'zq' };
    const { raw, published } = await expectNoLeak(files);
    expect([raw, [...published.values()].includes('The flow')]).toEqual([['specs/our terms.pdf'], true]);
    expect(published.get('/api/a/get-pets')).not.toContain('/specs/a.json');
  });

  it.each([
    '![a](/img/zq.svg)',
    'See\n/img/zq.svg.',
    '![a](../img/zq.svg)',
    '<a href="https://docs.example.com/img/zq.svg?v=1">a</a>',
    '[a](/img/z%71.svg)',
  ])('that only a hidden part names go, wherever they lie in static/: %j', async (description) => {
    const spec = describing('![a](/other/img/a.svg)', { '/zq': { get: { ...HIDDEN, description } } });
    const files = {
      'a.json': spec,
      '../img/zq.svg': '',
      '../other/img/zq.svg': '',
      '../../build/a.html': description,
    };
    expect((await publishSite(files, NO_CODE)).raw).toEqual(['other/img/zq.svg']);
  });

  it('go if only a fetched spec, a removed part, a hidden API or an unpublished note names them', async () => {
    const hiding = describing('Pets', { '/zq': { get: { ...HIDDEN, externalDocs: { url: '/zq1.pdf' } } } });
    const { origin } = await serve(() => hiding);
    const files = {
      'a.json': describing('Pets', { '/zq': { $ref: '../shared/path.json' } }),
      'a.overlay.json': { overlay: '1.1.0', actions: [{ target: "$.paths['/zq']", remove: true }] },
      '../shared/path.json': { get: { description: '![a](zq2.svg)' } },
      'b.json': { ...describing('[a](/zq3.pdf)'), ...HIDDEN },
      '../../api-notes/b/index.md': '<img src="/zq4.svg" />',
      ...Object.fromEntries(
        ['zq1.pdf', 'shared/zq2.svg', 'zq3.pdf', 'zq4.svg'].map((it) => [`../${it}`, '']),
      ),
    };
    expect((await expectNoLeak(files, { apis: { c: { url: origin } } })).raw).toEqual([]);
  });

  it('that a hidden part names stay if the site or a published part needs them too', async () => {
    const names = ['spec', 'navbar', 'doc', 'partial', 'page', 'style', 'static'].map(
      (it) => `img/${it}.svg`,
    );
    const kept = [...names, 'robots.txt', 'CNAME'];
    const description = `${names.map((it) => `![a](/${it})`)} Serves /robots.txt for a CNAME.`;
    const files = {
      'a.json': describing('![a](/img/spec.svg)', { '/zq': { get: { ...HIDDEN, description } } }),
      ...Object.fromEntries(kept.map((it) => [`../${it}`, ''])),
      '../img/a.html': '<img src="static.svg">',
      '../../handbook/start/a.md': '![a](/img/doc.svg)',
      '../../handbook/_parts/b.mdx': "require('@site/static/img/partial.svg')",
      '../../src/pages/index.tsx': "useBaseUrl('img/page.svg')",
      '../../src/css/a.css': 'url(../../static/img/style.svg)',
    };
    const docs = { docs: { default: [{ source: '@site/handbook/start/a.md' }] } };
    expect((await publishSite(files, NO_CODE, docs)).raw).toEqual([...kept, 'img/a.html']);
  });

  it("of the site stay, if the specs' folder is all of static/", async () => {
    const spec = describing('Pets', { '/zq': { get: { ...HIDDEN, description: '![a](zq.svg)' } } });
    const files = {
      '../a.json': spec,
      '../a.json.bak': 'zq',
      '../zq.svg': 'zq',
      '../logo.svg': '',
      '../.nojekyll': '',
    };
    expect((await expectNoLeak(files, { path: 'static' })).raw).toEqual(['logo.svg', '.nojekyll']);
  });
});

describe('a near miss of a mark', () => {
  const PARTNER = { roles: ['PARTNER'] };
  it.each([
    [{ 'x-interal': true }, undefined, 'error'],
    [{ 'X-Internal': true }, undefined, 'error'],
    [{ x_internal: 'yes' }, undefined, 'error'],
    [{ internal: true }, undefined, 'error'],
    [{ 'x-interal': false }, undefined, 'hint'],
    [{ 'x-interal': true }, { internal: true }, 'hint'],
    [{ 'x-permissions': ['audit'] }, PARTNER, 'error'],
    [{ 'x-permisions': ['audit'] }, PARTNER, 'error'],
    [{ 'x-permissions': ['audit'] }, undefined, 'hint'],
    [{ 'x-permissions': ['audit'], 'x-roles': 'PARTNER' }, PARTNER, 'hint'],
    [{ 'x-role': 'PARTNER' }, PARTNER, 'hint'],
    [{ 'x-rules': ['a'], 'x-interval': 5, 'x-external': true, 'x-internal-id': 'a' }, PARTNER, undefined],
    [{ responses: { 200: { headers: { 'X-Role': {} } } } }, PARTNER, undefined],
  ])('%j for the audience %j is %s', (get, audience, severity) => {
    const { diagnostics } = readSpec({ paths: { '/a': { get } } }, { audience });
    expect(diagnostics.map((it) => it.severity)).toEqual(severity ? [severity] : []);
  });

  it('at the top of a file that a $ref points into is an error', async () => {
    const files = { 'a.json': specReturning({ $ref: 'b.yaml#/B' }), 'b.yaml': 'B: {}\nx-intenal: true' };
    expect(report(await createSite(files).loadAll())).toMatch(/^\S+b.yaml:2:1 {2}error/);
  });
});

describe('a file that a spec names', () => {
  const sampling = ($ref: string) =>
    withPaths({ '/a': { get: { 'x-codeSamples': [{ lang: 'sh', source: { $ref } }] } } });

  it.each([
    '../../.env',
    '../../.git/config',
    '%2Esecrets/key',
    '../../docusaurus.config.ts',
    '../../../key',
  ])('is not read from %s, as a sample or as an image', async (name) => {
    const file = decodeURIComponent(name);
    const files = {
      'a.json': sampling(name),
      'b.json': describing(`![a](${name}.svg)`),
      [file]: 'zq',
      [`${file}.svg`]: 'zq',
    };
    const { content } = await expectNoLeak(files, { audience: {} });
    expect(content.diagnostics.map(({ file }) => file)).toEqual([
      'static/specs/a.json',
      'static/specs/b.json',
    ]);
  });

  it("is judged by where its link leads, and pnpm's store is no secret", async () => {
    const store = '../../node_modules/.pnpm/shared/sample.sh';
    const site = createSite({
      'a.json': sampling('a.sh'),
      'b.json': sampling('b.sh'),
      '../../.env': 'zq',
      [store]: 'curl',
    });
    symlinkSync(site.resolve('../../.env'), site.resolve('a.sh'));
    symlinkSync(site.resolve(store), site.resolve('b.sh'));
    const { specs } = await site.loadAll();
    expect(specs.map(({ document }) => document.operations[0].codeSamples[0]?.source)).toEqual([
      undefined,
      'curl',
    ]);
  });

  it('is read beside a spec that the command line names in a dot-folder', async () => {
    const site = createSite({ '../../.api/a.json': sampling('a.sh'), '../../.api/a.sh': 'curl' });
    expect(await site.loadFile(site.resolve('../../.api/a.json'))).toMatchObject({
      spec: { diagnostics: [] },
    });
  });

  it('is found from the file that names it', async () => {
    const portal = publishInPortal(
      await loadSpecFile('test/fixtures/cases/files/two-images/api.yaml'),
      NO_CODE,
    );
    for (const name of ['orders', 'billing']) {
      const url = (await portal.render(name)).$('img').attr('src');
      expect(String(portal.readFile(url))).toContain(`ZQ${name}`);
    }
  });

  it('is found from a Markdown file and from an overlay, however it is written', async () => {
    const text = '![a](<my flow.svg>) <img src="b.png"> ![c][c] `![d](b.png)`\n\n[c]: c.gif';
    const actions = [{ target: '$.paths.*.get', update: { description: '![e](b.png)' } }];
    const { published } = await publishSite(
      {
        'a.json': { ...PETS, info: { title: 'A', description: { $ref: 'the docs/intro.md' } } },
        'the docs/intro.md': text,
        ...Object.fromEntries(
          ['the docs/my flow.svg', 'the docs/b.png', 'the docs/c.gif', '../../edits/b.png', 'b.png'].map(
            (it) => [it, it],
          ),
        ),
        '../../edits/a.json': { overlay: '1.1.0', actions },
      },
      { ...NO_CODE, apis: { a: { overlays: ['edits/a.json'] } } },
    );
    const images = [...published].filter(([name]) => /^api.*\.(svg|png|gif)$/.test(name)).map(([, it]) => it);
    expect(images).toEqual(['the docs/my flow.svg', 'the docs/b.png', 'the docs/c.gif', '../../edits/b.png']);
    expect(published.get('api/a/downloads/a.json')).toContain('`![d](b.png)`');
  });
});
