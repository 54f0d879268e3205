import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { findProxy } from '../../../plugin/load/remote/proxy';
import { serve } from './servers';
import { createSite, report, specReturning } from './site';

const PETS = specReturning({ type: 'string' });
const load = (url: string) => createSite({}, { apis: { pets: { url } }, fetch: { retries: 0 } }).loadAll();

beforeEach(() => {
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'])
    vi.stubEnv(name, '').stubEnv(name.toLowerCase(), '');
});
afterEach(() => vi.unstubAllEnvs());

it('HTTP_PROXY gets a plain request with its password, unless NO_PROXY lists the host', async () => {
  const [proxy, service] = [await serve(() => PETS), await serve(() => PETS)];
  vi.stubEnv('HTTP_PROXY', `me:p%40ss@${proxy.host}`);
  expect((await load(`${service.origin}/spec`)).specs).toHaveLength(1);
  expect(proxy.requests).toMatchObject([
    {
      url: `${service.origin}/spec`,
      headers: { host: service.host, 'proxy-authorization': `Basic ${btoa('me:p@ss')}` },
    },
  ]);

  vi.stubEnv('NO_PROXY', 'example.com, 127.0.0.1');
  await load(`${service.origin}/spec`);
  expect([proxy.requests.length, service.requests.length]).toEqual([1, 1]);
});

it('HTTPS_PROXY is asked for a tunnel, and its refusal names the variable and no secret', async () => {
  const [proxy, service] = [await serve(() => 400), await serve(() => PETS)];
  const tunnels = [];
  proxy.server.on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  vi.stubEnv('HTTPS_PROXY', `http://me:canary@${proxy.host}`);
  const message = report(await load(`https://${service.host}/spec`));
  expect(tunnels).toEqual([service.host]);
  expect(message).toContain('the proxy answered HTTP 403. The request went to the proxy in HTTPS_PROXY');
  expect(message).not.toMatch(/canary|127\.0/);
});

it('a proxy that wants a password says so', async () => {
  const [proxy, service] = [await serve(() => 407), await serve(() => PETS)];
  vi.stubEnv('http_proxy', proxy.origin);
  expect(report(await load(service.origin))).toMatch(/HTTP 407.*http_proxy/);
});

it.each([
  ['example.com', 'https://api.example.com', true],
  ['.example.com', 'https://example.com', true],
  ['*.EXAMPLE.com', 'https://api.example.com', true],
  ['example.com', 'https://notexample.com', false],
  ['example.com:443', 'https://example.com', true],
  ['example.com:8443', 'https://example.com', false],
  ['192.0.2.0/24', 'https://192.0.2.7', true],
  ['192.0.2.0/24', 'https://198.51.100.7', false],
  ['::1', 'https://[::1]:8443', true],
  ['a, *', 'https://example.com', true],
])('NO_PROXY=%s exempts %s: %s', (list, url, isExempt) => {
  vi.stubEnv('HTTPS_PROXY', 'proxy.example.com:3128').stubEnv('NO_PROXY', list);
  expect(findProxy(new URL(url)) === undefined).toBe(isExempt);
});
