import { describe, expect, test } from 'vitest';
import { aliasSearchBar } from '../../../plugin/docusaurus/theme-aliases';
import { indexSiteGuides, readBlocks } from '../../../plugin/publish/search/site-guides';
import { fillOptions } from '../../support/documents';

describe("the site's own guides", () => {
  const listAnchors = (source) => readBlocks(source, false).flatMap((block) => block.anchor ?? []);

  test.each([
    ['## Use `Page<T>`, *now*!', ['use-paget-now']],
    ['# Errors\n\n## Errors\n\n## Errors', ['errors-1', 'errors-2']],
    ['## A {#one}\n\n## B {/* #two */}\n\n## C <!-- #three -->', ['one', 'two', 'three']],
    ['## 错误处理：概览', ['错误处理概览']],
    ['```sh\n## comment\n```\n', []],
  ])('%j has the anchors %j', (source, anchors) => {
    expect(listAnchors(source)).toEqual(anchors);
  });

  function listIndexed(guides, docs, everyDoc = false) {
    const context = { siteDir: '.', baseUrl: '/zh/', siteConfig: { markdown: { anchors: {} } } };
    const loaded = docs.map((doc) => ({ source: '@site/docs/guides/index.md', frontMatter: {}, ...doc }));
    const allContent = {
      'docusaurus-plugin-content-docs': {
        default: {
          loadedVersions: [{ docs: loaded, isLast: true }, { docs: [{ permalink: '/zh/docs/1.0/intro' }] }],
        },
      },
    };
    return indexSiteGuides(context, fillOptions({ guides }), allContent, everyDoc).map(({ href }) => href);
  }

  test('are the listed docs at and below a route in the options', () => {
    const docs = [
      { permalink: '/zh/docs/server/' },
      { permalink: '/zh/docs/server/maven' },
      { permalink: '/zh/docs/server/secret', unlisted: true },
      { permalink: '/zh/docs/serverless' },
    ];
    const guides = { server: '/docs/server#top', client: '/docs/gone', errors: 'https://example.com/docs' };
    expect(listIndexed(guides, docs)).toEqual(['/zh/docs/server/', '/zh/docs/server/maven']);
  });

  test("are all the latest docs where the plugin's search is the site's only one", () => {
    const docs = [
      { permalink: '/zh/docs/intro' },
      { permalink: '/zh/docs/secret', unlisted: true },
      { permalink: '/zh/docs/list-pets', source: '@site/docs/list-pets.api.mdx' },
    ];
    expect(listIndexed({}, docs, true)).toEqual(['/zh/docs/intro']);
  });

  test('include the rest of a folder called guides', () => {
    const docs = [{ permalink: '/zh/docs/guides/troubleshooting' }, { permalink: '/zh/docs/intro' }];
    expect(listIndexed({ server: '/docs/guides/server' }, docs)).toEqual(['/zh/docs/guides/troubleshooting']);
  });
});

test.each([
  ['/site/node_modules/@docusaurus/theme-classic/lib/theme/SearchBar.js', '/ours'],
  ['C:\\site\\node_modules\\@docusaurus\\theme-classic\\lib\\theme\\SearchBar.js', '/ours'],
  ['/site/node_modules/@docusaurus/theme-search-algolia/lib/theme/SearchBar/index.js', undefined],
  ['/site/src/theme/SearchBar.js', undefined],
])('the search bar at %s is replaced by %s', (current, replacement) => {
  const alias = { '@theme/SearchBar': current, '@theme/OpenApi/site/SearchBar': '/ours' };
  expect(aliasSearchBar(alias)?.['@theme/SearchBar']).toBe(replacement);
});
