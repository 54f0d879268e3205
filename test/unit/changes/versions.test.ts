import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { load } from 'cheerio';
import MarkdownIt from 'markdown-it';
import { expect, onTestFinished, test, vi } from 'vitest';
import { renderRoute } from '../../support/render';
import { compareLabels } from '../../../plugin/changes/versions';
import type { Options } from '../../../plugin/options';
import { createContentLoader } from '../../../plugin/pipeline/content';
import { createSite } from '../../../plugin/publish/site';
import { ref } from '../../support/small-specs';
import { fillOptions } from '../../support/documents';
import { json, object, spec } from './compare';

const text = { type: 'string' };
const get = (operationId: string, more = {}) => ({
  get: { operationId, responses: { 200: json(ref('Pet')) }, ...more },
});
const version = (label: string, paths: object, pet: object = object({ id: text })) =>
  spec(paths, { Pet: pet }, { openapi: '3.1.0', info: { title: 'Pets', version: label } });

const OLD = version(
  '1',
  { '/pets': get('listPets'), '/cats': get('listCats') },
  object({ id: text, name: text }, ['id']),
);
const NEW = version(
  '2',
  { '/pets': get('findPets'), '/dogs': get('listDogs') },
  object({ id: text, name: text, age: text }),
);

async function publish(specs: Record<string, object>, options: Options = {}) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-versions-'));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  for (const [name, document] of Object.entries(specs))
    fs.writeFileSync(path.join(dir, name), JSON.stringify(document));
  const loadContent = createContentLoader(
    dir,
    createSite('/', fillOptions({ path: '.', ...options })),
    'https://docs.example.com',
  );
  const content = await loadContent();
  const routes = new Map(
    content.publications
      .flatMap(({ groups }) => groups.flatMap((it) => it.routes))
      .map((it) => [it.path, it]),
  );
  const files = new Map(content.publications.flatMap((it) => it.files).map((it) => [it.path, it]));
  return {
    content,
    loadContent,
    routes,
    files,
    getPage: (route: string) => routes.get(route)!.buildPage() as Record<string, never>,
    read: (file: string) => String(files.get(file)!.print()),
    render: async (route: string) => (await renderRoute(routes.get(route)!)).$,
  };
}

test('labels sort by their numbers, with a preview before its release', () => {
  const sorted = [
    '1',
    'v2.3',
    '2.9',
    '2.10',
    '3.0-alpha',
    '3.0-beta.2',
    '3.0-beta.10',
    '3.0',
    '2025-03-01',
    '2025-11-01',
  ];
  expect(sorted.toReversed().sort(compareLabels)).toEqual(sorted);
});

test('the switcher leads to the same operation or type, or says that it is missing', async () => {
  const { getPage, render } = await publish({ 'pets.json': NEW, 'pets@1.0.json': OLD });
  expect(getPage('/api/pets/find-pets').versions).toEqual({
    changelogHref: '/api/pets/changelog',
    choices: [
      { label: '2', href: '/api/pets/find-pets', shown: true },
      { label: '1.0', href: '/api/pets-1-0/list-pets' },
    ],
  });
  const banner = async (route: string) => (await render(route))('[role=note]');
  expect((await banner('/api/pets-1-0/types/pet')).find('a').attr('href')).toBe('/api/pets/types/pet');
  expect((await banner('/api/pets-1-0/list-cats')).text()).toContain(
    'The current version, 2, does not have this page.',
  );
  expect(await banner('/api/pets/list-dogs')).toHaveLength(0);
});

test('the index and search list only the current version', async () => {
  const { content, getPage, read } = await publish({ 'pets@1.9.json': OLD, 'pets@1.10.json': NEW });
  expect(getPage('/api')).toMatchObject({ groups: [{ apis: [{ title: 'Pets', href: '/api/pets-1-10' }] }] });
  const entries = JSON.stringify(content.publications.map((it) => it.listEntries()));
  expect(entries).toContain('/api/pets-1-10/list-dogs');
  expect(entries).not.toContain('pets-1-9');
  expect(read('api/pets-1-9/list-cats.md')).toMatch(/^> This is version 1\.9\./);
});

test('the changelog puts breaking changes first, links fields that exist, and has a twin and a feed', async () => {
  const { render, read } = await publish({ 'pets.json': NEW, 'pets@1.json': OLD });
  const $ = await render('/api/pets/changelog');
  expect(
    $('h3')
      .map((_, it) => $(it).text().split(' ')[0])
      .get(),
  ).toEqual(['Breaking', 'Risky', 'Safe']);
  expect($('a:contains("Pet.id")').attr('href')).toBe('/api/pets/types/pet#field-id');
  expect((await render('/api/pets/types/pet'))('#field-id')).toHaveLength(1);
  expect($('a:contains("GET /cats")').attr('href')).toBe('/api/pets-1/list-cats');

  expect(read('api/pets/changelog.md')).toContain(
    '- [`Pet.id`](/api/pets/types/pet#field-id) became optional.',
  );
  const feed = load(read('api/pets/changelog.xml'), { xml: true });
  expect(feed('feed > entry > id').text()).toBe('https://docs.example.com/api/pets/changelog#version-2');
  expect(feed('entry > content').text()).toContain('href="https://docs.example.com/api/pets/find-pets"');
});

test('new and changed operations and fields are marked', async () => {
  const { getPage } = await publish({ 'pets.json': NEW, 'pets@1.json': OLD });
  expect(getPage('/api/pets/list-dogs').badges).toEqual([{ kind: 'new' }]);
  expect(getPage('/api/pets/find-pets').badges).toEqual([{ kind: 'changed' }]);
  const { fields } = getPage('/api/pets/types/pet').value;
  expect(Object.fromEntries(fields.map(({ name, change }) => [name, change]))).toEqual({
    id: 'changed',
    name: undefined,
    age: 'new',
  });
});

test('an option links any names, and a version for the changelog alone has no pages', async () => {
  const { routes, files, read } = await publish(
    { 'pets.json': NEW, 'legacy.json': OLD, 'pets@0.json': OLD },
    { changelogOnly: true, apis: { legacy: { versionOf: 'pets', changelogOnly: false } } },
  );
  expect(routes.has('/api/legacy/list-cats')).toBe(true);
  expect([...routes.keys(), ...files.keys()].filter((it) => it.includes('pets-0'))).toEqual([]);
  expect(read('api/pets/changelog.md')).toContain('## 1\n\nChanges since 0.\n\nNo changes.');
});

test('a link to no API, or in a ring, is a warning', async () => {
  const apis = { a: { versionOf: 'b' }, b: { versionOf: 'a' }, c: { versionOf: 'gone' } };
  const { content, routes } = await publish({ 'a.json': OLD, 'b.json': NEW, 'c.json': NEW }, { apis });
  expect(content.diagnostics.map(({ message }) => message)).toEqual([
    'The option "apis.b.versionOf" makes the API an older version of itself.',
    'The option "apis.c.versionOf" names no API.',
  ]);
  expect(routes.has('/api/b/changelog')).toBe(true);
});

test('an operation keeps the slug "changelog"', async () => {
  const { routes } = await publish({
    'pets.json': version('2', { '/log': get('changelog') }),
    'pets@1.json': OLD,
  });
  expect(['changelog', 'changelog-2'].map((slug) => routes.get(`/api/pets/${slug}`)!.component)).toEqual([
    'OperationPage',
    'ChangelogPage',
  ]);
});

test('the changelog says nothing of what is hidden, or of an option that only the current version has', async () => {
  const hidden = { 'x-internal': true };
  const { read } = await publish(
    {
      'pets.json': version(
        '2',
        { '/pets': get('list'), '/new': get('secretNew', hidden) },
        object({ id: text, secret: { ...text, ...hidden } }),
      ),
      'pets@1.json': version('1', { '/pets': get('list'), '/old': get('secretOld', hidden) }),
    },
    { apis: { pets: { wrap: { envelope: 'Reply' } } } },
  );
  expect(read('api/pets/changelog.md')).toContain('No changes.');
});

test('unchanged versions are not published again', async () => {
  const { content, loadContent } = await publish({ 'pets.json': NEW, 'pets@1.json': OLD });
  expect((await loadContent()).publications[1]).toBe(content.publications[1]);
});

test('an older version whose label is not below the current one gets a warning', async () => {
  const { content } = await publish({
    'pets.json': NEW,
    'pets@2.json': OLD,
    'pets@10.json': OLD,
    'pets@legacy.json': OLD,
  });
  expect(content.diagnostics.map(({ severity, file }) => `${severity} ${file}`).sort()).toEqual([
    'warning pets@10.json',
    'warning pets@2.json',
  ]);
});

test("an older version's error code has an entry in the catalogue", async () => {
  const failing = (label: string, ...codes: string[]) =>
    version(label, {
      '/pets': get('list', { responses: { 404: json(object({ errorCode: { enum: codes } })) } }),
    });
  const { render } = await publish({
    'pets.json': failing('2', 'NO_PET', 'NO_SHOP'),
    'pets@1.json': failing('1', 'NO_PET', 'NO_CAT'),
  });
  expect((await render('/api/pets-1/list'))('a:contains("NO_CAT")').attr('href')).toBe(
    '/api/problems#NO_CAT',
  );
  const $ = await render('/api/problems');
  expect($('#NO_CAT')).toHaveLength(1);
  expect($('a[href="/api/pets-1/list"]')).toHaveLength(1);
});

test('the feed is the same in every build, and newer releases have later dates', async () => {
  const specs = { 'pets.json': version('2025.2', {}), 'pets@2024-05-06.json': NEW, 'pets@1.json': OLD };
  const first = (await publish(specs)).read('api/pets/changelog.xml');
  vi.setSystemTime('2040-01-01');
  onTestFinished(() => void vi.useRealTimers());
  expect((await publish(specs)).read('api/pets/changelog.xml')).toBe(first);
  const $ = load(first, { xml: true });
  expect(
    $('updated')
      .toArray()
      .map((it) => $(it).text().slice(0, 10)),
  ).toEqual(['2024-05-07', '2024-05-07', '2024-05-06']);
});

test("a spec's text stays text in the feed and the changelog's twin", async () => {
  const markup = '<img src=x onerror=zq()> ]]> & \u0008';
  const titled = (source: object, label: string) => ({
    ...source,
    info: { title: `Shop ${markup}`, version: label },
  });
  const { read } = await publish(
    {
      'pets.json': titled(NEW, `2 ${markup}`),
      'old.json': titled(version('1', { [`/a ${markup}`]: get('a') }), `1 ${markup}`),
    },
    { apis: { old: { versionOf: 'pets' } } },
  );
  const feed = read('api/pets/changelog.xml');
  expect(feed).not.toMatch(/\]\]>|<img|&(?!(amp|lt|gt|quot);)|(?!\n)\p{Cc}/u);
  const $ = load(feed, { xml: true });
  expect($('entry > title').attr('type')).toBe('text');
  expect($('entry > title').text()).toContain('Shop <img src=x onerror=zq()> ]]> &');
  for (const html of [
    $('entry > content').text(),
    new MarkdownIt({ html: true }).render(read('api/pets/changelog.md')),
  ]) {
    expect(load(html)('img')).toHaveLength(0);
    expect(load(html).text()).toContain('GET /a <img src=x onerror=zq()> ]]>');
  }
});
