import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const publish = (spec: object | string, options = {}) =>
  publishInPortal(readSpec(spec), { languages: [], ...options });
const kilns = publish(readFileSync('test/fixtures/kilns.yaml', 'utf8'));
const info = { title: 'Test', version: '1' };

describe('an operation', async () => {
  const page = await kilns.render('book-firing');
  const twin = kilns.readTwin('book-firing');

  test('names every type that a success may have', () => {
    expect(page.listTexts('dd')[0]).toBe('Firing or Ticket');
    expect(twin).toContain('Returns `Firing` or `Ticket`');
  });

  test('shows its deprecation, with the text and the date', () => {
    expect(page.readText('header')).toBe('Book firing deprecated ends 2027-06-30 Partners');
    expect(page.readText('.alert--warning')).toBe('Use plans instead.');
    expect(twin).toContain(
      '**Ends 2027-06-30.** **Partners.**\n\nUse [plans](/portal/api/spec/list-plans) instead.',
    );
  });

  test.each([
    'https://upload.example.test',
    'Takes large files',
    'Firings, Billing',
    'ids=1,2',
    'Two kilns',
    'https://example.test/ids.txt',
    'hues=teal&hues=rust',
    'May be empty.',
    'SHA-256 of the file.',
    'Booked',
    'The slot is yours.',
    'firing = $response.body#/id',
    'onCool',
  ])('has %j on its page and in its twin', (text) => {
    expect(page.readText()).toContain(text);
    expect(twin).toContain(text);
  });
});

test('badges show in lists and in the sidebar, and a tag of the kind badge is no category', async () => {
  expect((await kilns.render('')).listTexts('#tag-firings ~ ul li')[1]).toContain('List plans Pro Alpha');
  const categories = kilns.navigation.sidebar.filter(({ label }) => typeof label === 'string');
  expect(categories.map(({ label }) => label)).toEqual(['Rate limits', 'Firings', 'Billing']);
  expect(categories[1]).toMatchObject({
    items: [{ deprecated: true }, { badges: [{ label: 'Pro', color: '#8a2be2' }, { label: 'Alpha' }] }],
  });
});

describe('the overview', () => {
  test('labels the contact, the licence and the terms', async () => {
    expect((await kilns.render('')).readText('dl')).toContain(
      'Contact Kiln team · kilns@example.testLicence Apache License 2.0 (Apache-2.0)Terms of service https://example.test/terms',
    );
  });

  test('has a table of contents whose every link has a target', async () => {
    const page = await kilns.render('');
    const links = page.listLinks('nav details a');
    expect(links).toEqual([
      '#paging',
      '#authentication',
      '#tag-rate-limits',
      '#tag-firings',
      '#tag-billing',
      '#tag-partners',
    ]);
    expect(links.filter((link) => page.$(link).length !== 1)).toEqual([]);
  });

  test('folds a long description between two blocks, and loses none of it', async () => {
    const description = `Short start.\n\n# Limits\n\n${'- A long line about the limits.\n'.repeat(60)}\nThe end.`;
    const page = await publish({ info: { ...info, description } }).render('');
    expect(page.readText('details')).toMatch(/^Read the rest of the introduction ?Limits A long.*The end\.$/);
    expect(page.readText()).toContain('Short start.');
  });

  test("gives an author's heading another anchor than the page's own, and links to the author's", async () => {
    const description = '[Keys](#authentication)\n\n# Authentication';
    const components = { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } };
    const page = await publish({ info: { ...info, description }, components }).render('');
    expect(
      page
        .$('h2')
        .toArray()
        .map(({ attribs }) => attribs.id),
    ).toEqual(['authentication-2', 'authentication']);
    expect(page.listLinks('p a')).toEqual(['#authentication-2']);
  });
});

test.each([
  ['#operation/addPet', '/portal/api/spec/add-pet'],
  ['#tag/Pet-shop/operation/addPet', '/portal/api/spec/add-pet'],
  ['#tag/Pet-shop/paths/~1pets/post', '/portal/api/spec/add-pet'],
  ['#/Pet%20shop/addPet', '/portal/api/spec/add-pet'],
  ['#tag/Pet-shop', '/portal/api/spec#tag-pet-shop'],
  ['#section/Rate-Limits', '/portal/api/spec#rate-limits'],
  ['#/components/schemas/Pet', '/portal/api/spec/types/pet'],
  ['#notes', '#notes'],
  ['/docs/guides#top', '/portal/docs/guides#top'],
  ['/portal/docs/guides', '/portal/docs/guides'],
  ['add-pet', '/portal/api/spec/add-pet'],
  ['#operation/hidden', undefined],
  ['/api/charges', undefined],
])('a link to %s leads to %s', async (url, target) => {
  const portal = publish({
    info: { ...info, description: '# Rate limits' },
    paths: {
      '/pets': {
        get: { operationId: 'listPets', description: `[A link](${url})\n\n## Notes` },
        post: { operationId: 'addPet', tags: ['Pet shop'] },
      },
    },
    components: { schemas: { Pet: { type: 'object', properties: { name: { type: 'string' } } } } },
  });
  expect((await portal.render('list-pets')).listLinks('p a')[0]).toBe(target);
  expect(portal.readTwin('list-pets')).toContain(target ? `[A link](${target})` : '\n\nA link\n');
});

test.each([
  [{}, 'Zoo: Put b, Get b, Get c; Ark: Get c'],
  [{ operations: 'path', tags: 'title' }, 'Ark: Get c; Zoo: Get b, Put b, Get c'],
  [{ operations: 'method' }, 'Zoo: Get b, Get c, Put b; Ark: Get c'],
  [{ operations: 'title' }, 'Zoo: Get b, Get c, Put b; Ark: Get c'],
])('sort: %j orders the tags as %s', (sort, order) => {
  const paths = {
    '/b': { put: { summary: 'Put b', tags: ['Zoo'] }, get: { summary: 'Get b', tags: ['Zoo'] } },
    '/c': { get: { summary: 'Get c', tags: ['Zoo', 'Ark'] } },
  };
  const { tags } = publish({ info, paths }, { sort }).api;
  expect(
    tags.map((tag) => `${tag.title}: ${tag.operations.map(({ title }) => title).join(', ')}`).join('; '),
  ).toBe(order);
});

test('a guide of the site gains the base URL', async () => {
  const portal = publish({ info, paths: { '/a': { get: {} } } }, { guides: { server: '/docs/guides' } });
  expect((await portal.render('get-a')).listLinks('nav:last-child a')).toContain('/portal/docs/guides');
});

test('no URL of a spec that could run a script becomes a link or an image', async () => {
  const url = ' JavaScript:run()';
  const portal = publish({
    info: {
      ...info,
      termsOfService: url,
      license: { name: 'L', url },
      contact: { url },
      'x-logo': { url, href: url },
    },
    externalDocs: { url },
    paths: {
      '/a': {
        get: {
          externalDocs: { url },
          parameters: [{ name: 'q', in: 'query', examples: { a: { externalValue: url } } }],
        },
      },
    },
  });
  for (const page of await Promise.all(['', 'get-a'].map(portal.render)))
    expect(page.$('[href*="run"], [src*="run"]').length).toBe(0);
});

test('required parameters come first, and the rest keep their order', async () => {
  const parameters = ['c', 'b', 'a'].map((name) => ({ name, in: 'query', required: name === 'a' }));
  const page = await publish({ info, paths: { '/a': { get: { parameters } } } }).render('get-a');
  expect(page.listTexts('li[id^=query] a')).toEqual(['a', 'c', 'b']);
});

test('a large API with no tags is grouped by its paths, and lists each operation once', async () => {
  const paths = Object.fromEntries(
    Array.from({ length: 32 }, (_, index) => [
      `/v1/${index % 2 ? 'payment_intents' : 'charges'}/a${index}`,
      { get: {} },
    ]),
  );
  const page = await publish({ info, paths }).render('');
  expect(page.listTexts('h2')).toEqual(['Charges', 'Payment intents']);
  expect(page.listLinks('h2 ~ ul a')).toHaveLength(32);
});
