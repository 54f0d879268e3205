import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { findBundleUrl, unpackPage } from '../../../plugin/docusaurus/client/bundles';
import { bundleGroup } from '../../../plugin/publish/bundles';
import { createSite } from '../../../plugin/publish/site';
import { publishSpec } from '../../support/apis';
import { fillOptions } from '../../support/documents';

const site = createSite('/', fillOptions());

function bundle(routes, navigation = { indexHref: '/api', sidebar: [] }) {
  const { source, files } = bundleGroup(site, { path: '/api/spec', navigation, routes }, '1.0.0');
  const read = (url) => JSON.parse(files.find(({ path }) => `/${path}` === url).print());
  return { source, read, listing: read(`${source.url}index.json`) };
}

test('each page of an API comes out of its bundle as it was built', () => {
  const { routes, navigation } = publishSpec(readFileSync('static/specs/orders.yaml', 'utf8'));
  const { source, read, listing } = bundle(routes, navigation);
  for (const { path, component, buildPage } of routes) {
    const found = unpackPage(read(findBundleUrl(source, listing, `${path}/`)), path);
    expect([found.component, found.page]).toEqual([component, JSON.parse(JSON.stringify(buildPage()))]);
  }
  expect(findBundleUrl(source, listing, '/api/spec/nothing')).toBeUndefined();
});

test('a bundle holds at most ten pages, all of one kind, and listing them builds none', () => {
  const buildPage = vi.fn();
  const kinds = ['OverviewPage', ...Array(12).fill('OperationPage'), 'TypePage'];
  const { listing } = bundle(
    kinds.map((component, index) => ({ path: `/api/spec/${index}`, component, buildPage })),
  );
  expect(listing.bundles.map((paths) => paths.length)).toEqual([1, 10, 2, 1]);
  expect(buildPage).not.toHaveBeenCalled();
});
