import { readdirSync } from 'node:fs';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { redirect, serve } from './servers';
import { createSite, report, specReturning } from './site';

const PETS = specReturning({ type: 'string' });
const TOKEN = 'canary-token-1';
const headersFromEnv = { 'X-Api-Key': 'SPEC_TOKEN' };

afterEach(() => vi.unstubAllEnvs());

describe('an API from a URL', () => {
  it('is fetched once, and its relative server is that of the URL', async () => {
    const { origin, requests } = await serve(() => ({ ...PETS, servers: [{ url: '/v1' }] }));
    const site = createSite({}, { apis: { pets: { url: `${origin}/spec` } } });
    const [spec] = (await site.loadAll()).specs;
    expect(spec).toMatchObject({ id: 'pets', document: { servers: [{ url: `${origin}/v1` }] } });
    expect((await site.loadAll()).specs[0]).toBe(spec);
    expect(requests).toHaveLength(1);
  });

  it('resolves each relative server against the URL that the spec came from', async () => {
    const servers = ['v1', '../v2', '/{tenant}', '{base}/v3', 'api.example.com/v4'].map((url) => ({ url }));
    const paths = { '/pets': { get: { servers: [{ url: './files' }] } } };
    const { origin } = await serve(({ url }, response) =>
      url === '/spec' ? redirect(response, '/shop/docs/spec.json') : { ...PETS, servers, paths },
    );
    const [spec] = (await createSite({}, { apis: { pets: { url: `${origin}/spec` } } }).loadAll()).specs;
    expect(spec.document.servers.map(({ url }) => url.replace(origin, '~'))).toEqual([
      '~/shop/docs/v1',
      '~/shop/v2',
      '~/{tenant}',
      '{base}/v3',
      'api.example.com/v4',
    ]);
    expect(spec.document.operations[0].servers).toMatchObject([{ url: `${origin}/shop/docs/files` }]);
  });

  it('has only the servers of the options in its download, at every level', async () => {
    const servers = [{ url: 'http://10.0.0.5' }];
    const responses = {
      200: { description: 'OK', links: { next: { operationId: 'list', server: servers[0] } } },
    };
    const paths = { '/pets': { servers, get: { operationId: 'list', servers, responses } } };
    const components = { schemas: { Pool: { properties: { servers: { type: 'integer' } } } } };
    const { origin } = await serve(() => ({ ...PETS, servers, paths, components }));
    const apis = { pets: { url: origin, servers: ['https://pets.example.com'] } };
    const { text } = (await createSite({}, { apis }).loadAll()).specs[0].printDownload();
    expect(text).not.toContain('10.0.0.5');
    expect(JSON.parse(text)).toMatchObject({ servers: [{ url: 'https://pets.example.com' }], components });
  });

  it('is fetched once for all the locales of a build', async () => {
    const { origin, requests } = await serve(() => PETS);
    const site = createSite({}, { apis: { pets: { url: origin } } });
    for (const locale of ['en', 'fr'])
      expect((await site.restart({}, { fetchOncePerProcess: true }).loadAll()).specs, locale).toHaveLength(1);
    expect(requests).toHaveLength(1);
  });

  it('is asked again only after the pause in Retry-After, unless that is too long', async () => {
    const times = [];
    const { origin } = await serve(({ url }, response) => {
      if (url === '/soon' && times.push(Date.now()) > 1) return PETS;
      const later = new Date(Date.now() + 3_600_000).toUTCString();
      response.writeHead(429, { 'retry-after': url === '/soon' ? '1' : later }).end();
    });
    const apis = { soon: { url: `${origin}/soon` }, late: { url: `${origin}/late` } };
    const loaded = await createSite({}, { apis }).loadAll();
    expect(loaded.specs).toMatchObject([{ id: 'soon' }]);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
    expect(report(loaded)).toMatch(
      /apis.late.url .*HTTP 429, and its Retry-After asks for a wait of 3\d{3} s/,
    );
  });

  it('names the cause of a failed connection', async () => {
    const [open, closed] = [await serve(() => PETS), await serve(() => PETS)];
    closed.server.close();
    const apis = { a: { url: closed.origin }, b: { url: `https://${open.host}` } };
    expect(report(await createSite({}, { apis, fetch: { retries: 0 } }).loadAll())).toMatch(
      /ECONNREFUSED.*nothing listens[^]*the TLS handshake failed/,
    );
  });

  it.each([
    ['GBK', '\xb6\xa9\xb5\xa5', '订单'],
    ['"windows-1251"', '\xc4\xe0', 'Да'],
    ['ISO-8859-1', 'Caf\xe9', 'Café'],
    ['ISO-8859-1', 'Caf\xc3\xa9', 'Café'],
  ])('is read in the charset %s, from its last good copy too', async (charset, bytes, title) => {
    const { origin, server } = await serve((_request, response) => {
      response.setHeader('content-type', `application/json; charset=${charset}`);
      response.end(JSON.stringify({ ...PETS, info: { title: bytes, version: '1' } }), 'latin1');
    });
    const site = createSite(
      {},
      { apis: { pets: { url: origin } }, fetch: { retries: 0, onFailure: 'useLastGood' } },
    );
    expect((await site.loadAll()).specs).toMatchObject([{ diagnostics: [], document: { info: { title } } }]);
    server.close().closeAllConnections();
    expect((await site.restart().loadAll()).specs[0].document.info.title).toBe(title);
  });

  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('is read in %s, and fails if that is cut short', async (coding, compress) => {
    const paths = Array.from({ length: 300 }, (_, index) => `  /p${index ** 3}: { get: {} }`);
    const bytes = compress(['openapi: 3.1.0', 'paths:', ...paths].join('\n'));
    const { origin } = await serve(({ url }, response) => {
      response.setHeader('content-encoding', coding);
      response.end(url === '/whole' ? bytes : bytes.subarray(0, bytes.length / 2));
    });
    const apis = { whole: { url: `${origin}/whole` }, half: { url: `${origin}/half` } };
    const loaded = await createSite({}, { apis, fetch: { retries: 0 } }).loadAll();
    expect(loaded.specs.map(({ document }) => document.operations.length)).toEqual([300]);
    expect(report(loaded)).toMatch(/^apis.half.url {2}error .*cut short/);
  });

  it('names the message converter if it is one Base64 string, in a file too', async () => {
    const text = JSON.stringify(btoa(JSON.stringify(PETS)));
    const { origin: url } = await serve((_request, response) => void response.end(text));
    const loaded = await createSite({ 'saved.json': text }, { apis: { pets: { url } } }).loadAll();
    expect(report(loaded).match(/error .*Base64.*\n.*ByteArrayHttpMessageConverter/g)).toHaveLength(2);
  });

  it("does not publish a token of the option's URL that the service echoes", async () => {
    const { origin } = await serve(({ url }) => ({ ...PETS, externalDocs: { url } }));
    const { specs } = await createSite(
      {},
      { apis: { pets: { url: `${origin}/?token=canary-51` } } },
    ).loadAll();
    expect(specs[0].printDownload().text).not.toContain('canary');
  });

  it('publishes neither a private URL nor a token that the service echoes', async () => {
    const { host, requests } = await serve(({ headers, url }) => ({
      ...PETS,
      info: { description: `From http://${headers.host}${url} with ${headers['x-api-key']}` },
      servers: [{ url: `http://${headers.host}/canary` }, { url: 'https://pets.example.com' }],
    }));
    vi.stubEnv('SPEC_URL', `http://me:canary@${host}/canary/spec?key=canary`).stubEnv('SPEC_TOKEN', TOKEN);
    const site = createSite({}, { apis: { pets: { urlEnv: 'SPEC_URL', headersFromEnv } } });
    const [spec] = (await site.loadAll()).specs;
    expect(requests[0].headers).toMatchObject({
      authorization: `Basic ${btoa('me:canary')}`,
      'x-api-key': TOKEN,
    });
    expect(spec.document.servers).toEqual([{ url: 'https://pets.example.com' }]);
    const published = [
      JSON.stringify(spec),
      spec.printDownload().text,
      readdirSync(site.cacheDir, { recursive: true }),
    ];
    expect(published.join()).not.toMatch(/canary|127\.0/);
  });

  it('sends its headers to no other origin, by redirect or by reference', async () => {
    const other = await serve(({ url }) =>
      url === '/spec' ? specReturning({ $ref: 'pet.json' }) : { type: 'string' },
    );
    const own = await serve(({ url }, response) =>
      redirect(response, url === '/a' ? '/b' : `${other.origin}/spec`),
    );
    vi.stubEnv('SPEC_TOKEN', TOKEN);
    const options = {
      apis: { pets: { url: `${own.origin}/a`, headersFromEnv } },
      fetch: { refHosts: [other.host] },
    };
    const { specs } = await createSite({}, options).loadAll();
    expect(specs[0].document.schemas.get('pet').types).toEqual(['string']);
    expect([own.listKeys(), other.listKeys()]).toEqual([
      [TOKEN, TOKEN],
      [undefined, undefined],
    ]);
  });

  it.each([
    ['HTTP 503', () => 503, 2],
    ['HTTP 401', () => 401, 1],
    ['timed out', () => undefined, 2],
    ['connection failed', (request) => void request.destroy(), 2],
    [
      'limit of 128 MB',
      (_request, response) => void response.writeHead(200, { 'content-length': 2 ** 30 }).write('a'),
      1,
    ],
    ['redirects more than', (_request, response) => redirect(response, '/canary'), 6],
    ['not an OpenAPI document', () => ({ error: 'canary' }), 1],
  ])('fails by name with "%s"', async (reason, answer, count) => {
    const { origin, requests } = await serve(answer);
    vi.stubEnv('SPEC_URL', `${origin}/canary`);
    const options = {
      apis: { pets: { urlEnv: 'SPEC_URL' } },
      fetch: { retries: 1, timeoutSeconds: reason === 'timed out' ? 1 : 30 },
    };
    const message = report(await createSite({}, options).loadAll());
    expect(message).toMatch(new RegExp(`^apis.pets.urlEnv.* error .*${reason}`));
    expect(message).not.toMatch(/canary|127\.0/);
    expect(requests).toHaveLength(count);
  });

  it.each(['', 'canary\nvalue'])('names the variable that holds %j, and not its value', async (value) => {
    const { origin } = await serve(() => PETS);
    vi.stubEnv('SPEC_TOKEN', value);
    const message = report(
      await createSite({}, { apis: { pets: { url: origin, headersFromEnv } } }).loadAll(),
    );
    expect(message).toContain('SPEC_TOKEN');
    expect(message).not.toContain('canary');
  });

  it('reads no local file', async () => {
    const site = createSite({ '../private.yaml': 'description: canary' });
    const { origin } = await serve(() =>
      specReturning({ $ref: `file://${site.resolve('../private.yaml')}` }),
    );
    const { specs } = await createSite({}, { apis: { pets: { url: origin } } }).loadAll();
    expect(specs[0].document.schemas.size).toBe(0);
  });
});

describe('a gateway', () => {
  it('gives an API for each service, and falls back to the last good copies', async () => {
    let isUp = true;
    const other = await serve(() => (isUp ? PETS : 503));
    const urls = [
      { name: 'Order Service', url: '/orders/v3/api-docs' },
      { name: 'pets', url: `${other.origin}/spec` },
    ];
    const gateway = await serve(({ url }) => (!isUp ? 503 : url === '/config' ? { urls } : PETS));
    vi.stubEnv('SPEC_TOKEN', TOKEN);
    const site = createSite(
      { 'pets.json': PETS },
      {
        gateways: [{ url: `${gateway.origin}/config`, headersFromEnv, group: 'Shop' }],
        fetch: { retries: 0, onFailure: 'useLastGood' },
      },
    );
    const expected = [
      { id: 'pets' },
      { id: 'order-service', listedAs: 'Order Service', group: 'Shop' },
      { id: 'pets-2' },
    ];
    expect((await site.loadAll()).specs).toMatchObject(expected);
    expect([gateway.listKeys(), other.listKeys()]).toEqual([[TOKEN, TOKEN], [undefined]]);

    isUp = false;
    const later = await site.restart().loadAll();
    expect(later.specs).toMatchObject(expected);
    expect(report(later).match(/warning .*HTTP 503.*last good copy/g)).toHaveLength(3);
  });

  it("reads Springfox's list, whose paths leave out the context path", async () => {
    const list = [
      { name: 'old', location: '/v2/api-docs?group=old', swaggerVersion: '2.0' },
      { name: 'new', url: '/shop/v2/api-docs?group=new', swaggerVersion: '2.0' },
    ];
    const { origin, requests } = await serve(({ url }) => (url === '/shop/swagger-resources' ? list : PETS));
    const { specs } = await createSite(
      {},
      { gateways: [{ url: `${origin}/shop/swagger-resources` }] },
    ).loadAll();
    expect(specs.map(({ id }) => id)).toEqual(['old', 'new']);
    expect(
      requests
        .map(({ url }) => url)
        .slice(1)
        .sort(),
    ).toEqual(['/shop/v2/api-docs?group=new', '/shop/v2/api-docs?group=old']);
  });

  const generated = { url: 'http://10.0.0.5:8081', description: 'Generated server url' };
  const swagger = { swagger: '2.0', host: '10.0.0.5:8081', paths: { '/pets': {} } };
  it.each([
    [{ ...PETS, servers: [generated] }, '/pet-service'],
    [{ ...PETS, paths: { '/pet-service/pets': {} } }, ''],
    [{ ...swagger, basePath: '/v1' }, '/pet-service/v1'],
    [{ ...swagger, basePath: '/pet-service' }, '/pet-service'],
  ])("sends requests under Knife4j's contextPath, once", async (spec, path) => {
    const urls = [{ name: 'pets', url: '/pet-service/v3/api-docs', contextPath: '/pet-service' }];
    const { origin } = await serve(({ url }) => (url === '/config' ? { urls } : spec));
    const { specs } = await createSite({}, { gateways: [{ url: `${origin}/config` }] }).loadAll();
    expect(specs[0].document.servers.map(({ url }) => url)).toEqual([origin + path]);
  });

  it("sends the headers by which Knife4j's aggregation starter finds each service", async () => {
    const list = [
      { name: 'Orders', location: '/v3/api-docs', header: 'a1', servicePath: '/orders' },
      { name: 'Users', location: '/v3/api-docs', header: 'b2', basicAuth: 'b2' },
    ];
    const { origin } = await serve(({ url, headers }) => {
      const route = headers['knife4j-gateway-request'] ?? 'aggregator';
      if (route === 'b2' && headers['knife4j-gateway-basic-request'] !== 'b2') return 401;
      return url === '/swagger-resources' ? list : { ...PETS, info: { title: route } };
    });
    const { specs } = await createSite({}, { gateways: [{ url: `${origin}/swagger-resources` }] }).loadAll();
    expect(specs.map(({ document }) => [document.info.title, document.servers[0].url])).toEqual([
      ['a1', `${origin}/orders`],
      ['b2', origin],
    ]);
  });

  it.each([
    ['takes it from the Referer', true],
    ['does not know it', false],
  ])("is read behind a proxy's prefix, if it %s", async (_name, readsReferer) => {
    const { origin, requests } = await serve(({ url, headers }) => {
      const prefix = readsReferer ? new URL(headers.referer ?? origin).pathname.replace('/doc.html', '') : '';
      const entry = { name: 'Orders', url: `${prefix}/orders/v3/api-docs`, contextPath: `${prefix}/orders` };
      if (url === '/prod/v3/api-docs/swagger-config') return { urls: [entry] };
      return url === '/prod/orders/v3/api-docs' ? PETS : 404;
    });
    const gateways = [{ url: `${origin}/prod/v3/api-docs/swagger-config` }];
    const { specs } = await createSite({}, { gateways }).loadAll();
    expect(specs[0].document.servers[0].url).toBe(`${origin}/prod/orders`);
    expect(requests).toHaveLength(readsReferer ? 2 : 3);
  });

  it('is asked for four specs at a time', async () => {
    const urls = Array.from({ length: 12 }, (_, index) => ({ name: `s${index}`, url: `/s${index}` }));
    const waiting = [];
    const batches = [];
    const { origin } = await serve(({ url }, response) => {
      if (url === '/config') return { urls };
      if (waiting.push(response) !== 4) return;
      setTimeout(() => {
        batches.push(waiting.length);
        for (const it of waiting.splice(0)) it.end(JSON.stringify(PETS));
      }, 50);
    });
    const { specs } = await createSite({}, { gateways: [{ url: `${origin}/config` }] }).loadAll();
    expect([specs.length, batches]).toEqual([12, [4, 4, 4]]);
  });

  it('fails when it is down and there is no copy', async () => {
    const { origin } = await serve(() => 404);
    const loaded = await createSite(
      {},
      { gateways: [{ url: origin }], fetch: { onFailure: 'useLastGood' } },
    ).loadAll();
    expect(report(loaded)).toMatch(/gateways\[0\].url {2}error .*HTTP 404[^]*no last good copy/);
  });
});

describe('a reference to a URL', () => {
  it('is fetched only from an allowed host, even after a redirect', async () => {
    const other = await serve(() => ({ type: 'string' }));
    const allowed = await serve((_request, response) => redirect(response, other.origin));
    const files = {
      'a.json': specReturning({ $ref: `${other.origin}/a` }),
      'b.json': specReturning({ $ref: `${allowed.origin}/b` }),
    };
    const loaded = await createSite(files, { fetch: { refHosts: [allowed.host] } }).loadAll();
    expect(loaded).toMatchObject({
      specs: [{ id: 'a', diagnostics: [{ severity: 'warning' }] }],
      failures: [{ id: 'b' }],
    });
    expect(other.requests).toEqual([]);
  });
});

it.each([
  [PETS, { servers: [{ url: 'https://api.example.com/v1' }] }],
  [
    { swagger: '2.0', host: 'localhost' },
    { schemes: ['https'], host: 'api.example.com', basePath: '/v1' },
  ],
])('writes the servers option into the download', async (spec, expected) => {
  const { specs } = await createSite(
    { 'a.json': spec },
    { apis: { a: { servers: ['https://api.example.com/v1'] } } },
  ).loadAll();
  expect(JSON.parse(specs[0].printDownload().text)).toMatchObject(expected);
});
