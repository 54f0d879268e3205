import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import type { Api } from '../../../plugin/model/api';
import { createClientCode } from '../../../plugin/clients';
import { loadApi, readApi, ref, specReturning } from '../../support/apis';

const EXPECTED = '../../fixtures/clients/expected/java';

const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });

function getSnippets(api: Api, operationId: string) {
  return createClientCode(api, ['java']).getSnippets(
    api.operations.find((it) => it.operationId === operationId)!,
  );
}

/** The snippets of an operation that takes and returns the first of the schemas. */
function getSnippetsFor(schemas: object) {
  const content = { 'application/json': { schema: ref(Object.keys(schemas)[0]!) } };
  const post = {
    operationId: 'save',
    requestBody: { content },
    responses: { 200: { description: 'OK', content } },
  };
  const info = { title: 'Test', version: '1' };
  return getSnippets(
    readApi({ openapi: '3.1.0', info, paths: { '/a': { post } }, components: { schemas } }),
    'save',
  );
}

const printDownload = (schemas: object) => getSnippetsFor(schemas)[0]!.file!.print() as string;

describe('the RestClient view', () => {
  it.each([
    ['getCustomers', 'ParameterizedTypeReference<\n        ServiceResponse<Page<CustomerDto>>>() {}'],
    ['updateCustomer', 'ParameterizedTypeReference<\n        ServiceResponse<CustomerDto>>() {}'],
  ])('shows %s in a call that fits the panel, with its generic type whole', async (operationId, type) => {
    const [{ call }] = getSnippets(await loadApi('static/specs/customer.yaml'), operationId);
    const lines = call.split('\n');
    expect(call).toContain(type);
    expect(lines.length).toBeLessThanOrEqual(12);
    expect(lines.filter((line) => line.length > 60)).toEqual([]);
  });

  it('puts a long generic type before the variable, where it has a whole line', () => {
    const name = 'AVeryLongNameOfAnItemThatFillsMostOfTheLine';
    const api = readApi(specReturning({ type: 'array', items: ref(name) }, { [name]: object({ a: {} }) }));
    expect(getSnippets(api, 'read')[0]!.call).toContain(`List<${name}>\n    response = client.get()`);
  });

  it('transliterates the names that Latin letters alone do not tell apart', () => {
    const names = ['用户', 'Заказ', 'Pet信息', 'Pet列表', 'Shop店', 'Café'];
    const schemas = names.map((name, index) => [
      name,
      object({ [`f${index}`]: ref(names[index + 1] ?? 'Café') }),
    ]);
    expect(printDownload(Object.fromEntries(schemas)).match(/(?<=^ {2}public record )\w+/gm)).toEqual([
      'YongHu',
      'Zakaz',
      'PetXinXi',
      'PetLieBiao',
      'Shop',
      'Cafe',
    ]);
  });

  it('lets a model keep the name of a class that the support code needs', () => {
    const download = printDownload({ URI: object({ a: { type: 'string' } }) });
    expect(download).toContain('record URI(');
    expect(download).toContain('static java.net.URI resolve(');
    expect(download).not.toContain('import java.net.URI;');
  });

  it.each([
    ['static/specs/customer.yaml', 'getCustomers'],
    ['test/fixtures/clients/requests.yaml', 'jsonBody'],
    ['test/fixtures/clients/requests.yaml', 'query'],
    ['test/fixtures/clients/requests.yaml', 'multipartBody'],
  ])('prints the download of %s %s', async (spec, operationId) => {
    const [{ file }] = getSnippets(await loadApi(spec), operationId);
    await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/${file!.name}`);
  });

  it('leaves out the support code and libraries that a call does not need', () => {
    const download = printDownload({ Pet: object({ name: { type: 'string' } }) });
    expect(download).not.toMatch(
      /class Parameters|jsr310|Multipart|Base64|PagedList|Stream<|SilenceLimit|succeedOn|withNull/,
    );
  });

  it('writes ASCII, with no escape that could end a comment', () => {
    const name = { type: 'string', description: 'Café \\u002a/ 名前', example: '東京' };
    const download = printDownload({ Pet: object({ name }, { description: 'Ends \\u000a here */' }) });
    expect(download).toMatch(/^[\n -~]*$/);
    expect(download).toContain('"\\u6771\\u4eac"');
    expect(download).not.toMatch(/\\u00(2a|0a)|here \*\/ \*\//);
  });

  it("renames what would hide Java's own names, and keeps the name on the wire", () => {
    const download = printDownload({
      List: object({ hashCode: { type: 'string' }, a: ref('Save') }),
      Save: object({ b: {} }),
    });
    expect(download).toContain('record ListModel(@JsonProperty("hashCode") String hashCodeValue, Save a)');
    expect(download).toContain('public class SaveCall {');
  });

  it.each([
    ['2026-01-15T09:30:00Z', 'OffsetDateTime at'],
    ['2026-01-15 09:30:00', 'String at'],
    ['2026-02-30T09:30:00Z', 'String at'],
  ])('gives a date-time with the example %s as %s', (example, component) => {
    const at = { type: 'string', format: 'date-time', example };
    expect(printDownload({ Event: object({ at }) })).toContain(`record Event(${component})`);
  });

  it('takes more than 40 types from the models file, and says how to run the two', () => {
    const links = Array.from({ length: 41 }, (_, index) => [
      `Link${index}`,
      object({ next: ref(`Link${(index + 1) % 41}`) }),
    ]);
    const [{ file, models }] = getSnippetsFor(Object.fromEntries(links));
    expect(file!.print()).toContain('javac -cp "lib/*" -d classes Models.java Save.java && java');
    expect(file!.print()).not.toContain('record Link');
    expect((models!.print() as string).match(/record Link/g)).toHaveLength(41);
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
    expect(view).not.toHaveProperty('file');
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

describe('the whole client', () => {
  it('is a Maven project with a method for each operation', async () => {
    const [{ file }] = createClientCode(await loadApi('static/specs/customer.yaml'), ['java']).clients;
    const entries = Object.entries(unzipSync(file.print() as Uint8Array));
    const read = (name: string) => strFromU8(entries.find(([path]) => path.endsWith(`/${name}`))![1]);
    expect(read('pom.xml')).toContain('<artifactId>spring-web</artifactId>');
    expect(read('README.md')).toContain('new CustomerClient(');
    await expect(read('CustomerClient.java')).toMatchFileSnapshot(`${EXPECTED}/CustomerClient.java`);
  });

  it('has no file whose name Windows reserves', () => {
    const api = readApi(specReturning(ref('Aux'), { Aux: object({ a: {} }) }));
    const [{ file }] = createClientCode(api, ['java']).clients;
    expect(Object.keys(unzipSync(file.print() as Uint8Array)).join()).toMatch(/\/AuxModel\.java/);
  });

  it('comes for each generation of Spring Boot, whichever the option names', async () => {
    const api = await loadApi('static/specs/customer.yaml');
    const { clients, getSnippets, generatorPom } = createClientCode(api, ['java'], { springBoot: 4 });
    expect(clients.map(({ file }) => file.name)).toEqual([
      'customer-java-client.zip',
      'customer-java-client-boot4.zip',
    ]);
    const download = getSnippets(api.operations[0]!)[0]!.file!.print();
    expect(download).toContain('//DEPS tools.jackson.core:jackson-databind:3.');
    expect(download + generatorPom!).not.toMatch(/com\.fasterxml\.jackson\.(?!annotation)/);
  });

  it("has a generator's pom.xml only where the spec declares its wrappers", async () => {
    const { generatorPom } = createClientCode(await loadApi('static/specs/customer.yaml'), ['java']);
    await expect(generatorPom).toMatchFileSnapshot(`${EXPECTED}/generator-pom.xml`);
    expect(
      createClientCode(await loadApi('test/fixtures/clients/requests.yaml'), ['java']).generatorPom,
    ).toBeUndefined();
  });
});
