import { readdirSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createSite, report, specReturning } from './site';

const PETS = specReturning({ type: 'string' });
const TOKEN = 'canary-token-1';
const headersFromEnv = { 'X-Api-Key': 'SPEC_TOKEN' };

/** Answers with what `answer` returns: JSON, or a status. */
async function serve(answer: (request: IncomingMessage, response: ServerResponse) => object | number | void) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const reply = answer(request, response);
    if (typeof reply === 'number') response.writeHead(reply).end();
    else if (reply) response.end(JSON.stringify(reply));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    host,
    origin: `http://${host}`,
    requests,
    listKeys: () => requests.map(({ headers }) => headers['x-api-key']),
  };
}

const redirect = (response: ServerResponse, location: string) =>
  void response.writeHead(302, { location }).end();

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
