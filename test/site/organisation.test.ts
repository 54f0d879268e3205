import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openTab } from '../support/browser';
import { findInBuild } from '../support/build-search';
import { createSite, type Build } from '../support/site';

const PACKAGE = 'docusaurus-plugin-openapi-generics';
const customers = fs.readFileSync('test/fixtures/paged-customers.yaml', 'utf8');

describe('a gateway and a second instance, in Chinese, under a sub-path and with no trailing slash', () => {
  const [TOKEN, PRIVATE_PATH] = ['canary-token-51', 'canary-path-52'];
  const gateway = createServer(({ url, headers }, response) => {
    if (headers.authorization !== TOKEN) return response.writeHead(401).end();
    const listing = { urls: [{ name: 'Billing', url: `/${PRIVATE_PATH}/billing` }] };
    response.end(url.endsWith('swagger-config') ? JSON.stringify(listing) : customers);
  });
  const gatewayOptions = {
    gateways: [
      { urlEnv: 'GATEWAY_URL', headersFromEnv: { Authorization: 'GATEWAY_TOKEN' }, group: 'Finance' },
    ],
    apis: { billing: { servers: ['https://billing.example.com'] }, 'canary-id': { title: 'canary-title' } },
    audience: { roles: ['canary-role'] },
  };
  const site = createSite({
    files: { 'partner-specs/客户.yaml': customers },
    config: {
      baseUrl: '/portal/',
      trailingSlash: false,
      onBrokenAnchors: 'throw',
      i18n: { defaultLocale: 'zh-Hans', locales: ['zh-Hans'] },
      plugins: [
        [PACKAGE, gatewayOptions],
        [PACKAGE, { id: 'partners', path: 'partner-specs', routeBasePath: 'partners/api' }],
      ],
    },
  });
  let build: Build;
  let env;

  beforeAll(async () => {
    await once(gateway.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${gateway.address().port}`;
    env = { GATEWAY_URL: `${origin}/${PRIVATE_PATH}/swagger-config`, GATEWAY_TOKEN: TOKEN };
    build = await site.build(env);
    expect(build.exitCode, build.output).toBe(0);
  });
  afterAll(() => {
    gateway.close();
    site.remove();
  });

  test("a gateway's service is published in its group, with the servers of the options", () => {
    expect(build.read('/api')('main').text()).toMatch(/Finance.*Billing/s);
    expect(build.read('/api/billing/get-customers')('main').text()).toContain(
      'https://billing.example.com/customers',
    );
  });

  test('no token, private URL or option is in the build', () => {
    expect(findInBuild(build, ['canary', 'GATEWAY_TOKEN'])).toEqual([]);
    expect(build.output).not.toMatch(/canary-(token|path)/);
  });

  test('one llms.txt lists the APIs of both instances', () => {
    const text = fs.readFileSync(path.join(build.outDir, 'llms.txt'), 'utf8');
    expect(text).toContain('/portal/api/billing/get-customers.md');
    expect(text).toContain(encodeURI('/portal/partners/api/客户/get-customers.md'));
  });

  test('the static HTML is in Chinese', () => {
    expect(build.read('/api/billing/get-customers')('.theme-doc-sidebar-menu').text()).toMatch(
      /概览.*使用此 API/,
    );
  });

  test('a page of the second instance hydrates in Chinese and its download is served', async () => {
    const [host, browser] = await Promise.all([build.serve(), launchBrowser()]);
    const { page, errors, visit } = await openTab(browser);
    await visit(host.url('/partners/api/客户/get-customers'));
    const text = await page.locator('main').innerText();
    const href = await page.locator('a[download]').first().getAttribute('href');
    const { status } = await fetch(new URL(href, host.url('/')));
    await Promise.all([browser.close(), host.stop()]);

    expect(text).toMatch(/返回.*ServiceResponse<Page<CustomerDto>>/s);
    expect([status, errors]).toEqual([200, []]);
  });

  test('a gateway that refuses fails the build, naming the option and no secret', async () => {
    const { exitCode, output } = await site.run(['build', '--out-dir', 'refused'], {
      ...env,
      GATEWAY_TOKEN: 'canary-wrong',
    });
    expect([exitCode, output]).toEqual([1, expect.stringContaining('401')]);
    expect(output).toContain('gateways[0].urlEnv');
    expect(output).not.toMatch(/canary-(wrong|path)/);
  });
});

describe('a partner portal with two locales and debug pages, built after an internal one', () => {
  const read = (name: string) => fs.readFileSync(`test/fixtures/cases/audiences/${name}`, 'utf8');
  const orders = {
    openapi: '3.1.0',
    info: { title: 'Orders', version: '1' },
    paths: { '/LEAK': { get: { responses: {} } } },
  };
  const description = '![](/img/vault.svg) ![](/img/logo.svg)';
  const hidden = { operationId: 'rotateZqKey', description, 'x-internal': true, zqTypo: 1 };
  const secrets = [
    'rotateZqKey',
    'zq-key',
    'ZqKeyRotation',
    'zqFingerprint',
    'zqScore',
    'removeUser',
    'remove-user',
    'sys_user_del',
  ];
  const specs = {
    'admin.yaml': fs
      .readFileSync('test/fixtures/cases/audiences.yaml', 'utf8')
      .replace(/ZqKeyRotation: \{ type.*/, "ZqKeyRotation: { $ref: 'parts/rotation.yaml' }"),
    'parts/rotation.yaml': 'type: object\nproperties: { zqFingerprint: { type: string } }\n',
    'shop.yaml': read('shared-file/shop.yaml'),
    'common.yaml': read('shared-file/common.yaml'),
    'orders.overlay.json': { overlay: '1.1.0', actions: [{ target: "$.paths['/LEAK']", remove: true }] },
    'shop.yaml.bak': read('shared-file/common.yaml'),
    '.old/notes.txt': 'LEAK',
    'office.json': {
      openapi: '3.1.0',
      info: { title: 'Office', version: '1' },
      paths: { '/users': { get: {} }, '/zq-key': { post: hidden } },
    },
  };
  let requests = 0;
  let build: Build;

  beforeAll(async () => {
    const service = createServer((_request, response) =>
      response.end(JSON.stringify(orders), () => requests++),
    );
    await once(service.listen(0, '127.0.0.1'), 'listening');
    const site = createSite({
      specs,
      files: {
        'static/img/vault.svg': '<svg/>',
        'static/img/logo.svg': '<svg/>',
        'src/pages/about.md': '[Logo](pathname:///img/logo.svg)',
      },
      options: {
        audience: { internal: true, permissions: ['sys_user_view', 'sys_user_del'] },
        apis: { orders: { url: `http://127.0.0.1:${service.address().port}` } },
      },
      config: {
        i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
        presets: [['classic', { blog: false, docs: false, debug: true }]],
      },
    });
    const internal = await site.build({}, ['--no-minify', '--locale', 'en']);
    expect(secrets.filter((secret) => findInBuild(internal, [secret]).length === 0)).toEqual([]);

    const config = fs.readFileSync(path.join(site.dir, 'docusaurus.config.js'), 'utf8');
    site.write(
      'docusaurus.config.js',
      config.replace('"internal": true,', '').replace(/,\s*"sys_user_del"/, ''),
    );
    requests = 0;
    build = await site.build({}, ['--no-minify']);
    service.close();
    expect(build.exitCode, build.output).toBe(0);
    return site.remove;
  });

  test('it holds no byte of the internal portal', () => {
    expect(build.read('/api/admin/page-users')('main').text()).toContain('R<IPage<SysUser>>');
    expect(findInBuild(build, secrets)).toEqual([]);
  });

  test('no locale holds what an overlay removes or a shared file marks', () => {
    expect(build.read('/fr/api/shop/get-price')('main').text()).toContain('Money');
    expect([findInBuild(build, ['LEAK']), requests]).toEqual([[], 1]);
  });

  test('an image that only a hidden part names is left out, and one that a page names too stays', () => {
    const images = build.listFiles().filter((file) => file.endsWith('.svg'));
    expect(images.sort()).toEqual(['fr/img/logo.svg', 'img/logo.svg']);
  });

  test("each locale's debug pages name an API, and nothing that it hides", () => {
    expect(build.output).toContain('zqTypo');
    expect(findInBuild(build, ['zqTypo'])).toEqual([]);
    expect(findInBuild(build, ['{"id":"office","operations":1}'])).toHaveLength(2);
  });
});
