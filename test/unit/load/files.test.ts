import { readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDocument } from '../../support/documents';
import { createSite, ref, report, specReturning } from './site';

const PETS = specReturning({ type: 'string' });
const REFUSED = 'test/fixtures/cases/refused';

describe('a folder of specs', () => {
  it('gives each a distinct id that is no page of the plugin', async () => {
    const names = ['team/Orders API.yaml', 'A B.json', 'a-b.YAML', 'guides.yml', '订单.json', '---.json'];
    const site = createSite(Object.fromEntries(names.map((name) => [name, PETS])));
    const { specs } = await site.loadAll();
    expect(Object.fromEntries(specs.map(({ file, id }) => [file.replace('static/specs/', ''), id]))).toEqual({
      'team/Orders API.yaml': 'team-orders-api',
      'a-b.YAML': 'a-b',
      'A B.json': 'a-b-2',
      'guides.yml': 'guides-api',
      '订单.json': '订单',
      '---.json': 'api',
    });
    expect(await site.loadFile(site.resolve('A B.json'))).toMatchObject({ spec: { id: 'a-b-2' } });
  });

  it('is empty when the folder is missing', async () => {
    expect(await createSite().loadAll()).toEqual({
      specs: [],
      failures: [],
      diagnostics: [],
      sourceFiles: [],
      sources: [],
      hidesParts: false,
      overlaidFiles: [],
    });
  });

  it('gives the same object until the spec or one of its fragments changes', async () => {
    const site = createSite({
      'a.json': specReturning({ $ref: 'pet.yaml' }),
      'b.json': PETS,
      'pet.yaml': 'type: string',
    });
    const first = await site.loadAll();
    expect((await site.loadAll()).specs[0]).toBe(first.specs[0]);
    site.write('pet.yaml', 'type: number');
    const { specs } = await site.loadAll();
    expect(specs[0].document.schemas.get('pet').types).toEqual(['number']);
    expect(specs[1]).toBe(first.specs[1]);
  });

  it.each(readdirSync(REFUSED))('refuses %s as its header says', async (name) => {
    const text = readFileSync(`${REFUSED}/${name}`, 'utf8');
    const loaded = await createSite({ [name]: text }).loadAll();
    expect(loaded.failures).toHaveLength(1);
    for (const part of /refuses: (.*)/.exec(text)[1].split(' | ')) expect(report(loaded)).toContain(part);
  });

  it('refuses a spec without a version, an empty file and truncated JSON', async () => {
    const { failures } = await createSite({
      'a.json': { paths: PETS.paths },
      'b.yaml': '',
      'c.json': '{\n"openapi": "3.1.0",\n"paths": {',
    }).loadAll();
    expect(failures.map(({ diagnostics }) => diagnostics[0].message)).toEqual([
      expect.stringContaining('no "openapi"'),
      'The file is empty.',
      expect.stringContaining('not valid JSON'),
    ]);
  });

  it('skips a file that is no spec, with a warning', async () => {
    const loaded = await createSite({ 'notes.json': { a: 1 } }).loadAll();
    expect(loaded).toMatchObject({ specs: [], failures: [], diagnostics: [{ severity: 'warning' }] });
  });
});

describe('a spec in several files', () => {
  const files = {
    'api.yaml': `openapi: 3.0.3
info: { title: Pets, version: '1', description: { $ref: intro.md } }
paths:
  /pets: { $ref: 'paths/all pets.yaml' }
components:
  schemas:
    Pet: { $ref: ./schemas/pet.yaml }`,
    'intro.md': '# About: pets',
    'paths/all pets.yaml': `get:
  parameters: [{ $ref: '../common.yaml#/components/parameters/page' }]
  responses:
    200: { description: OK, content: { application/json: { schema: { $ref: ../schemas/pet.yaml } } } }`,
    'schemas/pet.yaml': `properties:
  parent: { $ref: '#' }
  owner: { $ref: '../common.yaml#/components/schemas/Pet' }
  toy: { $ref: toy.yaml }`,
    'common.yaml': `openapi: 3.0.3
paths: {}
components:
  parameters: { page: { name: page, in: query, schema: { type: integer } } }
  schemas: { Pet: { type: string } }`,
  };

  it('is one API, with a name for each schema', async () => {
    const { specs, sourceFiles, diagnostics } = await createSite(files).loadAll();
    expect([specs.length, sourceFiles.length, diagnostics.length]).toEqual([1, 6, 0]);
    const { info, operations, schemas } = specs[0].document;
    expect(info.description).toBe('# About: pets');
    expect(operations[0].parameters[0].name).toBe('page');
    expect(operations[0].responses[0].content[0].schema.ref).toBe('Pet');
    expect([...schemas.get('Pet').properties.values()].map(({ ref }) => ref)).toEqual(['Pet', 'Pet2', 'toy']);
  });

  it('places a warning in the fragment that has the fault', async () => {
    const loaded = await createSite(files).loadAll();
    expect(report(loaded)).toContain('static/specs/schemas/pet.yaml:4:10  warning  Schema "toy"');
    const [{ locate, document }] = loaded.specs;
    expect(locate(document.operations[0].responses[0].pointer)).toEqual({
      file: 'static/specs/paths/all pets.yaml',
      line: 4,
      column: 5,
    });
  });

  it('downloads as one file that says the same', async () => {
    const [spec] = (await createSite(files).loadAll()).specs;
    const { text } = spec.printDownload();
    expect(text).not.toContain('.yaml');
    expect(readDocument(text)).toEqual(spec.document);
  });

  it('fails once for a fragment that does not parse', async () => {
    const { failures } = await createSite({ ...files, 'schemas/pet.yaml': 'a: [' }).loadAll();
    expect(failures).toMatchObject([{ id: 'api', diagnostics: [{ file: 'static/specs/schemas/pet.yaml' }] }]);
  });

  it('reads nothing outside the site, by path or by link', async () => {
    const site = createSite({
      'a.json': specReturning({ allOf: [{ $ref: '../../../private.yaml' }, { $ref: '../link.yaml' }] }),
      '../../../private.yaml': 'description: canary',
    });
    symlinkSync(site.resolve('../../../private.yaml'), site.resolve('../link.yaml'));
    const loaded = await site.loadAll();
    expect(loaded.specs[0].printDownload().text).not.toContain('canary');
    expect(report(loaded).match(/outside the site/g)).toHaveLength(2);
  });

  it('confines a spec outside the site to its own folder', async () => {
    const site = createSite({
      '../../../other/My API.json': specReturning({
        allOf: [{ $ref: 'near.yaml' }, { $ref: '../far.yaml' }],
      }),
      '../../../other/near.yaml': 'type: string',
      '../../../far.yaml': 'type: string',
    });
    const { spec } = await site.loadFile(site.resolve('../../../other/My API.json'));
    expect([spec.id, ...spec.document.schemas.keys()]).toEqual(['my-api', 'near']);
  });
});

describe('a reference', () => {
  const readTarget = ($ref: string, schemas: object) => {
    const document = readDocument(specReturning({ $ref }, { components: { schemas } }));
    const name = document.operations[0].responses[0].content[0].schema.ref;
    return [name, document.schemas.get(name)?.types];
  };
  const text = { type: 'string' };

  it.each([
    ['#/components/schemas/R%C2%ABPet%C2%BB', { 'R«Pet»': text }, 'R«Pet»'],
    ['#/components/schemas/R«登录/注册»', { 'R«登录/注册»': text }, 'R«登录/注册»'],
    ['#/components/schemas/a~1b~0', { 'a/b~': text }, 'a/b~'],
    ['#/components/schemas/100%', { '100%': text }, '100%'],
    ['#/components/schemas/__proto__', { ['__proto__']: text }, '__proto__'],
    ['#/components/schemas/Pet/properties/name', { Pet: { properties: { name: text } } }, 'PetName'],
    ['#/definitions/Pet', { Pet: text }, 'Pet'],
    ['Pet', { Pet: text }, 'Pet'],
    ['#name', { Pet: { $anchor: 'name', ...text } }, 'Pet'],
    ['https://example.com/pet', { Pet: { $id: 'https://example.com/pet', ...text } }, 'Pet'],
  ])('%s finds its schema', ($ref, schemas, name) => {
    expect(readTarget($ref, schemas)).toEqual([name, ['string']]);
  });

  it('keeps the name that it wants when there is no such schema', async () => {
    const loaded = await createSite({ 'a.json': specReturning(ref('constructor')) }).loadAll();
    expect(loaded.specs[0].document.operations[0].responses[0].content[0].schema.ref).toBe('constructor');
    expect(report(loaded)).toMatch(/a\.json:16:\d+ .*"constructor"[^]*remove-broken-reference-definitions/);
  });

  it('is only data inside an example', () => {
    const { schemas } = readDocument({ components: { schemas: { A: { example: { $ref: '#/x' } } } } });
    expect(schemas.get('A').examples).toEqual([{ $ref: '#/x' }]);
  });
});
