import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import { load } from 'js-yaml';
import { globSync } from 'tinyglobby';
import { describe, expect, it, vi } from 'vitest';
import { watchOutsideFolder } from '../../../plugin/load/disk/watch';
import { readSpec } from '../../support/documents';
import { publish } from './published';
import { serve } from './servers';
import { createSite, ref, report, specReturning } from './site';

async function loadCase(name: string) {
  const cwd = `test/fixtures/cases/files/${name}`;
  const files = globSync('**', { cwd }).map((file) => [file, readFileSync(`${cwd}/${file}`)]);
  const loaded = await createSite(Object.fromEntries(files)).loadAll();
  expect([loaded.specs.length, report(loaded)]).toEqual([1, '']);
  return loaded.specs[0];
}

describe('a reference by identifier', () => {
  it('finds a document by its $self', async () => {
    const { operations, schemas } = (await loadCase('self')).document;
    expect(operations[0].responses.map(({ content }) => content[0].schema.ref)).toEqual(['Foo', 'Own']);
    expect([...schemas.get('Foo').properties.keys()]).toEqual(['a']);
  });

  it('is resolved under the nearest $id, and still resolves in the download', async () => {
    const spec = await loadCase('schema-ids');
    const { schemas } = spec.document;
    const getTarget = (owner: string, property: string) => schemas.get(owner).properties.get(property).ref;
    const getTypes = (owner: string, property: string) => schemas.get(getTarget(owner, property)).types;
    expect([
      getTypes('A', 'item'),
      getTypes('B', 'item'),
      getTypes('Invoice', 'tax'),
      getTarget('Order', 'customer'),
    ]).toEqual([['string'], ['integer'], ['number'], 'Customer']);

    const { components } = load(spec.printDownload().text);
    const properties = Object.fromEntries(Object.keys(components.schemas).map((name) => [name, ref(name)]));
    const validate = new Ajv({ strict: false }).compile({ components, properties });
    expect([
      validate({ A: { item: 'a' }, B: { item: 1 } }),
      validate({ Order: { customer: { name: 1 } } }),
    ]).toEqual([true, false]);
  });

  it('prefers the nearest file with that $id to a request', async () => {
    const { origin, host, requests } = await serve(() => 404);
    const $id = `${origin}/pet`;
    const files = {
      'v1/pet.json': { $id, type: 'string' },
      'v2/api.json': specReturning({ $ref: $id }),
      'v2/schemas/pet.json': { $id, type: 'integer' },
    };
    const { specs } = await createSite(files, { fetch: { refHosts: [host] } }).loadAll();
    expect([specs[0].document.schemas.get('pet').types, requests]).toEqual([['integer'], []]);
  });

  it('still finds a component from under an $id', () => {
    const schemas = { A: { $id: 'https://example.com/a', items: ref('B') }, B: {} };
    expect(readSpec(specReturning(ref('A'), { components: { schemas } })).diagnostics).toEqual([]);
  });
});

describe('the source of a code sample', () => {
  it('is shown as its file has it', async () => {
    const spec = await loadCase('samples-in-files');
    const read = (name: string) =>
      readFileSync(`test/fixtures/cases/files/samples-in-files/code_samples/${name}`, 'utf8');
    expect(spec.document.operations[0].codeSamples.map(({ source }) => source)).toEqual([
      read('post.js'),
      read('post.sh'),
    ]);
    expect(publish(spec).get('/api/echo/echo')).toMatch(/const response = await fetch\([^]*echo done/);
  });

  it.each(['body.json', 'page.html', 'Makefile'])('may be %s', async (name) => {
    const paths = { '/a': { get: { 'x-codeSamples': [{ lang: 'Text', source: { $ref: name } }] } } };
    const loaded = await createSite({ 'a.json': { openapi: '3.1.0', paths }, [name]: '<p> {...}' }).loadAll();
    expect([loaded.specs[0].document.operations[0].codeSamples[0].source, loaded.failures]).toEqual([
      '<p> {...}',
      [],
    ]);
  });
});

it('a file outside the folder of the specs signals when it is created', async () => {
  const site = createSite({ 'a.json': specReturning({ $ref: '../../common/pet.yaml' }) });
  const signal = site.resolve('../../.docusaurus/changed');
  const watch = watchOutsideFolder(site.resolve('.'), signal);
  watch((await site.loadAll()).sourceFiles);
  const before = readFileSync(signal, 'utf8');
  await vi.waitFor(
    () => {
      site.write('../../common/pet.yaml', 'type: string');
      expect(readFileSync(signal, 'utf8')).not.toBe(before);
    },
    { timeout: 30_000, interval: 200 },
  );
  watch([]);
});
