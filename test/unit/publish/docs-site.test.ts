import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { extendDocsHooks } from '../../../plugin/docusaurus/route-table';
import { applyDocsEdits, listDocsEdits } from '../../../plugin/publish/docs-site/edits';
import { findPlacedItems, flattenItems } from '../../../plugin/publish/docs-site/items';
import { readMdx } from '../../../plugin/publish/docs-site/mdx';
import { findNotes } from '../../../plugin/publish/docs-site/notes';
import { listHostSidebars, placeApi } from '../../../plugin/publish/docs-site/places';
import { pickNavigation } from '../../../plugin/publish/sidebar-window';
import { publishSpec } from '../../support/apis';
import { readSpec } from '../../support/documents';

const source = {
  info: { title: 'Pots', version: '1' },
  paths: {
    '/pots': {
      get: { operationId: 'listPots', tags: ['pots'] },
      post: { operationId: 'addPot', tags: ['pots', 'kilns'] },
    },
    '/kilns': {
      get: { operationId: 'listKilns', tags: ['kilns'] },
      delete: { operationId: 'razeKilns', tags: ['kilns'], 'x-internal': true },
    },
  },
};
const { context, routes, navigation } = publishSpec(source, { languages: [] });
const api = {
  context,
  spec: readSpec(source),
  group: { routes, navigation },
  label: '1',
  standIns: new Map(),
};

function writeFolder(files: Record<string, string>): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-notes-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

describe('sidebars', () => {
  const doc = (id: string) => ({ type: 'link', label: id, href: `/docs/${id}`, docId: id });
  const item = (props = {}) => ({
    type: 'link',
    label: 'Item',
    href: '/api/spec',
    customProps: { openapi: 'spec', ...props },
  });

  function place(shownSidebars: object, docs = []) {
    const versions = [
      { pluginId: 'default', versionName: 'current', contentPath: 'docs', docs, shownSidebars },
    ];
    const { items, diagnostics } = findPlacedItems('.', versions, [api], {
      hiddenIds: ['secret'],
      brokenIds: [],
    });
    const hosts = listHostSidebars(versions, items);
    return { ...placeApi(api, hosts, items), edits: listDocsEdits(hosts, items), diagnostics };
  }

  function walk({ pages }, href: string): string[] {
    return href ? [href.split('/').at(-1), ...walk({ pages }, pages.get(href)?.next?.href)] : [];
  }

  test('with no item, an API keeps its sidebar, and an operation with two tags is passed once', () => {
    const places = place({ main: [doc('a')] });
    expect(places.navigation).toBe(navigation);
    expect(walk(places, '/api/spec')).toEqual(['spec', 'use', 'list-pots', 'add-pot', 'list-kilns']);
  });

  test("the API's tree leaves out what has an item of its own", () => {
    const places = place({ main: [item({ operation: 'addPot' }), item(), item({ tag: 'pots' }), doc('z')] });
    expect(walk(places, '/api/spec/add-pot')).toEqual([
      'add-pot',
      'spec',
      'use',
      'list-kilns',
      'list-pots',
      'z',
    ]);
    expect(flattenItems(places.navigation.sidebar).filter(({ method }) => method)).toHaveLength(3);
  });

  test('an operation shows the sidebar that has its tag', () => {
    const places = place({ whole: [doc('a'), item()], kilns: [doc('b'), item({ tag: 'kilns' })] });
    const readFirst = (slug: string) =>
      pickNavigation(places.navigation, `/api/spec/${slug}`).sidebar[0].label;
    expect(['list-pots', 'list-kilns', 'use'].map(readFirst)).toEqual(['a', 'b', 'a']);
  });

  test('an item for what is hidden leaves the docs with no warning, and one for a typo with one', () => {
    const main = [
      item({ operation: 'raze-kilns' }),
      item({ openapi: 'secret' }),
      item({ openapi: 'spek' }),
      item({ tag: 'pots' }),
    ];
    const { edits, diagnostics } = place({ main });
    const data = applyDocsEdits(
      { version: { pluginId: 'default', version: 'current', docsSidebars: { main } } },
      edits,
    );
    expect(data.version.docsSidebars.main.map(({ href }) => href)).toEqual(['/api/spec/list-pots']);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('no API has the id "spek"'),
    ]);
  });

  test("a doc's front matter keeps its say on the next page", () => {
    const docs = [{ permalink: '/docs/a', sidebar: 'main', frontMatter: { pagination_next: null } }];
    expect(Object.keys(place({ main: [doc('a'), item(), doc('z')] }, docs).edits.neighbours)).toEqual([
      '/docs/z',
    ]);
  });

  test("the installed docs plugin's hooks can be extended, once", () => {
    const extended = extendDocsHooks(
      fs.readFileSync('node_modules/@docusaurus/plugin-content-docs/lib/client/index.js', 'utf8'),
    );
    expect(extended).toMatch(/useDocsLocation as useLocation.*return useDocContext\(/s);
    expect(extendDocsHooks(extended)).toBe(extended);
  });
});

describe('notes', () => {
  test('a note is found by its slug or its operationId, and only a stray one is a warning', () => {
    const names = [
      'spec/listPots.md',
      'spec/Add-Pot.mdx',
      'spec/add-pot.md',
      'spec/raze-kilns.mdx',
      'spec/_part.mdx',
      'secret/a.md',
      'gone/a.md',
    ];
    const folder = writeFolder(Object.fromEntries(names.map((name) => [name, 'A'])));
    const { notes, diagnostics } = findNotes(folder, [folder], [api], ['secret']);
    expect(notes.map(({ href }) => href)).toEqual(['/api/spec/add-pot', '/api/spec/list-pots']);
    expect(diagnostics.map(({ file }) => file.replace('\\', '/'))).toEqual(['gone/a.md', 'spec/add-pot.md']);
  });

  test.each([
    ['\uFEFF---\r\ntitle: A\r\n---\r\n\r\nText\r\n', 'Text'],
    ["import {\n  A,\n} from 'a';\nexport const b = 1;\n\nText {/* no `code` */}here", 'Text here'],
    ["```js\nimport A from 'a';\n<A />\n```", "```js\nimport A from 'a';\n<A />\n```"],
    ['Use `<Tabs>` or <Kbd>Tab</Kbd>.', 'Use `<Tabs>` or Tab.'],
    [
      '<Tabs values={[{ label: "a>b" }]}>\n  <TabItem value="sh">\n    ```sh\n    run\n    ```\n  </TabItem>\n</Tabs>',
      '**sh**\n\n```sh\nrun\n```',
    ],
    ["import Self from './a.mdx';\nimport Part from '@site/_b.md';\n\n<Part />\n\n<Self />", 'Part'],
    ['## A {/* #id */}\n\n{/*\n\n## Old\n\n*/}', '## A {#id}'],
  ])('the MDX %j reads %j', (text, markdown) => {
    const folder = writeFolder({ 'a.mdx': text, '_b.md': 'Part' });
    expect(readMdx(folder, path.join(folder, 'a.mdx'))).toBe(markdown);
  });
});
