import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { inspect } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { findExposedOptions, keepOptionsPrivate } from '../../../plugin/docusaurus/private-options';

const SECRETS = [
  { apis: { zq: { title: 'Zq' } } },
  { gateways: [{ url: 'https://gateway.example.com/list?token=zq' }] },
  { audience: { roles: ['zq'] } },
];
const createConfig = (members: object) =>
  ({ url: 'https://docs.example.com', plugins: [], themes: [], presets: [], ...members }) as never;

function check(options: object, generate: (config: object) => string, members: object = {}) {
  const generatedFilesDir = mkdtempSync(path.join(tmpdir(), 'openapi-generated-'));
  onTestFinished(() => rmSync(generatedFilesDir, { recursive: true }));
  const siteConfig = createConfig({ plugins: [['openapi-generics', options]], ...members });
  keepOptionsPrivate(siteConfig, options);
  writeFileSync(path.join(generatedFilesDir, 'config.mjs'), generate(siteConfig));
  return findExposedOptions({ generatedFilesDir, siteConfig }, options);
}

it("leaves out the options of each instance, a preset's too, and no other plugin's", () => {
  const [first, second, third] = SECRETS;
  const config = createConfig({
    plugins: [['openapi-generics', Object.freeze(first)], ['other', { a: 1 }], false],
    presets: [['company', { list: second.gateways[0].url, openapi: third }]],
  });
  for (const options of [first, second, { id: 'third', ...third }]) keepOptionsPrivate(config, options);
  expect(JSON.stringify(config)).not.toMatch(/zq/i);
  expect(JSON.parse(JSON.stringify(config)).plugins).toEqual([
    ['openapi-generics', {}],
    ['other', { a: 1 }],
    false,
  ]);
});

it.each(SECRETS)('stops a build whose Docusaurus would publish %j', (options) => {
  const asJavaScript = (config: object) => inspect(config, { depth: null });
  expect(check(options, (config) => JSON.stringify(config, null, 2))).toBeUndefined();
  expect(check(options, asJavaScript)).toContain('Update the plugin');
  expect(check(options, () => '')).toContain('Update the plugin');
});

it('stops no build whose options hold no secret, or that publishes them itself', () => {
  expect(check({ search: false }, () => '')).toBeUndefined();
  expect(check(SECRETS[2], JSON.stringify, { customFields: SECRETS[2] })).toBeUndefined();
});
