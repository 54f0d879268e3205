import { readFileSync } from 'node:fs';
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

test('an instance with a copy of its argument keeps the page that the first release had', () => {
  const Kite = { properties: { id: { type: 'string' } } };
  const ResultKite = { properties: { code: { type: 'integer' }, message: { type: 'string' }, data: Kite } };
  const published = publishSpec(specReturning(ref('ResultKite'), { Kite, ResultKite }));
  expect(listUnlisted(published)).toEqual(['result-kite']);
});
