import { describe, expect, it } from 'vitest';
import { findPublished, publish, publishSite } from './published';
import { serve } from './servers';
import { createSite, ref, report, returning, specReturning } from './site';

const PETS = specReturning(ref('Pet'), {
  tags: [{ name: 'a' }, { name: 'b' }, { name: 'c' }],
  components: { schemas: { Pet: { required: ['id'], properties: { id: {}, zq: {} } } } },
});
const overlay = (...actions: object[]) => ({
  overlay: '1.1.0',
  info: { title: 'Edits', version: '1' },
  actions,
});
const retitle = (title: string) => overlay({ target: '$.info', update: { title } });
const REMOVE_ZQ = overlay({ target: '$..properties.zq', remove: true });

async function apply(...actions: object[]) {
  const loaded = await createSite({ 'pets.json': PETS, 'pets.overlay.json': overlay(...actions) }).loadAll();
  expect(report(loaded)).toBe('');
  return JSON.parse(loaded.specs[0].printDownload().text);
}

describe('an action', () => {
  it('merges objects, joins lists and replaces plain values', async () => {
    const { components, tags, info } = await apply(
      {
        target: '$.components.schemas.Pet',
        update: { required: ['zq'], properties: { id: { type: 'string' } } },
      },
      { target: '$.tags', update: { name: 'd' } },
      { target: '$.info.title', update: 'Shop' },
    );
    expect(components.schemas.Pet).toEqual({
      required: ['id', 'zq'],
      properties: { id: { type: 'string' }, zq: {} },
    });
    expect([tags.at(-1), info.title]).toEqual([{ name: 'd' }, 'Shop']);
  });

  it('removes each selected item once, whatever its update says', async () => {
    const { tags } = await apply({
      target: "$.tags[0, 0, ?@.name == 'b']",
      remove: true,
      update: { name: 'x' },
    });
    expect(tags).toEqual([{ name: 'c' }]);
  });

  it('works on the result of the one before, so that a copy and a removal make a move', async () => {
    const { paths } = await apply(
      { target: '$.paths', update: { '/animals': {} } },
      { target: "$.paths['/animals']", copy: "$.paths['/pets']" },
      { target: "$.paths['/pets']", remove: true },
    );
    expect(paths).toEqual({ '/animals': PETS.paths['/pets'] });
  });

  it('edits one use of a YAML anchor, and no prototype', async () => {
    const { specs } = await createSite({
      'a.yaml': 'openapi: 3.1.0\ncomponents: { schemas: { A: &a { type: string }, B: *a } }',
      'a.overlay.yml': `overlay: 1.0.0\nactions: [{ target: $..A, update: { type: number, __proto__: { x: 1 } } }]`,
    }).loadAll();
    expect([...specs[0].document.schemas.values()].map(({ types }) => types)).toEqual([
      ['number'],
      ['string'],
    ]);
    expect({}).not.toHaveProperty('x');
  });
});

it.each([
  ['target: $.paths./pets.get\n    remove: true', /:3:5 {2}error[^]*Write it as \$.paths\['\/pets'\].get$/],
  ['target: $..responses.200\n    remove: true', /:3:5 {2}error[^]*\$..responses\['200'\]/],
  [
    'target: $..[?@.x-internal && @.n > 1.5]\n    remove: true',
    /:3:5 {2}error[^]*@\['x-internal'\] && @.n > 1.5/,
  ],
  ['target: $[?(process.exit(1))]\n    remove: true', /:3:5 {2}error .*not valid JSONPath/],
  ['target: ""\n    remove: true', /:3:5 {2}error .*not valid JSONPath/],
  ['target: $.paths.cats\n    remove: true', /:3:5 {2}error .*matches nothing in static\/specs\/pets.json/],
  ['target: $.tags[7]\n    update: { x-roles: ADMIN }', /:3:5 {2}error .*matches nothing/],
  [
    `target: $.paths['/pets', '/cats']\n    remove: true`,
    /:3:5 {2}error {2}"\/cats" in the target matches nothing/,
  ],
  [
    'target: $.paths\n    update: { /cats: { get: { x-internal: true } } }',
    /:3:5 {2}error .*~1cats\/get in the update/,
  ],
  ['target: $.paths.cats\n    update: { x-internal: false }', /:3:5 {2}warning .*matches nothing/],
  ['target: $.paths.*.put\n    remove: true', /:3:5 {2}warning .*matches nothing/],
  ['target: $..cats\n    remove: true', /:3:5 {2}warning .*matches nothing/],
  ['target: $.paths.*.get\n    update:\n      x-intrenal: true', /:5:7 {2}error [^]*"x-internal"/],
  ['target: $.info', /:3:5 {2}warning .*does nothing/],
  ['target: $.info\n    remov: true', /:4:5 {2}error .*"remov"/],
  ['target: $.info\n    remove: "true"', /:4:5 {2}error .*true or false/],
  ['target: $\n    remove: true', /:4:5 {2}error .*whole document/],
  ['target: $\n    update:\n      info: [1]', /:5:7 {2}error .*a list for #\/info, which is an object/],
  ['target: $.*\n    update: {}', /:4:5 {2}error .*selects both/],
  ['target: $.info\n    copy: $.tags[*]', /:4:5 {2}error .*selects 3/],
  [
    'target: $..id\n    update:\n      $ref: "#/components/schemas/Id"',
    /:5:7 {2}warning .*"Id" is referenced/,
  ],
  [
    `target: $.tags\n    update: [${'[],'.repeat(2000)}]\n  - target: $.tags[3:]\n    copy: $.tags`,
    /:\d+:5 {2}error .*past the limit/,
  ],
])('the overlay is blamed, at its line, for action %#', async (action, expected) => {
  const files = { 'pets.json': PETS, 'pets.overlay.yaml': `overlay: 1.1.0\nactions:\n  - ${action}` };
  const message = report(await createSite(files).loadAll());
  expect(message).toMatch(/^static\/specs\/pets.overlay.yaml/);
  expect(message).toMatch(expected);
});

it("a spec's own mistake keeps its line when the list around it shifts", async () => {
  const spec =
    'openapi: 3.1.0\ncomponents:\n  schemas:\n    A:\n      oneOf:\n        - {}\n        - $ref: "#/none"';
  const files = { 'a.yaml': spec, 'a.overlay.json': overlay({ target: '$..oneOf[0]', remove: true }) };
  expect(report(await createSite(files).loadAll())).toContain('static/specs/a.yaml:7:11  warning');
});

describe('an overlay applies', () => {
  const listTitles = ({ specs }) => specs.map(({ document }) => document.info.title);

  it('beside its spec, then by option, and again when it is edited', async () => {
    const site = createSite(
      {
        'a.json': PETS,
        'a.overlay.json': retitle('Beside'),
        'a@1.json': PETS,
        'a@1.overlay.json': retitle('Old'),
        'edits.json': retitle('Option'),
      },
      { apis: { a: { overlays: ['static/specs/edits.json'] } } },
    );
    const first = await site.loadAll();
    expect([listTitles(first), report(first)]).toEqual([['Option', 'Old'], '']);
    site.write('edits.json', retitle('Edited'));
    const second = await site.loadAll();
    expect(listTitles(second)).toEqual(['Edited', 'Old']);
    expect(second.specs[1]).toBe(first.specs[1]);
  });

  it('to a fetched spec', async () => {
    const { origin: url } = await serve(() => PETS);
    const site = createSite(
      { 'a.overlay.json': retitle('By name'), '../../b.json': retitle('By option') },
      { apis: { a: { url }, b: { url, overlays: ['b.json'] } } },
    );
    expect(listTitles(await site.loadAll())).toEqual(['By name', 'By option']);
  });

  it('for the command line, which may name either file', async () => {
    const site = createSite({ '../../../a.json': PETS, '../../../a.overlay.json': retitle('Shop') });
    for (const name of ['a.json', 'a.overlay.json'])
      expect(await site.loadFile(site.resolve(`../../../${name}`))).toMatchObject({
        spec: { document: { info: { title: 'Shop' } } },
      });
  });

  it('across the files of a spec, where it may remove a broken reference', async () => {
    const paths = {
      '/pets': { $ref: 'paths/pets.json' },
      '/zq': { $ref: 'paths/zq.json' },
      '/broken': { $ref: 'broken.yaml' },
    };
    const loaded = await createSite({
      'a.json': { ...PETS, paths, components: {} },
      'paths/pets.json': { get: returning({ $ref: '../pet.json' }) },
      'paths/zq.json': { get: returning({ $ref: '../zq.json' }) },
      'pet.json': { properties: { zq: {}, toy: { $ref: 'toy.json' } } },
      'zq.json': {},
      'broken.yaml': 'a: [',
      'a.overlay.json': overlay({ target: "$.paths['/zq', '/broken']", remove: true }, ...REMOVE_ZQ.actions),
    }).loadAll();
    expect(findPublished(publish(loaded.specs[0]), /zq/i)).toEqual([]);
    expect(report(loaded)).toMatch(/^static\/specs\/pet.json:5:7 .*"toy" .* its file does not exist.\n.*$/);
  });

  it('to what another spec takes from its file', async () => {
    const borrower = specReturning({ $ref: 'a.json#/components/schemas/Pet' });
    const { specs } = await createSite({
      'a.json': PETS,
      'a.overlay.json': REMOVE_ZQ,
      'b.json': borrower,
    }).loadAll();
    expect([...specs[1].document.schemas.get('Pet').properties.keys()]).toEqual(['id']);
  });

  it("to what another spec takes from that spec's fragments", async () => {
    const loaded = await createSite({
      'a.json': { ...PETS, components: { schemas: { Pet: { $ref: 'pet.json' } } } },
      'pet.json': PETS.components.schemas.Pet,
      'a.overlay.json': overlay({ target: '$.components.schemas.Pet.properties.zq', remove: true }),
      'b.json': specReturning({ $ref: 'a.json#/components/schemas/Pet' }),
    }).loadAll();
    expect([report(loaded), [...loaded.specs[1].document.schemas.get('Pet').properties.keys()]]).toEqual([
      '',
      ['id'],
    ]);
  });

  it('to what comes back through a spec that refers to it in turn', async () => {
    const linked = (other: string) => {
      const Pet = { properties: { zq: {}, friend: { $ref: `${other}.json#/components/schemas/Pet` } } };
      return { ...PETS, components: { schemas: { Pet } } };
    };
    const edits = overlay({ target: '$.components.schemas.Pet.properties.zq', remove: true });
    const files = {
      'a.json': linked('b'),
      'b.json': linked('a'),
      'a.overlay.json': edits,
      'b.overlay.json': edits,
    };
    const loaded = await createSite(files).loadAll();
    expect([report(loaded), loaded.specs.length]).toEqual(['', 2]);
    for (const spec of loaded.specs)
      expect(spec.printDownload().text).toMatch(/^(?![^]*zq)[^]*friend[^]*friend/);
  });

  it('or else is an error, if a spec has what it would hide', async () => {
    const loaded = await createSite({ 'renamed.json': PETS, 'pets.overlay.json': REMOVE_ZQ }).loadAll();
    expect(report(loaded)).toMatch(/^\S+pets.overlay.json {2}error .*applies to no spec/);
  });

  it('or else is reported', async () => {
    const files = {
      'a.json': PETS,
      'b.overlay.json': retitle('B'),
      'maps.json': PETS,
      'maps.overlay.json': PETS,
    };
    const loaded = await createSite(files).loadAll();
    expect([loaded.specs.length, report(loaded)]).toEqual([
      3,
      expect.stringMatching(/^\S+b.overlay.json .*applies to no spec/),
    ]);
    const missing = await createSite(files, { apis: { a: { overlays: ['none.yaml'] } } }).loadAll();
    expect(report(missing)).toMatch(/^none.yaml {2}error .*\n.*apis.a.overlays/);
  });
});

it.each([
  [retitle('Shop'), ['specs/b.json']],
  [REMOVE_ZQ, []],
  [overlay({ target: '$..zq', update: { 'x-internal': true } }), []],
])('raw files are withheld: all of them if the overlay hides something (%#)', async (edits, raw) => {
  expect(await publishSite({ 'a.json': PETS, 'a.overlay.json': edits, 'b.json': PETS })).toMatchObject({
    raw,
  });
});

describe('what only a removed part used goes with it', () => {
  const spec = {
    openapi: '3.1.0',
    tags: [{ name: 'zq' }],
    'x-anchors': { audit: { operationId: 'zq' } },
    'x-keep': { a: 'keep' },
    paths: {
      '/keep': { get: returning(ref('Pet'), { example: { size: 'zq', id: 1 } }) },
      '/zq': {
        parameters: [{ $ref: '#/components/parameters/zq' }],
        get: { operationId: 'zq', tags: ['zq'], security: [{ zq: [] }], ...returning(ref('ZqAudit')) },
      },
    },
    components: {
      parameters: { zq: { name: 'zq', in: 'query' }, keepUnused: { name: 'a', in: 'query' } },
      securitySchemes: { zq: { type: 'mutualTLS' } },
      schemas: {
        Pet: {
          properties: {
            id: {},
            size: { enum: ['zq', 'small'], 'x-enum-varnames': ['ZQ', 'KEEP'], default: 'zq' },
            zqCost: ref('ZqCost'),
            owner: ref('ZqOwner'),
          },
        },
        ZqAudit: { properties: { by: ref('ZqUser') } },
        ZqUser: {},
        ZqCost: {},
        ZqOwner: {},
        KeepUnused: {},
      },
    },
  };
  const removing = (target: string) => ({ target, remove: true });
  const edits = overlay(
    removing("$.paths['/zq'].get"),
    removing("$..size.enum[?@ == 'zq']"),
    removing('$.components.schemas.ZqCost'),
    removing('$.components.schemas.Pet.properties.owner'),
    { target: '$.components.schemas.Pet.properties', update: { owner: { type: 'string' } } },
  );

  it('in every version, and all else stays', async () => {
    const { published, content } = await publishSite({
      'a.json': spec,
      'a.overlay.json': edits,
      'a@1.json': spec,
    });
    expect(findPublished(published, /zq/i)).toEqual([]);
    expect(content.specs[0].printDownload().text.match(/keep/gi)).toHaveLength(6);
    expect(content.specs[0].hiddenOperations).toEqual([{ method: 'GET', path: '/zq', operationId: 'zq' }]);
  });
});

describe('a property that an overlay removes', () => {
  const pet = {
    required: ['id', 'zq'],
    dependentRequired: { id: ['zq'] },
    properties: { id: { type: 'integer' }, zq: { type: 'string' } },
    example: { id: 1, zq: 'zq-one' },
  };
  const specWith = (schema: object, schemas: object) => ({
    ...specReturning({}, { components: { schemas } }),
    paths: {
      '/pets': {
        get: {
          ...returning({ type: 'array', items: schema }, { example: [{ id: 2, zq: 'zq-two' }] }),
          'x-codeSamples': [{ lang: 'js', source: 'pet.zq' }],
        },
      },
    },
  });
  const load = (files: object) => createSite({ ...files }).loadAll();
  const readDownload = ({ specs }) => JSON.parse(specs[0].printDownload().text);

  it.each([
    ['the spec', { 'a.json': specWith(ref('Pet'), { Pet: pet }), 'a.overlay.json': REMOVE_ZQ }],
    [
      'a fragment',
      { 'a.json': specWith({ $ref: 'pet.json' }, {}), 'pet.json': pet, 'pet.overlay.json': REMOVE_ZQ },
    ],
    [
      'a parent',
      {
        'a.json': specWith(ref('Dog'), { Pet: pet, Dog: { allOf: [ref('Pet'), { required: ['zq'] }] } }),
        'a.overlay.json': REMOVE_ZQ,
      },
    ],
  ])('from %s is in no rule, example or code sample', async (_place, files) => {
    const loaded = await load(files);
    expect([findPublished(publish(loaded.specs[0]), /zq|by-overlay/i), report(loaded)]).toEqual([[], '']);
    const { paths, components } = readDownload(loaded);
    expect(paths['/pets'].get.responses[200].content['application/json'].example).toEqual([{ id: 2 }]);
    expect(Object.values(components.schemas)[0]).toMatchObject({ required: ['id'], example: { id: 1 } });
  });

  it('stays required where the overlay adds it again, or a child declares it', async () => {
    const target = '$.components.schemas.Pet.properties';
    const Dog = { allOf: [ref('Pet')], required: ['zq'], properties: { zq: {} } };
    const edits = overlay({ target: `${target}.*`, remove: true }, { target, update: { id: {} } });
    const loaded = await load({ 'a.json': specWith(ref('Dog'), { Pet: pet, Dog }), 'a.overlay.json': edits });
    const { schemas } = readDownload(loaded).components;
    expect([schemas.Pet.required, schemas.Dog]).toEqual([['id'], Dog]);
  });
});
