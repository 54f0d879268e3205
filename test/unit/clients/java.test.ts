import { describe, expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/clients';
import { java } from '../../../plugin/clients/java';
import { nameModels } from '../../../plugin/clients/java/class-names';
import { PACKAGE_NAMES } from '../../../plugin/clients/package-names';
import { planClient } from '../../../plugin/clients/planning';
import { readRuntime } from '../../../plugin/clients/printing/runtime';
import type { ClientSettings } from '../../../plugin/clients/types';
import type { Api } from '../../../plugin/model/api';
import { loadApi, readApi } from '../../support/apis';
import { ref } from '../../support/small-specs';

const EXPECTED = '../../fixtures/clients/expected/java';

const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });

function getSnippets(api: Api, operationId: string) {
  return createClientCode(api, ['java']).getSnippets(
    api.operations.find((it) => it.operationId === operationId)!,
  );
}

/** An API whose one operation takes and returns the first of the schemas. */
function readApiFor(schemas: object, more = {}) {
  const content = { 'application/json': { schema: ref(Object.keys(schemas)[0]!) } };
  const post = {
    operationId: 'save',
    requestBody: { content },
    responses: { 200: { description: 'OK', content } },
  };
  const info = { title: 'Test', version: '1' };
  return readApi({ openapi: '3.1.0', info, paths: { '/a': { post } }, components: { schemas }, ...more });
}

const getSnippetsFor = (schemas: object) => getSnippets(readApiFor(schemas), 'save');

/** The first package's files, by their bare names. */
function readFiles(api: Api, settings?: ClientSettings, packageName?: string) {
  const files = java(planClient(api, settings), packageName).packages[0]!.listFiles();
  return Object.fromEntries(files.map(([name, text]) => [name.replace(/.*\/|\.java$/g, ''), text]));
}

const TEXT = { type: 'string' };

describe('the client', () => {
  it('has thin methods, an example and a program for the page', async () => {
    const api = await loadApi('static/specs/customer.yaml');
    const [{ call, file }] = getSnippets(api, 'getCustomers');
    await expect(readFiles(api).CustomerClient).toMatchFileSnapshot(`${EXPECTED}/CustomerClient.java`);
    await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/GetCustomers.java`);
    await expect(`${getSnippets(api, 'updateCustomer')[0].call}\n`).toMatchFileSnapshot(
      `${EXPECTED}/UpdateCustomer.java`,
    );
    expect(call.split('\n').filter((line) => line.length > 60)).toEqual([]);
  });

  it.each([
    [3, ['spec-java-client', 'spec-java-client-boot4']],
    [4, ['spec-java-client-boot4', 'spec-java-client']],
  ] as const)(
    'comes for each generation of Spring Boot, with %i first if the option names it',
    (springBoot, archives) => {
      const api = readApiFor({ Key: { oneOf: [TEXT, { type: 'array', items: TEXT }] } });
      expect(java(planClient(api, { springBoot })).packages.map(({ archive }) => archive)).toEqual(archives);
      const other = springBoot === 3 ? /tools\.jackson/ : /com\.fasterxml\.jackson\.(?!annotation)/;
      expect(Object.values(readFiles(api, { springBoot })).join()).not.toMatch(other);
    },
  );

  it.each([
    [undefined, 'com.example.spec.client', 'com.example', 'spec-client'],
    ['com.acme.shop', 'com.acme.shop', 'com.acme.shop', 'spec-client'],
    ['com.acme.shop:shop', 'com.acme.shop', 'com.acme.shop', 'shop'],
  ])('takes its package and coordinates from the name %s', (name, javaPackage, group, artifact) => {
    const files = readFiles(readApiFor({ Pet: object({ name: TEXT }) }), {}, name);
    expect(/<groupId>(.*)<.*\s*<artifactId>(.*)</.exec(files['pom.xml']!)!.slice(1)).toEqual([
      group,
      artifact,
    ]);
    expect(
      new Set(
        Object.values(files)
          .join('\n')
          .match(/^package .*/gm),
      ),
    ).toEqual(new Set([`package ${javaPackage};`]));
    expect(Object.values(files).join()).not.toContain('placeholder');
  });

  it.each(['com.acme.new', 'int.acme:shop', 'java.shop'])(
    'refuses the name %s, which no Java package can have',
    (name) => {
      expect(name).not.toMatch(PACKAGE_NAMES.java.pattern);
    },
  );

  it.each([
    [{ dateTime: 'offset' }, '2026-01-15T09:30:00Z', 'OffsetDateTime at'],
    [{ dateTime: 'offset' }, '2026-02-30T09:30:00Z', 'ApiDateTime at'],
    [{ dateTime: 'local' }, '2026-01-15T09:30:00', 'ApiDateTime at'],
  ])('gives a date-time under %j with the example %s as %s', (conventions, example, component) => {
    const at = { type: 'string', format: 'date-time', example };
    expect(
      readFiles(readApiFor({ Event: object({ at }) }, { 'x-api-conventions': conventions })).Event,
    ).toContain(component);
  });

  it("quotes the letters of a date's pattern that Java would read as tokens", () => {
    const api = readApiFor(
      { Pet: object({ name: TEXT }) },
      { 'x-api-conventions': { dateTime: 'yyyy-MM-ddTHH:mm' } },
    );
    expect(readFiles(api).ApiDefaults).toContain(`"yyyy-MM-dd'T'HH:mm"`);
  });

  it('writes an example that is nested 28 levels deep as JSON', () => {
    const example = Array.from({ length: 28 }).reduce((next) => ({ next }), {});
    const [{ call }] = getSnippetsFor({ Link: object({ next: ref('Link') }, { example }) });
    expect(call).toContain(JSON.stringify(JSON.stringify(example)));
  });

  it('has no escape that could end a comment', () => {
    const name = { type: 'string', description: 'Café \\u002a/ 名前' };
    const { Pet } = readFiles(readApiFor({ Pet: object({ name }, { description: 'Ends \\u000a here */' }) }));
    expect(Pet).toContain('名前');
    expect(Pet).not.toMatch(/\\u00(2a|0a)|here \*\//);
  });
});

describe("a type's name", () => {
  const name = (...names: string[]) => [
    ...nameModels(
      names.map((it) => ({
        kind: 'alias',
        id: it,
        name: it,
        anonymous: false,
        parameters: [],
        type: { kind: 'any' },
      })),
    ).values(),
  ];

  it('is transliterated where Latin letters alone do not tell it apart', () => {
    expect(name('用户', 'Заказ', 'Pet信息', 'Pet列表', 'Shop店', 'Café')).toEqual([
      'YongHu',
      'Zakaz',
      'PetXinXi',
      'PetLieBiao',
      'Shop',
      'Cafe',
    ]);
  });

  it('is not that of a class of the runtime, or one that Windows reserves', () => {
    const taken = ['Aux', ...new Set(readRuntime('java').flatMap(([file]) => /(?<=\/)\w+/.exec(file) ?? []))];
    expect(name(...taken)).toEqual(taken.map((it) => `${it}Model`));
  });

  it("changes where it would hide Java's own, while the name on the wire stays", () => {
    const api = readApiFor({ List: object({ hashCode: TEXT, a: ref('Save') }), Save: object({ b: {} }) });
    expect(readFiles(api).ListModel).toContain('@JsonProperty("hashCode") String hashCodeValue');
    expect(getSnippets(api, 'save')[0].file!.name).toBe('SaveCall.java');
  });
});

describe('the generated-client view', () => {
  const getView = (extensions: object) =>
    getSnippetsFor({
      ReplyPet: object(
        { data: ref('Pet') },
        { 'x-api-wrapper': true, 'x-api-wrapper-datatype': 'Pet', ...extensions },
      ),
      Pet: object({ name: { type: 'string' } }),
    })[1]!;

  it('shows the wrapper and the adapter, imports the contract, and has no download', async () => {
    const [, view] = getSnippets(await loadApi('static/specs/customer.yaml'), 'getCustomers');
    expect(view).toMatchObject({ id: 'java-generated' });
    expect(view!.file).toBeUndefined();
    await expect(`${view!.call}\n`).toMatchFileSnapshot(`${EXPECTED}/ServiceResponsePageCustomerDto.java`);
  });

  it('is not offered where generics are only inferred', () => {
    const snippets = getSnippetsFor({ ResultPet: object({ data: ref('Pet') }), Pet: object({ name: {} }) });
    expect(snippets.map(({ id }) => id)).toEqual(['java']);
  });

  it.each(['@JsonIgnoreProperties(ignoreUnknown = true)', '@a.B @C(value = {"x)", "y"})'])(
    'keeps the annotation %s',
    (text) => {
      expect(getView({ 'x-class-extra-annotation': text }).call).toContain(`${text}\npublic class ReplyPet`);
    },
  );

  it.each([
    '@A class Evil { static { run(); } } @B',
    '@A() class Evil {} @B()',
    '@A("\\u0022) class Evil {} @B(\\u0022")',
    '@Evil /*',
    '@Evil("${env.HOME}")',
  ])('drops %s, which is more than an annotation', (text) => {
    expect(getView({ 'x-class-extra-annotation': text }).call).not.toContain('Evil');
  });

  it('imports a class only if the spec gives a well-formed name', () => {
    expect(getView({ 'x-api-wrapper-type': 'org.shop.Reply' }).call).toContain('import org.shop.Reply;');
    expect(getView({ 'x-api-wrapper-type': 'a.B; class Evil {} import a.Reply' }).call).not.toContain('Evil');
  });
});

it('has a pom.xml for OpenAPI Generator only where the spec declares its wrappers', async () => {
  const printPom = async (spec: string, springBoot: 3 | 4 = 3) =>
    createClientCode(await loadApi(spec), ['java'], { springBoot }).printGeneratorPom();
  await expect(await printPom('static/specs/customer.yaml')).toMatchFileSnapshot(
    `${EXPECTED}/generator-pom.xml`,
  );
  expect(await printPom('static/specs/customer.yaml', 4)).not.toMatch(
    /com\.fasterxml\.jackson\.(?!annotation)/,
  );
  expect(await printPom('test/fixtures/clients/requests.yaml')).toBeUndefined();
});
