/**
 * A site that has none of the portal's settings. It has two instances of the plugin, a base URL, trailing slashes and
 * the whole theme ejected.
 */
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { createSite, type Build, type Host, type Site } from '../../support/site';
import { ref, specReturning } from '../../support/small-specs';

export const LONG_NAME = 'SubscriptionRenewalNotificationPreferenceOverrideConfigurationSnapshot';

const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const done = { 204: { description: 'Done.' } };

const hooks = {
  openapi: '3.1.0',
  info: { title: 'Hooks <&> more', version: '1' },
  paths: {
    '/subscriptions': {
      post: {
        operationId: 'subscribe',
        deprecated: true,
        requestBody: json(ref(LONG_NAME)),
        responses: { 200: { description: 'Subscribed.', ...json(ref(LONG_NAME)) } },
        callbacks: {
          renewed: {
            '{$request.body#/url}': {
              post: {
                requestBody: json({ type: 'object', properties: { renewedAt: { type: 'string' } } }),
                responses: done,
              },
            },
          },
        },
      },
    },
  },
  components: {
    schemas: {
      [LONG_NAME]: {
        type: 'object',
        properties: {
          url: { type: 'string' },
          owner: ref('Ghost'),
          previous: ref(LONG_NAME),
          level: { type: 'integer', enum: [1, 2], 'x-enum-varnames': ['LOW', 'HIGH'] },
        },
      },
    },
  },
};

const manyFields = Object.fromEntries(
  Array.from({ length: 30 }, (_, index) => [`f${index}`, { type: 'string' }]),
);
const largeBody = json({
  properties: { ...manyFields, shipTo: { properties: { post_code: { type: 'string' } } } },
});
const large = {
  openapi: '3.1.0',
  info: { title: 'Large', version: '1' },
  paths: { '/orders': { post: { operationId: 'order', requestBody: largeBody, responses: done } } },
};

const wide = {
  openapi: '3.1.0',
  info: { title: 'Wide', version: '1' },
  paths: Object.fromEntries(
    Array.from({ length: 60 }, (_, index) => [
      `/things/${index}`,
      {
        get: {
          summary: `Thing ${index}`,
          operationId: `thing-${index}`,
          tags: [`Group ${index}`],
          responses: done,
        },
      },
    ]),
  ),
};

const PLUGIN = 'docusaurus-plugin-openapi-generics';
const customers = readFileSync('test/fixtures/paged-customers.yaml', 'utf8');
const text = { type: 'string' };
const reply = { responses: { 204: { description: 'Done' } } };
const fillers = Object.fromEntries(Array.from({ length: 90 }, (_, index) => [`filler${index}`, text]));
const parcels = {
  openapi: '3.1.0',
  ...specReturning(ref('Parcel'), {
    Parcel: { properties: { ...fillers, sender: { properties: { postalCode: text } } } },
  }),
  info: { title: 'Parcels', version: '1' },
};
Object.assign(parcels.paths, {
  '/a': { get: { operationId: 'getLabel', summary: '查询所有运单', ...reply } },
  '/b': { post: { operationId: 'get_label', summary: 'Print a label', ...reply } },
});

const IMPORT = `import { ApiSignature, ApiSnippet, ApiType } from '@theme/OpenApi/Embeds';\n\n`;
const files = {
  'partner-specs/parcels.json': JSON.stringify(parcels),
  'docs/guides/server.md':
    '# Servers\n\n## Set up\n\nFirst.\n\n## Set up\n\nThe zeppelin.\n\n## Own {/* #mine */}\n',
  'docs/guides/client.md': '# Clients\n\nSee [the embeds](../embeds.mdx).\n',
  'docs/guides/errors.md': '# Errors\n',
  'docs/guides/draft.md': '---\ndraft: true\n---\n\n# Unfinished\n',
  'docs/embeds.mdx': `${IMPORT}# Embeds

<ApiSignature api="customer" operation="getCustomers" />
<ApiSnippet api="customer" operation="get-customers" language="curl" />
<ApiType api="customer" type="Page<T>" />
<ApiType api="customer" type="CustomerDto" />
<ApiSnippet api="customer" operation="getCustomers" />
<ApiSignature pluginId="partner" api="parcels" operation="get_label" />
<ApiType pluginId="partner" api="parcels" type="Parcel" />
`,
  'docs/wrong.mdx': `${IMPORT}# Wrong

<ApiSignature api="customer" operation="getCustomerz" />
<ApiSignature api="customer" operation="use" />
<ApiSnippet api="customer" operation="getCustomers" language="cobol" />
<ApiType api="nobody" type="Page" />
`,
};
const guides = {
  server: '/docs/guides/server',
  client: '/docs/guides/client',
  errors: '/docs/guides/errors',
};

export interface BareSite {
  site: Site;
  build: Build;
  host: Host;
}

export async function startBareSite(): Promise<BareSite> {
  const apis = { hooks: { problems: [{ status: 500, errorCode: 'INTERNAL_ERROR' }] } };
  const site = createSite({
    specs: { 'customer.yaml': customers, 'hooks.json': hooks, 'large.json': large, 'wide.json': wide },
    // It has no browserslist either, so PostCSS compiles for old browsers.
    files: { ...files, 'package.json': '{ "name": "site", "private": true }' },
    quickBundling: false,
    config: {
      baseUrl: '/portal/',
      trailingSlash: true,
      onBrokenLinks: 'warn',
      themeConfig: { navbar: { title: 'Portal' }, colorMode: { respectPrefersColorScheme: true } },
      plugins: [
        [PLUGIN, { guides, apis }],
        [PLUGIN, { id: 'partner', path: 'partner-specs', routeBasePath: 'partners' }],
      ],
    },
  });
  const swizzle = await site.run(['swizzle', PLUGIN, 'OpenApi', '--eject', '--typescript', '--danger']);
  expect(swizzle.exitCode, swizzle.output).toBe(0);
  const build = await site.build();
  expect(build.exitCode, build.output).toBe(0);
  return { site, build, host: await build.serve() };
}
