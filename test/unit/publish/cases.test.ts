import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import { isReservedFileName } from '../../../plugin/words';
import { CASES, readCases } from '../../support/case-headers';
import { loadSpecFile, readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const cases = ['pages', 'text'].flatMap((folder) => readCases(path.join(CASES, folder)));
const listAll = (kind: string) => cases.flatMap(({ listPromises }) => listPromises(kind));

async function publish(file: string) {
  const absolute = path.resolve(CASES, file);
  return publishInPortal(await loadSpecFile(absolute), { languages: ['curl'] });
}

async function open(file: string, subject: string) {
  const portal = await publish(file);
  const { slug } = portal.api.operations.find(({ method, path }) => `${method} ${path}` === subject);
  const page = await portal.render(slug);
  // The tests under test/clients run the downloads. Here the script's text stands for its request.
  const readScript = () => portal.readFile(page.listLinks('a[download$=".sh"]')[0]) as string;
  return { page, readScript, twin: portal.readTwin(slug) };
}

const findMissing = (text: string, strings: string[]) => strings.filter((string) => !text.includes(string));

describe("the lines of each case's header", () => {
  const listIn = (folder: string, kind: string) =>
    readCases(path.join(CASES, folder)).flatMap(({ listPromises }) => listPromises(kind));
  const listWithTopLevel = (kind: string) => [...listAll(kind), ...listIn('.', kind)];

  test.each(listWithTopLevel('shows'))(
    '$name: $subject shows $strings',
    async ({ file, subject, strings }) => {
      expect(findMissing((await open(file, subject)).page.readText(), strings)).toEqual([]);
    },
  );

  test.each([...listWithTopLevel('hides'), ...listIn('quirks', 'hides')])(
    '$name: $subject hides $strings',
    async ({ file, subject, strings }) => {
      const { page } = await open(file, subject);
      const isShown = (string) =>
        page.readText().includes(string) || (!string.startsWith('<') && page.$.html().includes(string));
      expect(strings.filter(isShown)).toEqual([]);
    },
  );

  test.each(listWithTopLevel('type'))(
    '$name: $subject returns $strings',
    async ({ file, subject, strings }) => {
      const { page } = await open(file, subject.replace(/ \w+$/, ''));
      expect(page.$.text()).toContain(strings[0]);
    },
  );

  test.each(listAll('title'))('$name: $subject is titled $strings', async ({ file, subject, strings }) => {
    expect((await open(file, subject)).page.readText('h1')).toMatch(new RegExp(`^${strings[0]}$`));
  });

  test.each(listAll('overview'))(
    '$name: the overview and its twin have $strings',
    async ({ file, strings }) => {
      const portal = await publish(file);
      expect(findMissing((await portal.render('')).readText(), strings)).toEqual([]);
      expect(findMissing(portal.readTwin(''), strings)).toEqual([]);
    },
  );

  test.each(listAll('somewhere'))('$name: some page has $strings', async ({ file, strings }) => {
    const portal = await publish(file);
    const pages = await Promise.all(
      ['', ...portal.api.operations.map(({ slug }) => slug)].map(portal.render),
    );
    expect(findMissing(pages.map(({ $ }) => $.html()).join(''), strings)).toEqual([]);
  });

  test.each(listAll('sends'))('$name: $subject sends $strings', async ({ file, subject, strings }) => {
    expect(findMissing((await open(file, subject)).readScript(), strings)).toEqual([]);
  });

  test.each(listAll('omits'))('$name: $subject omits $strings', async ({ file, subject, strings }) => {
    expect(findMissing((await open(file, subject)).readScript(), strings)).toEqual(strings);
  });

  test.each(listAll('warns'))('$name: warns of $strings', async ({ file, strings }) => {
    const { diagnostics } = await publish(file);
    expect(findMissing(diagnostics.map(formatDiagnostic).join('\n'), strings)).toEqual([]);
  });
});

describe("the prose of each case's header", () => {
  test('anchors: links reach a heading and an operation, and three levels stay distinct', async () => {
    const page = await (await publish('text/anchors.yaml')).render('');
    expect(page.listLinks('p a')).toEqual(['#paging', '/portal/api/anchors/list-pots']);
    expect(page.listTexts('h2#paging, h3#cursors, h4#expiry')).toEqual(['Paging', 'Cursors', 'Expiry']);
  });

  test('images: all three show, and rooted URLs gain the base URL', async () => {
    const portal = await publish('text/images.yaml');
    const page = await portal.render('get-flow');
    const [beside, inline, rooted] = page
      .$('img')
      .toArray()
      .map(({ attribs }) => attribs.src);
    expect(String(portal.readFile(beside))).toBe(fs.readFileSync(path.join(CASES, 'text/flow.svg'), 'utf8'));
    expect(inline).toMatch(/^data:image\/png;base64,iVBOR/);
    expect(rooted).toBe('/portal/img/logo.svg');
    expect(page.listLinks('p a')).toEqual(['/portal/docs/guides']);
    expect(portal.readTwin('get-flow')).toContain(`![Relative flow](${beside})`);
    expect(portal.readTwin('get-flow')).toContain(
      '(/portal/img/logo.svg) See [the guides](/portal/docs/guides).',
    );
  });

  test('markdown: an admonition is a box, a column keeps its alignment, and code stays code', async () => {
    const { page, twin } = await open('text/markdown.yaml', 'GET /slow');
    expect(page.readText('.alert--warning')).toBe('Slow Takes a minute.');
    expect(page.$('td').last().attr('style')).toBe('text-align:right');
    expect(twin).toContain('| Size | Price |\n| :--- | ----: |');
    const indented = await open('text/markdown.yaml', 'GET /indent');
    expect(indented.page.listTexts('pre')[0]).toBe('pot --fire pot --cool *all*');
  });

  test("vendor-links: a page that the site lacks is the vendor's, or else plain text", async () => {
    const { page } = await open('text/vendor-links.yaml', 'GET /kites');
    expect(page.listLinks('p a')).toEqual([
      'https://docs.example.com/handbook/limits',
      'https://docs.example.com/terms.md',
      '/portal/api/vendor-links/add-kite',
    ]);
    const text = cases.find(({ name }) => name === 'vendor-links.yaml').text.replace(/^externalDocs.*/m, '');
    const portal = publishInPortal(readSpec(text), { languages: [] });
    expect((await portal.render('list-kites')).listTexts('p a')).toEqual(['adding one']);
    expect(portal.readTwin('list-kites')).toContain(
      'See limits, terms and [adding one](/portal/api/spec/add-kite).',
    );
  });

  test('markup-in-title: the title is text in the twins, and they have no attribute that the page drops', async () => {
    const portal = await publish('text/markup-in-title/shop.yaml');
    expect(portal.readTwin('')).toContain('# Shop &lt;img src=x onerror=zq()>');
    expect(portal.readTwin('') + portal.readTwin('use')).not.toContain('<img');
  });

  test('list-example-as-sent: a row with no example says what separates its items', async () => {
    const { page, twin } = await open('pages/list-example-as-sent.yaml', 'GET /tiles');
    expect(page.readText('#query-ids')).toContain('Separated by commas.');
    expect(page.readText('#query-hues')).toContain('hues=teal%7Crust');
    expect(twin).toContain('makers=ash,elm');
  });

  test('several-tags: an operation is under each tag and has one page', async () => {
    const portal = await publish('pages/several-tags.yaml');
    const page = await portal.render('');
    for (const tag of ['pots', 'billing'])
      expect(page.listLinks(`#tag-${tag} ~ ul a`)).toEqual(['/portal/api/several-tags/refund-pot']);
    expect(portal.routes.filter(({ component }) => component === 'OperationPage')).toHaveLength(1);
    expect(portal.navigation.sidebar.slice(3, 6)).toMatchObject([
      { label: 'Rate limits', href: '/portal/api/several-tags#tag-rate-limits' },
      { label: 'Pots', items: [{ label: 'Refund pot' }] },
      { label: 'Billing', items: [{ label: 'Refund pot' }] },
    ]);
  });

  test('tag-in-two-groups: a tag is in each group that names it', async () => {
    const page = await (await publish('pages/tag-in-two-groups.yaml')).render('');
    expect(page.listTexts('h2, h3').join(' ')).toBe('Bakery Cake Bread Counter Tills Bread Wholesale Bread');
  });

  test('outside-links: the logo and a rooted externalDocs URL gain the base URL', async () => {
    const portal = await publish('pages/outside-links.yaml');
    expect((await portal.render('')).$('img').attr()).toMatchObject({
      src: '/portal/img/logo.svg',
      alt: 'Pot logo',
    });
    expect((await portal.render('get-pot')).listLinks('dd a')).toContain('/portal/docs/guides');
  });

  test('conditions: the page says which field needs which', async () => {
    const { page } = await open('pages/conditions.yaml', 'POST /cards');
    expect(page.readText()).toMatch(/cardNo[^.]*expiry[^.]*required/);
  });

  test('one-of-required: the page says that exactly one is required', async () => {
    const { page } = await open('pages/one-of-required.yaml', 'POST /contacts');
    expect(page.readText()).toMatch(/exactly one of[^.]*email[^.]*phone/i);
  });

  test('long-type-names: a third name that starts alike moves neither URL', () => {
    const { text } = cases.find(({ name }) => name === 'long-type-names.yaml');
    const third =
      '    warehouse_stock_ledger_resource_stock_movement_record_resource_audit: { type: object }\n';
    const listIds = (source: string) =>
      Object.fromEntries(
        [...publishInPortal(readSpec(source)).api.definitions.values()].map(({ name, id }) => [name, id]),
      );
    expect(listIds(text.replace('  schemas:\n', `$&${third}`))).toMatchObject(listIds(text));
  });

  test('windows-names: no route or file has a reserved name', async () => {
    const { routes, files } = publishInPortal(
      await loadSpecFile(path.join(CASES, 'pages/windows-names.yaml')),
    );
    expect([...routes, ...files].flatMap((it) => it.path.split('/')).filter(isReservedFileName)).toEqual([]);
  });
});
