import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { themes } from 'prism-react-renderer';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ref, specReturning } from '../support/small-specs';
import { findAxeViolations, type Tab } from '../support/browser';
import { createSite, type Build, type Host, type Site } from '../support/site';
import { createProvider, RESOURCE, type OpenIdProvider } from './openid-provider';
import { findFaultsOnEachScreen } from './screens';
import { clearLogs, listen, startService, stopServices, type Answer, type Received } from './services';
import { createShopMock, FIRST_NEW_ID, SHOP_PASSWORD, SHOP_TOKEN } from './shop-mock';
import { borrowTab } from './tabs';

const ID = '9007199254740993123';

function answerAsShop({ url, body }: Received): Answer {
  const page = Number(url.searchParams.get('page'));
  switch (url.pathname) {
    case '/v1/customers': {
      if (page === 9) {
        const errors = [{ field: 'page', code: 'RANGE', message: 'must be below 2' }];
        const problem = { title: 'No such page', errorCode: 'PAGE_NOT_FOUND', extensions: { errors } };
        return { status: 404, type: 'application/problem+json', body: JSON.stringify(problem) };
      }
      const customer = page === 0 ? `{"customerId":${ID},"name":"Ada"}` : '{"customerId":"2","vip":true}';
      const data = `{"content":[${customer}],"totalElements":2,"hasNext":${page === 0}}`;
      return { body: `{"data":${data},"meta":{"serverTime":"2026-01-01T00:00:00Z"}}` };
    }
    case '/v1/orders/moved':
      return { status: 307, headers: { location: `${other.origin}/v1/orders/moved` } };
    case '/v1/orders/stream':
      return { type: 'text/event-stream', body: 'event: packed\ndata: first\n\n', open: true };
    case '/v1/tags':
      // It counts from 1, and gives its last page for any later one.
      return { body: JSON.stringify([`tag-${Math.min(Math.max(page, 1), 2)}`]) };
    case '/v1/events': {
      const headers = {
        link: `<${url.pathname}?after=1>; rel="next"`,
        ...(!url.search.includes('hide') && { 'access-control-expose-headers': 'link' }),
      };
      return url.search.includes('after') ? { body: '["second"]' } : { body: '["first"]', headers };
    }
    case '/v1/files':
      return {
        type: 'application/pdf',
        headers: { 'content-disposition': 'attachment; filename="copy.pdf"' },
        body: Buffer.from([0, 255, 1]),
      };
    case '/v1/sso/config': {
      const endpoints = {
        authorization_endpoint: `${login.origin}/authorize`,
        token_endpoint: `${shop.origin}/v1/sso/token`,
      };
      return { body: JSON.stringify({ issuer: login.origin, ...endpoints }) };
    }
    case '/v1/sso/token': {
      const isFirst = body.includes('authorization_code');
      const token = {
        access_token: isFirst ? 'first' : 'second',
        token_type: 'bearer',
        expires_in: isFirst ? 1 : 600,
      };
      return {
        body: JSON.stringify({ ...token, ...(isFirst && { refresh_token: 'again', scope: 'openid email' }) }),
      };
    }
    case '/v1/oauth/token':
      return body.includes('password=wrong')
        ? { status: 400, body: '{"error":"invalid_grant"}' }
        : { body: `{"access_token":"token-for-${new URLSearchParams(body).get('grant_type')}"}` };
    default:
      return { body: body || '{}' };
  }
}

/** Signs anyone in at once. It isolates the popup, as the large identity providers do. */
function answerAsLogin({ url: { searchParams } }: Received): Answer {
  const state = searchParams.get('client_id') === 'stale' ? 'other' : searchParams.get('state');
  const back = `${searchParams.get('redirect_uri')}?code=the-code&state=${state}`;
  return {
    type: 'text/html',
    headers: { 'cross-origin-opener-policy': 'same-origin' },
    body: `<script>location = ${JSON.stringify(back)}</script>`,
  };
}

function writeShopSpec() {
  const spec = parse(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'));
  const ok = { 200: { description: 'OK' } };
  const text = { type: 'string' };
  const file = { type: 'string', format: 'binary' };
  const tokenUrl = 'oauth/token';
  spec.servers = [
    { url: `${shop.origin}/v1` },
    { url: `${other.origin}/v1`, description: 'Staging' },
    { url: '/gateway' },
  ];
  spec.security = [{ key: [] }, { queryKey: [] }, { basic: [] }, { oauth: ['read'] }, { sso: [] }];
  spec.components.securitySchemes = {
    key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    queryKey: { type: 'apiKey', in: 'query', name: 'api_key' },
    sso: { type: 'openIdConnect', openIdConnectUrl: 'sso/config' },
    basic: { type: 'http', scheme: 'basic' },
    oauth: {
      type: 'oauth2',
      flows: {
        password: { tokenUrl, scopes: {} },
        clientCredentials: { tokenUrl, scopes: {} },
        authorizationCode: { tokenUrl, authorizationUrl: `${login.origin}/authorize`, scopes: {} },
      },
    },
  };
  spec.paths['/orders/{id}'] = {
    put: {
      operationId: 'putOrder',
      parameters: [
        { name: 'id', in: 'path', required: true, schema: text, example: 'A-1' },
        { name: 'tags', in: 'query', schema: { type: 'array', items: text }, example: ['new', 'gift'] },
        { name: 'mode', in: 'query', schema: { enum: ['fast', 'safe'] } },
        { name: 'Referer', in: 'header', schema: text },
        { name: 'session', in: 'cookie', schema: text },
      ],
      requestBody: {
        required: true,
        content: { 'application/json': { schema: { type: 'object' }, example: { total: 'LONG' } } },
      },
      responses: {
        200: {
          description: 'OK',
          links: { Events: { operationId: 'listEvents', parameters: { topic: 'order-{$request.path.id}' } } },
        },
      },
    },
  };
  const list = {
    description: 'OK',
    content: { 'application/json': { schema: { type: 'array', items: text } } },
  };
  spec.paths['/tags'] = {
    get: {
      operationId: 'listTags',
      parameters: ['page', 'per_page'].map((name) => ({ name, in: 'query', schema: { type: 'integer' } })),
      responses: { 200: list },
    },
  };
  spec.paths['/events'] = {
    get: {
      operationId: 'listEvents',
      security: [{ oauth: [] }, { queryKey: [] }, { key: [] }],
      parameters: [{ name: 'topic', in: 'query', schema: text }],
      responses: { 200: { ...list, headers: { Link: { schema: text } } } },
    },
  };
  const upload = { type: 'object', properties: { scan: file, owner: ref('CustomerDto') } };
  spec.paths['/files'] = {
    post: {
      operationId: 'uploadScan',
      requestBody: { content: { 'multipart/form-data': { schema: upload }, 'image/*': { schema: file } } },
      responses: ok,
    },
  };
  return JSON.stringify(spec).replace('"LONG"', ID);
}

/** A second API, whose two servers share an origin. */
function writeStoreSpec() {
  const spec = parse(readFileSync('test/fixtures/shop.yaml', 'utf8'));
  return { ...spec, servers: [{ url: `${store.origin}/staging` }, { url: `${store.origin}/production` }] };
}

function writeSsoSpec() {
  const flow = { authorizationUrl: `${issuer}/auth`, tokenUrl: `${issuer}/token`, scopes: {} };
  const securitySchemes = {
    sso: { type: 'openIdConnect', openIdConnectUrl: `${issuer}/.well-known/openid-configuration` },
    oauth: { type: 'oauth2', flows: { authorizationCode: flow } },
  };
  const spec = specReturning({}, {}, { security: [{ sso: ['read'] }, { oauth: ['read'] }] });
  return { ...spec, openapi: '3.1.0', servers: [{ url: shop.origin }], components: { securitySchemes } };
}

type Service = Awaited<ReturnType<typeof startService>>;
let shop: Service, other: Service, login: Service, store: Service;
let issuer: string, provider: OpenIdProvider;
let site: Site, build: Build, host: Host, tab: Tab;

async function openForm(route: string, url = host.url(`/api/${route}`)) {
  tab = await borrowTab();
  await tab.visit(url);
  const dialog = tab.page.getByRole('dialog');
  const form = {
    dialog,
    reply: dialog.locator('[data-reply]'),
    field: (label: string) => dialog.getByLabel(label, { exact: true }),
    press: (name: string) => dialog.getByRole('button', { name, exact: true }).click(),
    choose: (label: string, option: string) => form.field(label).selectOption({ label: option }),
    shows: (text: string) => expect.poll(() => dialog.innerText()).toContain(text),
    async open() {
      await tab.page.getByRole('button', { name: 'Try it' }).click();
      await form.field('Server').waitFor();
    },
    /** Goes to another operation's form by the site's own links, so that the page is not loaded anew. */
    async goTo(route: string) {
      await form.press('Close');
      const api = route.split('/')[0];
      const getLink = (step: string) => tab.page.locator(`a[href="/portal/api${step}"]:visible`).first();
      const steps = ['', `/${api}`, `/${route}`];
      const isShown = await Promise.all(steps.map((step) => getLink(step).isVisible()));
      for (const step of steps.slice(isShown.lastIndexOf(true))) {
        await getLink(step).click();
        await tab.page.locator(`link[rel=canonical][href$="/api${step}"]`).waitFor({ state: 'attached' });
      }
      await form.open();
    },
    /** Resolves to what the service received. */
    async send(service = shop, button = 'Send') {
      const count = service.received.length;
      await form.press(button);
      await expect.poll(() => service.received.length).toBe(count + 1);
      await dialog.getByText('Waiting for the reply').waitFor({ state: 'detached' });
      return service.received.at(-1)!;
    },
    async useServer(address: string) {
      await form.choose('Server', 'Another server…');
      await form.field('Server URL').fill(address);
    },
    async useFlow(flow: string) {
      await form.choose('Scheme', 'oauth');
      await dialog.getByText('Get a token with OAuth 2.0').click();
      await form.choose('Flow', flow);
    },
  };
  await form.open();
  return form;
}

beforeAll(async () => {
  [shop, other, login, store] = await Promise.all([
    startService(answerAsShop),
    startService(answerAsShop),
    startService(answerAsLogin),
    startService(createShopMock()),
  ]);
  issuer = (await listen((request, response) => provider.listener(request, response))).origin;
  const spec = writeShopSpec();
  site = createSite({
    specs: {
      'shop.json': spec,
      'twin.json': spec,
      '关闭.json': spec,
      'store.json': writeStoreSpec(),
      'sso.json': writeSsoSpec(),
    },
    options: {
      languages: ['curl'],
      guides: false,
      search: false,
      apis: {
        关闭: { tryIt: false },
        twin: { oauth: { clientId: 'portal', scopes: ['email'], parameters: { audience: 'shop' } } },
        sso: { oauth: { clientId: 'portal', parameters: { resource: RESOURCE } } },
      },
    },
    // The code colours are the site's own, and Docusaurus's default ones fall short of AA.
    config: {
      baseUrl: '/portal/',
      trailingSlash: false,
      themeConfig: { prism: { theme: themes.vsDark }, colorMode: { respectPrefersColorScheme: true } },
    },
  });
  build = await site.build();
  expect(build.exitCode, build.output).toBe(0);
  host = await build.serve();
  provider = createProvider(issuer, host.url('/api/oauth-callback.html'));
});

beforeEach(clearLogs);

afterAll(async () => {
  await host?.stop();
  stopServices();
  site?.remove();
});

describe('the page', () => {
  test('loads the form’s code and data only on first use', async () => {
    tab = await borrowTab();
    const loaded: Promise<string>[] = [];
    tab.page.on('response', (response) => loaded.push(response.text().catch(() => '')));
    const hasLoaded = async (text: string) => (await Promise.all(loaded)).some((it) => it.includes(text));
    await tab.visit(host.url('/api/shop/get-customers'));
    expect([await hasLoaded('code_challenge'), await hasLoaded('"callbackUrls"')]).toEqual([false, false]);

    await tab.page.getByRole('button', { name: 'Try it' }).click();
    await tab.page.getByRole('button', { name: 'Send' }).waitFor();
    expect([await hasLoaded('code_challenge'), await hasLoaded('"callbackUrls"')]).toEqual([true, true]);
    expect(tab.errors).toEqual([]);
  });

  test('has no button and no data for an API with tryIt: false', () => {
    expect(build.read('/api/shop/upload-scan')('main').text()).toContain('Try it');
    expect(build.read('/api/关闭/upload-scan')('main').text()).not.toContain('Try it');
    expect(build.listFiles().filter((file) => /关闭.*try-it/.test(file))).toEqual([]);
  });

  test('hydrates at a Chinese route with no trailing slash', async () => {
    tab = await borrowTab();
    await tab.visit(host.url('/api/关闭/get-customers'));
    await tab.page.getByRole('button', { name: 'Copy as Markdown', disabled: false }).waitFor();
    expect(tab.errors).toEqual([]);
  });

  test('has no search either, with search: false', () => {
    expect(build.read('/api/shop')('#__docusaurus').text()).not.toContain('Search');
    expect(build.listFiles().filter((file) => file.endsWith('search.json'))).toEqual([]);
  });

  test('opens, sends and closes by keyboard, and gives the focus back', async () => {
    const form = await openForm('shop/get-customers');
    const { keyboard } = tab.page;
    for (const key of ['Escape', 'Enter', 'Tab', 'Tab', 'Tab']) await keyboard.press(key);
    await keyboard.type('typed');
    for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
    await form.shows('200 OK');
    expect(shop.received[0].headers['x-key']).toBe('typed');
    await keyboard.press('Escape');
    expect(await tab.page.locator(':focus').innerText()).toBe('Try it');
  });

  test('has no axe violation and no sideways scroll, in light, in dark and on a phone', async () => {
    const form = await openForm('shop/get-customers');
    await form.useFlow('Authorization code with PKCE');
    for (const page of ['1', '9']) {
      await form.field('page').fill(page);
      await form.send();
      expect(await findFaultsOnEachScreen(tab.page, 'dialog')).toEqual([]);
    }
    for (const slug of ['put-order', 'upload-scan']) {
      await form.goTo(`shop/${slug}`);
      expect(await findFaultsOnEachScreen(tab.page, 'dialog')).toEqual([]);
    }
  });
});

describe('a request', () => {
  test('is filled from the examples, and keeps a 19-digit integer both ways', async () => {
    const form = await openForm('shop/put-order');
    await form.shows('does not let a page set the header Referer');
    await form.shows('does not let a page set the cookie session');
    const { method, url, body } = await form.send();
    expect(`${method} ${url.pathname}${url.search}`).toBe('PUT /v1/orders/A-1?tags=new&tags=gift');
    expect(body).toContain(`"total": ${ID}`);
    expect(await form.reply.innerText()).toContain(`"total": ${ID}`);
  });

  test('uploads files, and offers a binary reply as a download', async () => {
    const form = await openForm('shop/upload-scan');
    const file = { name: 'scan.png', mimeType: 'image/png', buffer: Buffer.from('pixels') };
    await form.field('scan').setInputFiles(file);
    const { headers, body } = await form.send();
    const parts = await new Response(body, {
      headers: { 'content-type': headers['content-type']! },
    }).formData();
    expect(await (parts.get('scan') as File).text()).toBe('pixels');
    expect(JSON.parse(parts.get('owner') as string)).toHaveProperty('name');

    const [download] = await Promise.all([
      tab.page.waitForEvent('download'),
      form.reply.getByText('Download copy.pdf').click(),
    ]);
    expect([...readFileSync(await download.path())]).toEqual([0, 255, 1]);

    await form.choose('Content type', 'image/*');
    await form.field('image/*').setInputFiles(file);
    expect(await form.send()).toMatchObject({ body: 'pixels', headers: { 'content-type': 'image/png' } });
  });

  test('is copied as curl, without its key', async () => {
    const form = await openForm('shop/put-order');
    await form.field('X-Key').fill('canary');
    await form.press('Copy as curl');
    await form.shows('Copied, without credentials.');
    const command = await tab.page.evaluate(() => navigator.clipboard.readText());
    expect(command).toContain(`--request 'PUT' '${shop.origin}/v1/orders/A-1?tags=new&tags=gift'`);
    expect(command).toContain(`--header 'X-Key: '"$API_TOKEN"`);
    expect(command).not.toContain('canary');
  });

  test('goes to the site itself for a relative server', async () => {
    const form = await openForm('shop/get-customers');
    const gateway = new URL('/gateway', host.url('/')).href;
    await form.choose('Server', gateway);
    await form.press('Send');
    await form.shows(`GET ${gateway}/customers`);
  });
});

describe('a reply', () => {
  test('has its payload open and its envelope folded, and leads to the next page', async () => {
    const form = await openForm('shop/get-customers');
    await form.send();
    const text = await form.reply.innerText();
    expect(text).toMatch(new RegExp(`Payload\\s+CustomerDto\\[\\][^]*${ID}[^]*Envelope`));
    expect(text).not.toMatch(/serverTime|departs/);

    await form.press('Next page');
    await form.shows('data.content[].name is required, but missing.');
    await form.shows('data.content[].customerId should be integer, but is string.');
    await form.shows('data.content[].vip is not a documented field.');
    expect(await form.field('page').inputValue()).toBe('1');
    expect(await form.reply.innerText()).not.toContain('Next page');
  });

  test('shows a problem’s title, code and items', async () => {
    const form = await openForm('shop/get-customers');
    await form.field('page').fill('9');
    await form.send();
    expect(await form.reply.innerText()).toMatch(/404 Not Found[^]*No such page[^]*page must be below 2/);
    const code = form.reply.getByRole('link', { name: 'PAGE_NOT_FOUND' });
    expect(await code.getAttribute('href')).toMatch(/^\/portal\/api\/problems#/);
  });

  test('with no end shows its items as they arrive', async () => {
    const form = await openForm('shop/put-order');
    await form.field('id').fill('stream');
    await form.press('Send');
    await form.shows('packed first');
    await form.press('Stop');
    await form.shows('The reply did not finish');
  });

  test('with no end is ended by closing the dialog', async () => {
    const form = await openForm('shop/put-order');
    await form.field('id').fill('stream');
    await form.press('Send');
    await form.shows('packed first');
    expect(shop.received[0].isClosed).toBeUndefined();
    await tab.page.keyboard.press('Escape');
    await expect.poll(() => shop.received[0].isClosed).toBe(true);
  });

  test('never repeats a page, where the server counts from 1 and clamps the number', async () => {
    const form = await openForm('shop/list-tags');
    await form.send();
    await form.shows('tag-1');
    await form.press('Next page');
    await form.shows('tag-2');
    await form.press('Next page');
    await form.shows('This is the last page.');
    await form.shows('/tags?page=2');
  });

  test('leads on by its Link header, or says that CORS may hide it', async () => {
    const form = await openForm('shop/list-events');
    await form.send();
    await form.press('Next page');
    await form.shows('second');
    await form.shows('This is the last page.');
    await form.field('topic').fill('hide');
    await form.send();
    await form.shows('which CORS hides');
  });

  test('offers a value to the operation that its link names', async () => {
    const form = await openForm('shop/put-order');
    await form.send();
    await form.goTo('shop/list-events');
    await form.press('Use order-A-1 from Put order');
    expect((await form.send()).url.search).toBe('?topic=order-A-1');
  });

  test('that CORS hides is told apart from a server that is down', async () => {
    const strict = await startService(answerAsShop, { cors: false });
    const form = await openForm('shop/get-customers');
    await form.useServer(strict.origin);
    await form.press('Send');
    await form.shows(`because of CORS. The server must allow the origin ${new URL(host.url('/')).origin}`);

    const broken = await listen((request) => request.destroy());
    await form.useServer(broken.origin);
    await form.press('Send');
    await form.shows(`No reply from ${broken.origin}`);
  });
});

describe('credentials', () => {
  test('go where their scheme says, and only the chosen scheme’s', async () => {
    const form = await openForm('shop/get-customers');
    await form.field('X-Key').fill('canary');
    expect((await form.send()).headers['x-key']).toBe('canary');

    await form.choose('Scheme', 'basic');
    await form.field('User name').fill('Aladdin');
    await form.field('Password').fill('open sesame');
    const { headers } = await form.send();
    expect([headers.authorization, headers['x-key']]).toEqual([
      'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==',
      undefined,
    ]);
  });

  test('are in no text, address or storage of the page, and end with a reload', async () => {
    const form = await openForm('shop/get-customers');
    await form.choose('Scheme', 'queryKey');
    await form.field('api_key').fill('canary');
    expect((await form.send()).url.searchParams.get('api_key')).toBe('canary');
    const traces = await tab.page.evaluate(() =>
      JSON.stringify([
        document.body.textContent,
        location.href,
        document.cookie,
        localStorage,
        sessionStorage,
      ]),
    );
    expect(traces).not.toContain('canary');

    await tab.visit(tab.page.url());
    await form.open();
    await form.choose('Scheme', 'queryKey');
    expect(await form.field('api_key').inputValue()).toBe('');
  });

  test('hold for the API’s other operations, but for no other server or API', async () => {
    const form = await openForm('shop/get-customers');
    await form.field('X-Key').fill('canary');
    await form.goTo('shop/put-order');
    expect((await form.send()).headers['x-key']).toBe('canary');

    await form.choose('Server', `${other.origin}/v1 (Staging)`);
    expect((await form.send(other)).headers).not.toHaveProperty('x-key');

    await form.goTo('twin/put-order');
    expect((await form.send()).headers).not.toHaveProperty('x-key');
  });

  test('keep their scheme from one operation to the next, wherever it is in the list', async () => {
    const form = await openForm('shop/get-customers');
    await form.field('X-Key').fill('canary');
    await form.goTo('shop/list-events');
    expect((await form.send()).headers['x-key']).toBe('canary');

    await form.choose('Scheme', 'queryKey');
    await form.field('api_key').fill('second');
    await form.goTo('shop/get-customers');
    const { url, headers } = await form.send();
    expect([url.searchParams.get('api_key'), headers['x-key']]).toEqual(['second', undefined]);
  });

  test('follow neither a redirect nor a path parameter of two dots', async () => {
    const form = await openForm('shop/put-order');
    await form.field('X-Key').fill('canary');
    await form.field('id').fill('..');
    await form.press('Send');
    await form.shows('id is part of the path');
    await form.field('id').fill('moved');
    await form.send();
    await form.shows('answered with a redirect');
    expect([shop.received.length, other.received.length]).toEqual([1, 0]);
  });
});

describe('OAuth 2.0', () => {
  const readGrant = () => Object.fromEntries(new URLSearchParams(shop.received.at(-1)!.body));

  test('the password flow reports a refusal, then gets a token from the chosen server', async () => {
    const form = await openForm('shop/get-customers');
    await form.useFlow('Password');
    await form.field('User name').fill('ada');
    await form.field('Password').fill('wrong');
    await form.press('Get token');
    await form.shows('invalid_grant');
    await form.field('Password').fill('right');
    await form.press('Get token');
    await form.shows('Token received.');
    expect(readGrant()).toEqual({
      grant_type: 'password',
      username: 'ada',
      password: 'right',
      scope: 'read',
    });
    expect((await form.send()).headers.authorization).toBe('Bearer token-for-password');
  });

  test('the client credentials flow sends the client as RFC 6749 does', async () => {
    const form = await openForm('shop/get-customers');
    await form.useFlow('Client credentials');
    await form.field('Client ID').fill('s6BhdRkqt3');
    await form.field('Client secret').fill('gX1fBat3bV');
    await form.press('Get token');
    await form.shows('Token received.');
    expect(shop.received[0].headers.authorization).toBe('Basic czZCaGRSa3F0MzpnWDFmQmF0M2JW');
    expect((await form.send()).headers.authorization).toBe('Bearer token-for-client_credentials');
  });

  /** Redirects `.html` to the clean URL and drops the query, as `docusaurus serve` does. */
  async function startCleanHost() {
    const { origin } = await listen(async ({ url = '' }, response) => {
      const [path] = url.split('?');
      if (path.endsWith('.html')) return void response.writeHead(301, { location: path.slice(0, -5) }).end();
      const page = await fetch(new URL(path, host.url('/')));
      response.writeHead(page.status, { 'content-type': page.headers.get('content-type')! });
      response.end(Buffer.from(await page.arrayBuffer()));
    });
    return `${origin}/portal/`;
  }

  test.each([
    ['a plain host', async () => host.url('/'), 'oauth-callback.html'],
    ['a host with clean URLs', startCleanHost, 'oauth-callback'],
  ])('the authorization code flow proves its challenge on %s', async (_name, getBase, callback) => {
    const base = await getBase();
    const form = await openForm('', `${base}api/shop/get-customers`);
    await form.useFlow('Authorization code with PKCE');
    await form.field('Client ID').fill('docs');
    await form.shows('Redirect URI to register');
    await form.press('Sign in');
    await form.shows('Token received.');

    const grant = readGrant();
    const redirect_uri = `${base}api/${callback}`;
    expect(grant).toMatchObject({ code: 'the-code', client_id: 'docs', redirect_uri });
    expect(Object.fromEntries(login.received[0].url.searchParams)).toMatchObject({
      response_type: 'code',
      redirect_uri,
      code_challenge_method: 'S256',
      code_challenge: createHash('sha256').update(grant.code_verifier).digest('base64url'),
    });
    expect((await form.send()).headers.authorization).toBe('Bearer token-for-authorization_code');
  });

  test('OpenID Connect is discovered, signs in as the preset client, and refreshes a token that has expired', async () => {
    const form = await openForm('twin/get-customers');
    await form.choose('Scheme', 'sso');
    await form.dialog.getByText('Get a token with OAuth 2.0').click();
    await form.shows('Redirect URI to register');
    await form.press('Sign in');
    await form.shows('Token received.');
    expect(Object.fromEntries(login.received[0].url.searchParams)).toMatchObject({
      client_id: 'portal',
      scope: 'openid email',
      audience: 'shop',
    });
    expect(await form.dialog.innerText()).toMatch(
      /Type\s+bearer\s+Granted scopes\s+openid email\s+Expires\s+\d/,
    );
    expect(await findAxeViolations(tab.page, { within: 'dialog' })).toEqual([]);

    await form.press('Send');
    await form.shows('200 OK');
    const [refresh, request] = shop.received.slice(-2);
    expect([refresh.body, request.headers.authorization]).toEqual([
      'grant_type=refresh_token&refresh_token=again&client_id=portal',
      'Bearer second',
    ]);
  });

  test('a code that comes back with another state is not redeemed', async () => {
    const form = await openForm('shop/get-customers');
    await form.useFlow('Authorization code with PKCE');
    await form.field('Client ID').fill('stale');
    await form.shows('Redirect URI to register');
    await form.press('Sign in');
    await form.shows('its state differs');
    expect(shop.received).toEqual([]);
  });
});

describe('a real OpenID provider', () => {
  async function startSignIn(form: Awaited<ReturnType<typeof openForm>>) {
    await form.shows('Redirect URI to register');
    const [popup] = await Promise.all([tab.page.context().waitForEvent('page'), form.press('Sign in')]);
    await popup.getByLabel('Account').waitFor();
    return {
      close: () => popup.close(),
      async answer(account: string) {
        await popup.getByLabel('Account').fill(account);
        await popup.evaluate(() => void setTimeout(() => document.forms[0].submit()));
      },
    };
  }

  async function openSignIn(scheme: string) {
    const form = await openForm('sso/read');
    await form.choose('Scheme', scheme);
    await form.dialog.getByText('Get a token with OAuth 2.0').click();
    const findAccount = async () =>
      provider.findAccount((await form.send()).headers.authorization!.replace('Bearer ', ''));
    return { form, findAccount };
  }

  test.each(['sso', 'oauth'])(
    'signs in by the scheme %s after a closed window and a refusal',
    async (scheme) => {
      const { form, findAccount } = await openSignIn(scheme);
      await (await startSignIn(form)).close();
      await form.shows('If you closed the sign-in window, sign in again.');
      await (await startSignIn(form)).answer('');
      await form.shows('access_denied');
      await (await startSignIn(form)).answer('ada');
      await form.shows('Token received.');
      // Each of these spends a refresh token, which the provider rotates.
      expect([await findAccount(), await findAccount()]).toEqual(['ada', 'ada']);
    },
  );

  test('leads back to signing in when it refuses a refresh', async () => {
    const { form, findAccount } = await openSignIn('sso');
    await (await startSignIn(form)).answer('ada');
    await form.shows('Token received.');
    await form.dialog.getByText('Get a token with OAuth 2.0').click();
    await provider.revoke();
    await form.press('Send');
    await form.shows('sign in again. The authorization server said: invalid_grant');
    expect([shop.received, await form.field('Token').inputValue()]).toEqual([[], '']);
    expect(await tab.page.locator(':focus').innerText()).toBe('Sign in');

    await (await startSignIn(form)).answer('ada');
    await form.shows('Token received.');
    expect(await findAccount()).toBe('ada');
  });
});

describe('a whole task', () => {
  async function signIn() {
    const form = await openForm('store/login-auth');
    await form.field('password').fill(SHOP_PASSWORD);
    await form.send(store);
    await form.press('Use as credential');
    await form.shows(`This token is now bearer for ${store.origin}/staging.`);
    return form;
  }

  test('signs in, creates an order, fails on a duplicate, pages to the end and uploads', async () => {
    const form = await signIn();
    expect(await findAxeViolations(tab.page, { within: 'dialog' })).toEqual([]);
    const body = form.field('application/json');
    const order = '{ "orderNo": "B-7", "amount": 1.10 }';
    await form.goTo('store/create-order');
    await body.fill(order);
    await form.send(store);
    await form.shows(String(FIRST_NEW_ID));

    await form.goTo('store/attach-order-attachment');
    await form.dialog.getByRole('button', { name: `Use ${FIRST_NEW_ID} from` }).click();
    await form.press('Send');
    await form.shows('Choose a file for file');
    expect(await findAxeViolations(tab.page, { within: 'dialog' })).toEqual([]);
    await form
      .field('file')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('1,2') });
    await form.send(store);
    await form.shows('a.csv text/csv');

    await form.goTo('store/create-order');
    expect((await form.send(store)).body).toBe(order);
    expect(await form.reply.innerText()).toMatch(/200, but failed[^]*Duplicate order number\s+2001/);
    await form.press('Reset');
    expect(await body.inputValue()).not.toContain('B-7');

    await form.goTo('store/search-orders');
    await body.fill('{ "pageNum": 1, "pageSize": 2 }');
    await form.send(store);
    await form.send(store, 'Next page');
    await body.fill('{ "pageNum": 2, "pageSize": 2, "status": "NEW" }');
    expect(JSON.parse((await form.send(store, 'Next page')).body)).toEqual({
      pageNum: 3,
      pageSize: 2,
      status: 'NEW',
    });
    await form.shows('B-7');
    await form.send(store, 'Next page');
    await form.shows('This is the last page.');
    expect(tab.errors).toEqual([]);
  });

  test('keeps a password out of sight and out of a kept request, and a token from another server', async () => {
    const form = await signIn();
    expect(await form.field('password').getAttribute('type')).toBe('password');
    await form.press('Copy as curl');
    await form.shows('Copied');
    const traces = await tab.page.evaluate(async () =>
      JSON.stringify([
        await navigator.clipboard.readText(),
        document.body.textContent,
        localStorage,
        sessionStorage,
        history.state,
      ]),
    );
    expect(traces).not.toContain('sesame');

    await form.goTo('store/search-orders');
    expect((await form.send(store)).headers.authorization).toBe(`Bearer ${SHOP_TOKEN}`);
    await form.choose('Server', `${store.origin}/production`);
    expect(await form.reply.innerText()).not.toContain('Next page');
    expect((await form.send(store)).headers).not.toHaveProperty('authorization');
    await form.shows('Not signed in');
    await form.choose('Server', `${store.origin}/staging`);

    await form.goTo('store/login-auth');
    expect(await form.field('password').inputValue()).toBe('');
    await form.field('password').fill(SHOP_PASSWORD);
    await form.choose('Server', `${store.origin}/production`);
    expect((await form.send(store)).body).not.toContain('sesame');
    await form.shows('Wrong password');
  });

  test('takes neither a failure nor a missing page for the end of a list', async () => {
    const form = await signIn();
    await form.goTo('store/page-products');
    for (const [name, shown] of [
      ['busy', 'Too many requests'],
      ['lost', 'The reply holds no page'],
    ]) {
      await form.press('Reset');
      await form.field('name').fill(name);
      await form.send(store);
      await form.send(store, 'Next page');
      await form.shows(shown);
      expect(await form.reply.innerText()).not.toContain('last page');
    }
  });
});
