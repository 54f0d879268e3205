import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { redirect, serve } from './servers';
import { createSite, report, specReturning } from './site';

const PETS = specReturning({ type: 'string' });
const fetch = { retries: 0, onFailure: 'useLastGood' } as const;

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['?group=internal', '?group=public', false],
  ['?group=internal', '', false],
  ['?key=internal', '?key=public', false],
  ['?groupKey=a1', '?groupKey=b2', false],
  ['?group=a&token=one', '?group=b&token=one', false],
  ['?group=a&token=one', '?token=two&group=a', true],
  ['?apiKey=one', '?apiKey=two', true],
  ['?key=4f9a1c', '?key=77b0e2', true],
  ['?X-Amz-Date=1&X-Amz-Signature=a', '?X-Amz-Date=2&X-Amz-Signature=b', true],
])('the copy of %j serves %j: %s', async (before, after, isUsed) => {
  const { origin, requests } = await serve(() => (requests.length === 1 ? PETS : 503));
  const site = createSite({}, { fetch });
  const load = (query: string) =>
    site.restart({ apis: { pets: { url: `${origin}/spec${query}` } } }).loadAll();
  await load(before);
  expect(report(await load(after))).toContain(
    isUsed ? 'The last good copy, of' : 'There is no last good copy',
  );
});

it.each([
  ['', true],
  ['?access_token=one', true],
  ['?group=public', false],
])('a copy in the format of version 1, whose key has no query, serves %j: %s', async (query, isUsed) => {
  const { origin } = await serve(() => 503);
  const site = createSite({}, { fetch, apis: { pets: { url: `${origin}/spec${query}` } } });
  const name = createHash('sha256').update(`apis.pets.url ${origin}/spec`).digest('hex');
  mkdirSync(`${site.cacheDir}/last-good`, { recursive: true });
  writeFileSync(`${site.cacheDir}/last-good/${name}`, JSON.stringify(PETS, null, 2));
  expect((await site.loadAll()).specs.map(({ document }) => document.info.title)).toEqual(
    isUsed ? ['Pets'] : [],
  );
});

it('a copy in the format of version 2 is read with the charset of its first line', async () => {
  const { origin } = await serve(() => 503);
  const site = createSite({}, { fetch, apis: { pets: { url: `${origin}/spec?token=one&group=a` } } });
  const name = createHash('sha256').update(`apis.pets.url ${origin}/spec?group=a`).digest('hex');
  const spec = JSON.stringify({ ...PETS, info: { title: 'Café', version: '1' } }, null, 2);
  mkdirSync(`${site.cacheDir}/last-good`, { recursive: true });
  writeFileSync(`${site.cacheDir}/last-good/${name}.v2`, `{"charset":"iso-8859-1"}\n${spec}`, 'latin1');
  expect((await site.loadAll()).specs.map(({ document }) => document.info.title)).toEqual(['Café']);
});

it.each([
  ['', '', 'Café'],
  ['.v2', '{}\n', /not valid UTF-8\. If it has another encoding, name that in the first line of .*\.v2/],
])(
  'a copy in Windows-1252 with no charset is read as version 1 defines, and never guessed (%#)',
  async (suffix, header, expected) => {
    const { origin } = await serve(() => 503);
    const site = createSite({}, { fetch, apis: { pets: { url: `${origin}/spec` } } });
    const name = createHash('sha256').update(`apis.pets.url ${origin}/spec`).digest('hex');
    const spec = JSON.stringify({ ...PETS, info: { title: 'Café', version: '1' } });
    mkdirSync(`${site.cacheDir}/last-good`, { recursive: true });
    writeFileSync(`${site.cacheDir}/last-good/${name}${suffix}`, header + spec, 'latin1');
    const loaded = await site.loadAll();
    expect(loaded.specs[0]?.document.info.title ?? report(loaded)).toMatch(expected);
  },
);

it('a copy resolves its references against the URL that a redirect led to', async () => {
  const replies = {
    '/v2/spec.json': specReturning({ $ref: 'pet.json' }),
    '/v2/pet.json': { type: 'string' },
  };
  const { origin, host, server } = await serve(({ url }, response) =>
    url === '/latest' ? redirect(response, '/v2/spec.json') : (replies[url] ?? 404),
  );
  const site = createSite(
    {},
    { fetch: { ...fetch, refHosts: [host] }, apis: { pets: { url: `${origin}/latest` } } },
  );
  await site.loadAll();
  server.close().closeAllConnections();
  expect((await site.restart().loadAll()).specs[0].document.schemas.get('pet').types).toEqual(['string']);
});

it('a copy does not publish the token of the build that fetched it', async () => {
  const { origin, requests } = await serve(({ url, headers }) =>
    requests.length > 1
      ? 503
      : { ...PETS, info: { title: 'Pets', description: `See http://${headers.host}${url}` } },
  );
  const site = createSite({}, { fetch, apis: { pets: { urlEnv: 'SPEC_URL' } } });
  vi.stubEnv('SPEC_URL', `${origin}/canary?token=canary-one`);
  await site.loadAll();
  vi.stubEnv('SPEC_URL', `${origin}/canary?token=canary-two`);
  expect((await site.restart().loadAll()).specs[0].printDownload().text).not.toContain('canary');
});
