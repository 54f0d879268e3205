import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { createSite, type Build, type Site } from '../../support/site';

/** With a capital, as a locale's base URL has. */
export const BASE_URL = '/zh-Hans/';

/** More operations than one bundle holds, each with enough fields to scroll. */
function makeSpec(title: string, operations: number, edition = 'First edition') {
  const properties = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`field${index}`, { type: 'string' }]),
  );
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Box' } } };
  const paths = Array.from({ length: operations }, (_, index) => [
    `/boxes/${index}`,
    {
      get: {
        operationId: `readBox${index}`,
        summary: `Box number ${index}`,
        description: edition,
        tags: ['Boxes'],
        responses: { 200: { description: 'A box', content } },
      },
    },
  ]);
  return JSON.stringify({
    openapi: '3.1.0',
    info: { title, version: '1' },
    paths: Object.fromEntries(paths),
    components: { schemas: { Box: { properties } } },
  });
}

export const specs = { 'depot.json': makeSpec('Depot', 24), 'shop.json': makeSpec('Shop', 3) };
export const files = {
  'docs/embed.mdx': `import { ApiSignature } from '@theme/OpenApi/Embeds';\n\n<ApiSignature api="depot" operation="readBox12" />\n`,
};

const text = { type: 'string' };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const fill = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`extra${at}`, text]));

/** `Message` is too large to be shown in place, so the request only links to it. */
const chat = {
  openapi: '3.1.0',
  info: { title: 'Chat', version: '1' },
  paths: {
    '/replies': {
      post: {
        operationId: 'createReply',
        requestBody: { content: { 'application/json': { schema: ref('Prompt') } } },
        responses: { 204: { description: 'Done' } },
      },
    },
  },
  components: {
    schemas: {
      Prompt: { properties: { ...fill(30), input: { type: 'array', items: ref('Message') } } },
      Message: { properties: { ...fill(170), role: text } },
    },
  },
};

export function createJourneySite(): Site {
  const customer = readFileSync('static/specs/customer.yaml', 'utf8');
  return createSite({
    specs: { ...specs, 'customer.yaml': customer, 'chat.json': chat },
    files,
    options: { languages: ['typescript', 'curl'], guides: false },
    config: { baseUrl: BASE_URL },
  });
}

/** The folders of the site before and after a deploy, which edits Shop, and adds a page to Depot and an API. */
export async function buildEditions(site: Site): Promise<{ build: Build; editions: [string, string] }> {
  const build = await site.build();
  expect(build.exitCode, build.output).toBe(0);
  site.write('static/specs/shop.json', makeSpec('Shop', 3, 'Second edition'));
  site.write('static/specs/depot.json', makeSpec('Depot', 25, 'Second edition'));
  site.write('static/specs/harbour.json', makeSpec('Harbour', 1));
  // Another folder, with the first build's cache: the renderer must not read the first build's data.
  const second = await site.run(['build', '--out-dir', 'second']);
  expect(second.exitCode, second.output).toBe(0);
  return { build, editions: [build.outDir, path.join(site.dir, 'second')] };
}
