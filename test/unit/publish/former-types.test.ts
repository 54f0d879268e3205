import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { publishSpec, ref, specReturning } from '../../support/apis';

const publishCase = (name: string) =>
  publishSpec(readFileSync(`test/fixtures/cases/generics/${name}.yaml`, 'utf8'));
const listUnlisted = ({ routes }) =>
  routes.flatMap(({ path, unlisted }) => (unlisted ? path.split('/').at(-1) : []));

test.each([
  ['schemars-for', 'page-for-kite', 'Page<Kite>'],
  ['drf-paginated-list', 'paginated-kite-list', 'PaginatedList<Kite>'],
  ['hateoas-entity-model', 'paged-model-entity-model-kite', 'PagedModel<EntityModel<Kite>>'],
])('%s keeps the page %s, which the first release had, and it shows %s', (name, slug, type) => {
  const published = publishCase(name);
  expect(listUnlisted(published)).toContain(slug);
  expect(published.files.find(({ path }) => path === `api/spec/types/${slug}.md`).print()).toContain(type);
});

test.each(['ResultKite', 'Result«Kite»', 'Result_Kite_'])('%s never had a page, and gets none', (name) => {
  const Kite = { properties: { id: { type: 'string' } } };
  const envelope = {
    properties: { code: { type: 'integer' }, message: { type: 'string' }, data: ref('Kite') },
  };
  const published = publishSpec(specReturning(ref(name), { Kite, [name]: envelope }));
  expect([published.context.api.instances.length > 0, listUnlisted(published)]).toEqual([true, []]);
});

test('an instance with a copy of its argument keeps its page, and so does its sibling', () => {
  const Kite = { properties: { id: { type: 'string' } } };
  const wrap = (data: object) => ({
    properties: { code: { type: 'integer' }, message: { type: 'string' }, data },
  });
  const schemas = { Kite, ResultKite: wrap(Kite), ResultShade: wrap({ type: 'string', enum: ['red'] }) };
  const published = publishSpec(specReturning(ref('ResultKite'), schemas));
  expect(listUnlisted(published)).toEqual(['result-kite', 'result-shade']);
});

test("the TypeScript client still exports an instance's flat name, if it has the types for it", () => {
  const page = (name: string) => ({ properties: { items: { type: 'array', items: ref(name) } } });
  const Kite = { properties: { id: { type: 'string' } } };
  const schemas = { Kite, Spool: Kite, Page_for_Kite: page('Kite'), Page_for_Spool: page('Spool') };
  const { files } = publishSpec(specReturning(ref('Page_for_Kite'), schemas));
  const archive = unzipSync(files.find(({ path }) => path.endsWith('typescript-client.zip')).print());
  const models = strFromU8(archive['spec-client/src/models.ts']);
  expect(models.match(/^export type .*/gm)).toEqual(['export type PageForKite = Page<Kite>;']);
});
