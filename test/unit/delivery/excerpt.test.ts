import { expect, test } from 'vitest';
import { makeExcerpt } from '../../../plugin/publish/bundles/excerpt';
import type {
  ChangelogPage,
  OperationPage,
  OverviewPage,
  ProblemsPage,
  UsagePage,
} from '../../../plugin/publish/page-data';
import { buildProblemsPage } from '../../../plugin/publish/pages/problems';
import { publishSpec } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { renderRoute } from '../../support/render';

/** 400 KB, less the site's layout. */
const MAX_BYTES = 385_000;

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
const byName = (count: number, name: string, make: (index: number) => object) =>
  Object.fromEntries(times(count, (index) => [`${name}${index}`, make(index)]));
const reply = (schema: object) => ({ description: 'OK', content: { 'application/json': { schema } } });

function publishOperations(count: number, tags: number) {
  const codes = { type: 'string', enum: times(40, (index) => `CODE_${index}`) };
  const operation = (index: number) => ({
    tags: [`Tag ${index % tags}`],
    responses: { 200: reply(ref('Thing')), ...(index > 0 && { 400: reply(ref('Problem')) }) },
  });
  return publishSpec({
    info: { title: 'Test', version: '1' },
    paths: byName(count, '/things', (index) => ({ get: operation(index) })),
    components: {
      schemas: {
        Thing: { type: 'object', properties: { id: { type: 'string' } } },
        Problem: { type: 'object', properties: { code: codes, message: { type: 'string' } } },
      },
    },
  });
}

/** Returns the excerpt, once its HTML has proved to be under the limit, and not needlessly far under it. */
async function checkExcerpt<Page extends object>(component: string, page: Page): Promise<Page> {
  const excerpt = makeExcerpt({ ...page, markdownUrl: '/page.md' }) as Page;
  const { $ } = await renderRoute({ component, buildPage: () => excerpt });
  const bytes = Buffer.byteLength($.html());
  expect(bytes).toBeLessThan(MAX_BYTES);
  expect(bytes).toBeGreaterThan(MAX_BYTES / 4);
  return excerpt;
}

const large = publishOperations(1600, 20);

test('a page of ordinary length is shown whole', () => {
  const { routes } = publishOperations(20, 2);
  expect(routes.map(({ buildPage }) => makeExcerpt(buildPage()))).toEqual(routes.map(() => undefined));
});

test('a long overview keeps every tag, and the twin every operation', async () => {
  const { tags } = await checkExcerpt('OverviewPage', large.getPage<OverviewPage>());
  expect(tags).toHaveLength(20);
  const twin = String(large.files.find(({ path }) => path === 'api/spec.md')!.print());
  expect(twin.match(/`GET \/things\d+`/g)).toHaveLength(1600);
});

test('an overview of very many tags keeps the first', async () => {
  const page = publishOperations(500, 500).getPage<OverviewPage>();
  const { tags } = await checkExcerpt('OverviewPage', page);
  expect(tags).toEqual(page.tags.slice(0, tags.length));
});

test('the page of a type that every operation uses is cut', async () => {
  await checkExcerpt('TypePage', large.getPage('types', 'thing'));
});

test('the problem catalogue keeps every problem', async () => {
  const { problems } = await checkExcerpt<ProblemsPage>('ProblemsPage', buildProblemsPage([large.context]));
  expect(problems).toHaveLength(40);
});

test.each([
  ['fields', { type: 'object', properties: byName(2500, 'field', () => ref('Name')) }],
  ['values', { type: 'string', enum: times(20_000, (index) => `VALUE_${index}`) }],
])('a type of very many %s is cut', async (_, Thing) => {
  const { getPage } = publishSpec(specReturning(ref('Thing'), { Thing, Name: { type: 'string' } }));
  await checkExcerpt('TypePage', getPage('types', 'thing'));
});

test('code that grows with the API is cut at the end of a line', () => {
  const generatorPom = times(12_000, (index) => `<mapping>${index}</mapping>`).join('\n');
  const page = { markdownUrl: '/use.md', generatorPom };
  const { generatorPom: start } = makeExcerpt(page) as UsagePage;
  expect(start).toMatch(/^<mapping>0<[^]*<\/mapping>\n…$/);
  expect(start.length).toBeLessThan(MAX_BYTES / 10);
});

test('a long changelog keeps every release and level', async () => {
  const changes = times(2000, (index) => ({
    message: [{ code: `Thing.field${index}`, href: '/api/spec/types/thing' }, ' was removed.'],
    details: [],
    operations: times(10, (at) => ({ name: `GET /things${at}`, href: `/api/spec/get-things${at}` })),
    operationCount: 50,
  }));
  const groups = (['breaking', 'safe'] as const).map((level) => ({ level, changes }));
  const { releases } = await checkExcerpt<ChangelogPage>('ChangelogPage', {
    title: 'Changelog',
    summary: '',
    breadcrumbs: [{ label: 'Test' }],
    feedUrl: '/feed.xml',
    releases: times(3, (index) => ({ label: `${index}`, previousLabel: '', anchor: `v${index}`, groups })),
  });
  expect(releases.map((it) => it.groups.length)).toEqual([2, 2, 2]);
});

test('the HTML and the twin list the fields that several responses share once', async () => {
  const body = (name: string) => ({ type: 'object', properties: { [name]: { type: 'string' } } });
  const responses = {
    200: reply(body('name')),
    400: reply(ref('Fault')),
    404: reply(ref('Fault')),
    409: reply(body('conflict')),
  };
  const { routes, files, getPage } = publishSpec(specReturning({}, { Fault: body('reason') }, { responses }));
  const page = await renderRoute(routes.find(({ path }) => path.endsWith('/read'))!);
  expect(page.listTexts('li[id^=response-] > p > a')).toEqual(['name', 'reason', 'conflict']);
  expect(page.listLinks('#response-404 p > a')).toEqual(['#response-400']);
  const twin = String(files.find(({ path }) => path.endsWith('/read.md'))!.print());
  expect(twin.match(/- `reason`|The same fields.*/g)).toEqual([
    '- `reason`',
    'The same fields as response 400.',
  ]);
  // The browser shows them under each status.
  const [section] = getPage<OperationPage>('read').responses[2].bodies[0].sections;
  expect(section.fields).toMatchObject([{ anchor: 'response-404-reason' }]);
});
