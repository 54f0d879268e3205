import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { createClientCode } from '../../plugin/snippets';
import { buildGeneratedClient } from '../spring/service';
import { loadApi, readApi } from '../support/apis';
import { createFolder, findSnippet, saveBatch, saveDownload } from './downloads';
import { readFilter } from './languages';
import { startRecorder } from './recorder';
import { execute, saveFile } from './runner';
import { runner } from './runners/java';
import { compileAll, runMaven } from './runners/java-tools';
import { findInCorpus } from '../support/corpus';

const CORPUS = findInCorpus('specs');
const SPECS = [
  'static/specs/orders.yaml',
  ...['type-coverage', 'transport-coverage', 'customer-data-meta'].map(
    (it) => `${CORPUS}/declared/${it}.yaml`,
  ),
].filter((file) => readFilter('CLIENT_SPECS')?.some((part) => file.includes(part)) ?? true);

const save = (folder: string, name: string, text: string) => saveFile(folder, { name, print: () => text });

async function readCode(spec: string) {
  const api = await loadApi(spec);
  const { getSnippets, generatorPom } = createClientCode(api, ['java']);
  const views = api.operations.flatMap(getSnippets).filter(({ id }) => id === 'java-generated');
  return { generatorPom, views: views.map(({ call }) => call) };
}

/**
 * Compiles each view as the page shows it. Its adapter returns the real wrapper as the type that the view's
 * wrapper extends, so that compiles only if the two agree.
 */
function compileViews(views: string[], classpath: string) {
  const folder = createFolder();
  const files = views.map((view, index) =>
    save(
      folder,
      `view${index}/${/public class (\w+)/.exec(view)![1]}.java`,
      `package view${index};\n${view}`,
    ),
  );
  return compileAll([{ files, classpath, encoding: 'UTF-8' }]);
}

it("compiles each view of the customer sample against the guides' generated client", async () => {
  const { views } = await readCode('static/specs/customer.yaml');
  expect(views).toHaveLength(5);
  const wrong = views[0]!.replace(/return api\.\w+/, 'return api.noSuchOperation');
  const complaints = await compileViews([...views, wrong], await buildGeneratedClient());
  expect(complaints.filter((it) => !it.includes('noSuchOperation'))).toEqual([]);
  expect(complaints).toHaveLength(1);
});

it.each(SPECS)(
  'generates a client from %s with its pom.xml, and compiles each view against it',
  async (spec) => {
    const { views, generatorPom } = await readCode(spec);
    const project = createFolder();
    save(project, 'pom.xml', generatorPom!);
    save(project, /Save the spec as (\S+),/.exec(generatorPom!)![1]!, readFileSync(spec, 'utf8'));
    const classpath =
      (await runMaven(project, 'compile')) + path.delimiter + path.join(project, 'target/classes');

    expect(views.length).toBeGreaterThan(0);
    expect(await compileViews(views, classpath)).toEqual([]);
    if (!spec.endsWith('customer-data-meta.yaml')) return;

    const reader = `import com.example.customerdatameta.generated.ApiClient;
    import com.example.customerdatameta.generated.model.ServiceResponsePageCustomerDto;
    class Read {
      public static void main(String[] args) throws Exception {
        var response = ApiClient.createDefaultMapper(null).readValue(args[0], ServiceResponsePageCustomerDto.class);
        System.out.print(response.getData().getContent().get(0).getName() + " " + response.getData().getHasNext());
      }
    }`;
    const reply = JSON.stringify({ data: { content: [{ name: 'Ada' }], hasNext: true }, added: 1 });
    const outcome = await execute(
      'java',
      ['-cp', classpath, save(project, 'Read.java', reader), reply],
      project,
    );
    expect(outcome.stdout, outcome.stderr).toBe('Ada true');
  },
);

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const count = <Item>(length: number, create: (index: number) => Item) =>
  Array.from({ length }, (_, index) => create(index));
const TEXT = { type: 'string' };
const AWKWARD_FIELDS = {
  is_active: { type: 'boolean' },
  isOpen: { type: 'boolean' },
  getId: TEXT,
  xPos: TEXT,
  URL: TEXT,
  toString: TEXT,
};
const AWKWARD_VALUES = { is_active: true, isOpen: false, getId: 'a', xPos: 'b', URL: 'c', toString: 'd' };

// What Java finds hard: the JVM's limits, Jackson's naming rules, and more types than one download holds.
const SCHEMAS = {
  Zoo: object({
    pets: { type: 'array', items: ref('Pet') },
    cat: ref('Cat'),
    keys: { type: 'array', items: ref('Key') },
    levels: { type: 'array', items: ref('Level') },
    status: ref('Status'),
    wide: ref('Wide'),
    names: object(AWKWARD_FIELDS),
    open: object({ id: TEXT }, { additionalProperties: { type: 'integer' } }),
    empty: object({}, { additionalProperties: false }),
    essay: TEXT,
    link: ref('Link0'),
    opened: { type: 'string', format: 'date-time' },
  }),
  Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
  Cat: object({ kind: TEXT, lives: { type: 'integer' } }),
  Dog: object({ kind: TEXT, breed: TEXT }),
  Key: { oneOf: [TEXT, { type: 'number' }, object({ code: TEXT }, { required: ['code'] })] },
  Level: { type: 'integer', enum: [-1, 1] },
  Status: { type: 'string', enum: ['open', 'in-repair'] },
  Wide: object(
    { ...AWKWARD_FIELDS, ...Object.fromEntries(count(300, (index) => [`f${index}`, TEXT])) },
    { additionalProperties: TEXT },
  ),
  ...Object.fromEntries(
    count(41, (index) => [`Link${index}`, object({ next: ref(`Link${(index + 1) % 41}`) })]),
  ),
};
const ZOO = {
  pets: [{ kind: 'Dog', breed: 'Pug' }],
  cat: { lives: 9 },
  keys: ['a', 1.5, { code: 'b' }],
  levels: [-1],
  status: 'in-repair',
  wide: { ...AWKWARD_VALUES, f299: 'last', more: 'x' },
  names: AWKWARD_VALUES,
  open: { id: 'a', b: 2 },
  empty: {},
  essay: '東'.repeat(30_000),
  opened: '2026-01-15T09:30:00+02:00',
};
const LATER_ZOO = { ...ZOO, pets: [...ZOO.pets, { kind: 'Fox', den: 1 }], levels: [7], status: 'sold' };

function readZoo() {
  const content = { 'application/json': { schema: ref('Zoo'), example: ZOO } };
  const operation = {
    operationId: 'removeZoo',
    parameters: [{ name: 'note', in: 'query', schema: TEXT }],
    requestBody: { content },
    responses: { 200: { description: 'OK', content } },
  };
  const info = { title: 'Zoo', version: '1' };
  return readApi({
    openapi: '3.1.0',
    info,
    paths: { '/a b': { delete: operation } },
    components: { schemas: SCHEMAS },
  });
}

const reply = (body: object, status = 200) => ({
  status,
  type: 'application/json',
  body: JSON.stringify(body),
});

it('sends and reads models that strain Java, and keeps variants and enum values that are new', async () => {
  const download = saveDownload(createFolder(), findSnippet(readZoo(), 'java', 'removeZoo'));
  const { origin, requests, stop } = await startRecorder([
    reply({ ...LATER_ZOO, opened: '2026-01-15T09:30:00' }),
  ]);
  const { stdout, stderr } = await runner.run(download, { API_BASE_URL: origin }, []).finally(stop);
  expect([Boolean(download.models), stderr]).toEqual([true, '']);
  expect(requests).toMatchObject([{ method: 'DELETE', url: '/a b' }]);
  expect(JSON.parse(requests[0]!.body)).toEqual(ZOO);
  expect(JSON.parse(stdout)).toEqual({ ...LATER_ZOO, opened: '2026-01-15T09:30:00Z' });
});

it('builds the whole client with Maven, and calls with it', async () => {
  const [project] = saveBatch(createFolder(), readZoo(), 'java').clients as [string];
  const classpath =
    (await runMaven(project, 'package')) +
    path.delimiter +
    path.join(project, 'target/spec-client-1.0.0.jar');
  const caller = `import com.example.spec.client.*;
    class Caller {
      public static void main(String[] args) {
        var client = new SpecClient(args[0]).bearerToken(() -> "abc");
        Zoo zoo = client.removeZoo(Zoo.builder().status(Status.OPEN).build(), new SpecClient.RemoveZooOptions().note("{a}%"));
        System.out.println(((Dog) zoo.pets().get(0)).breed() + " " + (zoo.pets().get(1) instanceof Pet.Unknown));
        System.out.println(zoo.keys().get(0).asString() + " " + zoo.keys().get(1).asString());
        try {
          client.removeZoo(null);
        } catch (ApiProblemException e) {
          System.out.println(e.getStatus() + " " + e.getErrorCode() + " " + e.getErrors().get(0).field());
        }
      }
    }`;
  const problem = { errorCode: 'INVALID', extensions: { errors: [{ field: 'name', message: 'is blank' }] } };
  const { origin, requests, stop } = await startRecorder([reply(LATER_ZOO), reply(problem, 400)]);
  const outcome = await execute(
    'java',
    ['-cp', classpath, save(project, 'Caller.java', caller), origin],
    project,
  ).finally(stop);
  expect(outcome.stdout, outcome.stderr).toBe('Pug true\nOptional[a] Optional.empty\n400 INVALID name\n');
  expect(requests).toMatchObject([
    { url: '/a b?note={a}%25', headers: { authorization: 'Bearer abc' }, body: '{"status":"open"}' },
    { url: '/a b', body: '' },
  ]);
});
