/** A partner portal with a gateway, a second instance and Algolia, in Chinese, built after an internal one. */
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { findInBuild } from '../support/build-search';
import { readCases } from '../support/case-headers';
import { runCli } from '../support/cli';
import { createSite, startHost, type Build, type Site } from '../support/site';

const PACKAGE = 'docusaurus-plugin-openapi-generics';
const [TOKEN, PRIVATE_PATH] = ['canary-token-51', 'canary-path-52'];
const SECRETS = [
  ...readCases().flatMap(({ listPromises }) => listPromises('nowhere').flatMap(({ strings }) => strings)),
  ...['removeUser', 'remove-user', 'sys_user_del'],
];

const read = (name: string) => fs.readFileSync(`test/fixtures/${name}`, 'utf8');
const customers = read('paged-customers.yaml');
const orders = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  paths: { '/zqStray': { get: { responses: {} } } },
};
const hidden = { operationId: 'rotateZqKey', 'x-internal': true };
const specs = {
  'admin.yaml': read('cases/audiences.yaml').replace(
    /ZqKeyRotation: \{ type.*/,
    "ZqKeyRotation: { $ref: 'parts/rotation.yaml' }",
  ),
  'parts/rotation.yaml': 'type: object\nproperties: { zqFingerprint: { type: string } }\n',
  'shop.yaml': read('cases/audiences/shared-file/shop.yaml'),
  'common.yaml': read('cases/audiences/shared-file/common.yaml'),
  'orders.overlay.json': { overlay: '1.1.0', actions: [{ target: "$.paths['/zqStray']", remove: true }] },
  'shop.yaml.bak': read('cases/audiences/shared-file/common.yaml'),
  '.old/notes.txt': 'zqStray',
  'office.json': {
    openapi: '3.1.0',
    info: { title: 'Office', version: '1' },
    paths: { '/users': { get: {} }, '/zq-key': { post: hidden } },
  },
};

const services = createServer(({ url, headers }, response) => {
  if (url === '/orders') return response.end(JSON.stringify(orders));
  if (headers.authorization !== TOKEN) return response.writeHead(401).end();
  const listing = { urls: [{ name: 'Billing', url: `/${PRIVATE_PATH}/billing` }] };
  response.end(url.endsWith('swagger-config') ? JSON.stringify(listing) : customers);
});

function createPortal(ordersUrl: string): Site {
  const options = {
    gateways: [
      { urlEnv: 'GATEWAY_URL', headersFromEnv: { Authorization: 'GATEWAY_TOKEN' }, group: 'Finance' },
    ],
    apis: {
      orders: { url: ordersUrl },
      billing: { servers: ['https://billing.example.com'] },
      'canary-id': { title: 'canary-title' },
    },
    audience: { permissions: ['sys_user_view'], roles: ['canary-role'] },
  };
  return createSite({
    specs,
    files: {
      'partner-specs/客户.yaml': customers,
    },
    config: {
      baseUrl: '/portal/',
      trailingSlash: false,
      onBrokenAnchors: 'throw',
      i18n: { defaultLocale: 'zh-Hans', locales: ['zh-Hans'] },
      presets: [['classic', { blog: false, docs: false, debug: true }]],
      plugins: [
        [PACKAGE, options],
        [
          PACKAGE,
          {
            id: 'partners',
            path: 'partner-specs',
            routeBasePath: 'partners/api',
            languages: ['curl'],
            guides: false,
          },
        ],
      ],
      // Its pages are read and never opened, since they would connect to Algolia.
      themeConfig: { algolia: { appId: 'test', apiKey: 'test', indexName: 'test' } },
    },
  });
}

let site: Site, build: Build, gatewayUrl: string;

beforeAll(async () => {
  const host = await startHost(services, '/');
  site = createPortal(host.url('/orders'));
  gatewayUrl = host.url(`/${PRIVATE_PATH}/swagger-config`);
  const env = { GATEWAY_URL: gatewayUrl, GATEWAY_TOKEN: TOKEN };
  // With one config for both, as the manual has it, the second build starts from the first one's bundler cache.
  fs.appendFileSync(
    path.join(site.dir, 'docusaurus.config.js'),
    `if (process.env.PORTAL === 'internal') module.exports.plugins[0][1].audience = { internal: true };`,
  );
  const internal = await site.build({ ...env, PORTAL: 'internal' }, ['--no-minify']);
  expect(SECRETS.filter((secret) => findInBuild(internal, [secret]).length === 0)).toEqual([]);

  build = await site.build(env, ['--no-minify']);
  expect(build.exitCode, build.output).toBe(0);
  return () => host.stop().then(site.remove);
});

describe('what is hidden', () => {
  test('no byte of the internal portal is left', () => {
    expect(build.read('/api/admin/page-users')('main').text()).toContain('R<IPage<SysUser>>');
    expect(findInBuild(build, SECRETS)).toEqual([]);
  });

  test('no file holds what an overlay removes or a shared file marks', () => {
    expect(build.read('/api/shop/get-price')('main').text()).toContain('Money');
    expect(findInBuild(build, ['zqStray', 'LEAKFraudRule', 'LEAKthreshold'])).toEqual([]);
  });
});

describe('the gateway', () => {
  test('its service is published in its group, with the servers of the options', () => {
    expect(build.read('/api')('main').text()).toMatch(/Finance.*Billing/s);
    expect(build.read('/api/billing/get-customers')('main').text()).toContain(
      'https://billing.example.com/customers',
    );
  });

  test('no token, private URL or option is in the build', () => {
    expect(findInBuild(build, ['canary', 'GATEWAY_TOKEN'])).toEqual([]);
    expect(build.output).not.toMatch(/canary-(token|path)/);
  });

  test('its refusal is an error that names the option and no secret', async () => {
    vi.stubEnv('GATEWAY_URL', gatewayUrl);
    vi.stubEnv('GATEWAY_TOKEN', 'canary-wrong');
    const { exitCode, output } = await runCli(['check'], site.dir);
    expect([exitCode, output]).toEqual([1, expect.stringContaining('401')]);
    expect(output).toContain('gateways[0].urlEnv');
    expect(output).not.toMatch(/canary-(wrong|path)/);
  });
});

describe('the site', () => {
  test('the build ends with one line of counts', () => {
    expect(build.output).toMatch('5 APIs, 4 operations, 4 generics, 1 warning');
  });

  test('one llms.txt lists the APIs of both instances, and every link leads to a Markdown twin', () => {
    const text = fs.readFileSync(path.join(build.outDir, 'llms.txt'), 'utf8');
    const twins = [...text.matchAll(/\]\(http:\/\/localhost\/portal\/(.*?)\)/g)].map(([, link]) =>
      decodeURI(link),
    );
    expect(text).toContain('`GET /customers` returns `ServiceResponse<Page<CustomerDto>>`');
    expect(twins).toEqual(
      expect.arrayContaining(['api/billing/get-customers.md', 'partners/api/客户/get-customers.md']),
    );
    expect(twins.filter((twin) => !fs.existsSync(path.join(build.outDir, twin)))).toEqual([]);
  });

  test('the static HTML is in Chinese', () => {
    const $ = build.read('/api/billing/get-customers');
    expect($('.theme-doc-sidebar-menu').text()).toMatch(/概览.*使用此 API/);
  });

  test('with no guides option, the plugin serves the guides that an operation links', () => {
    const links = build.read('/api/billing/get-customers')('main a[href*="/guides/"]');
    const routes = links.toArray().map(({ attribs }) => attribs.href.replace('/portal', ''));
    expect(routes).toEqual(['/api/guides/server', '/api/guides/client', '/api/guides/errors']);
    expect(build.read(routes[2])('main').text()).toContain('RFC 9457');
  });

  test('it keeps Algolia, and the API pages offer their own search', () => {
    const $ = build.read('/api/billing');
    expect($('.navbar .DocSearch-Button')).toHaveLength(1);
    expect($('main button').text()).toContain('搜索');
  });
});
