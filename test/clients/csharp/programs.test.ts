/** What only C# could get wrong: the call on the page, the models file, and names that .NET has too. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Api } from '../../../plugin/model/api';
import { createClientCode } from '../../../plugin/clients';
import type { Snippet } from '../../../plugin/clients/types';
import { loadApi, readApi, ref, specReturning } from '../../support/apis';
import { createFolder, findSnippet, saveBatch, saveDownload } from '../downloads';
import { CHOSEN_LANGUAGES } from '../languages';
import { startRecorder, type Recorded } from '../recorder';
import { saveFile, type Download } from '../runner';
import { runner } from '../runners/csharp';
import { json } from '../wire/harness';
import { dotnet, forbidFeeds } from './dotnet';

const FIXTURES = ['requests', 'replies', 'shapes', 'awkward'].map(
  (name) => `test/fixtures/clients/${name}.yaml`,
);
const apis = await Promise.all([...FIXTURES, 'static/specs/orders.yaml'].map((file) => loadApi(file)));

// What a reader's own program would have round the call.
const SURROUNDINGS = `using System.Net.Http.Json;
using System.Net.ServerSentEvents;

var (baseUrl, token, token2, token3, base64Login) = (args[0], args[1], args[2], args[3], args[4]);
`;

const listSnippets = (api: Api) =>
  api.operations.flatMap(createClientCode(api, ['csharp']).getSnippets).filter(({ file }) => file);

/** The download, with the page's call in place of its own statements. */
function savePageCall(folder: string, { id, call, file }: Snippet): Download {
  const source = (file!.print() as string).replace('using System.Net.ServerSentEvents;\n', '');
  const print = () =>
    source.replace(/^Console\.OutputEncoding[^]*?(?=^\/\/\/)/m, () => `${SURROUNDINGS}${call}\n\n`);
  return { id, file: saveFile(folder, { name: file!.name, print }) };
}

async function serve(reply = json({})) {
  const recorder = await startRecorder(() => reply);
  onTestFinished(recorder.stop);
  return recorder;
}

/** Each part's name and content. .NET's own multipart leaves a simple name unquoted. */
const listParts = (body: string) =>
  [...body.matchAll(/; name="?(\w+)[^]*?\r\n\r\n(.*)\r\n/g)].map((match) => match.slice(1));

function describeRequest(request: Recorded) {
  const { method, url, mediaType, headers, body } = request;
  const own = Object.entries(headers).filter(
    ([name]) => !/^(accept|content-(type|length)|transfer-encoding)$/.test(name),
  );
  const content = mediaType?.startsWith('multipart/') ? listParts(body) : body;
  return { method, url, mediaType, headers: Object.fromEntries(own), content };
}

describe.runIf(CHOSEN_LANGUAGES.includes('csharp'))('C#', () => {
  it('finds a warning, and an error in a method', async () => {
    const folder = createFolder();
    const file = path.join(folder, 'Broken.cs');
    writeFileSync(file, 'string text = null;\nConsole.Write(text);\nclass A { int F() => "1"; }');
    const complaints = await runner.check([{ folder, downloads: [{ id: 'csharp', file }], clients: [] }]);
    expect(complaints.sort().join()).toMatch(/warning CS8600.*error CS0029/);
  });

  it('compiles the call on each page', async () => {
    const batches = apis.map((api) => {
      const folder = createFolder();
      return { folder, downloads: listSnippets(api).map((it) => savePageCall(folder, it)), clients: [] };
    });
    expect(await runner.check(batches)).toEqual([]);
  });

  it('sends the same request from the page as from the download', async () => {
    const { origin, requests } = await serve();
    const pairs = listSnippets(apis[0]).map((it) => [
      savePageCall(createFolder(), it),
      saveDownload(createFolder(), it),
    ]);
    await runner.prepare!(pairs.flat(), '');
    for (const [page, download] of pairs) {
      requests.length = 0;
      const isSecured = /\b(token|base64Login)\b/.test(
        listSnippets(apis[0]).find((it) => page.file.endsWith(it.file!.name))!.call,
      );
      await runner.run(page, {}, [origin, 'a:b', 'two', 'three', btoa('a:b')]);
      const tokens = { API_TOKEN: isSecured ? 'a:b' : '', API_TOKEN_2: 'two', API_TOKEN_3: 'three' };
      await runner.run(download, { API_BASE_URL: origin, ...tokens }, []);
      expect(requests, page.file).toHaveLength(2);
      expect.soft(describeRequest(requests[0]), page.file).toEqual(describeRequest(requests[1]));
    }
  });

  it('compiles beside a type and a field for every name that generated code uses', async () => {
    const sources = apis.flatMap(listSnippets).map(({ file, call }) => file!.print() + call);
    const own = apis.flatMap(({ definitions }) => [...definitions.values()].map(({ name }) => name));
    const words = [...new Set(sources.join().match(/\b[A-Z][A-Za-z0-9]+/g))].filter(
      (it) => !own.includes(it),
    );
    const properties = Object.fromEntries(words.map((word) => [word, ref(word)]));
    const schemas = Object.fromEntries(
      words.map((word) => [word, { type: 'object', properties: { [word]: { type: 'string' } } }]),
    );
    const { operations, definitions } = readApi(specReturning({ type: 'object', properties }, schemas));
    const batches = apis.slice(0, 3).map((api) => {
      const both = {
        ...api,
        operations: [...api.operations, ...operations],
        definitions: new Map([...definitions, ...api.definitions]),
      };
      return { ...saveBatch(createFolder(), both, 'csharp'), downloads: [] };
    });
    expect(await runner.check(batches)).toEqual([]);
  });

  it('prints all of a union, whichever variant it takes it for', async () => {
    const object = (name: string) => ({ type: 'object', properties: { [name]: { type: 'string' } } });
    const lists = { oneOf: ['a', 'b'].map((name) => ({ type: 'array', items: object(name) })) };
    const schema = { type: 'object', properties: { both: { anyOf: [object('a'), object('b')] }, lists } };
    const reply = { both: { a: '1', b: '2' }, lists: [{ b: '3' }] };
    const download = saveDownload(
      createFolder(),
      findSnippet(readApi(specReturning(schema)), 'csharp', 'read'),
    );
    const { stdout } = await runner.run(download, { API_BASE_URL: (await serve(json(reply))).origin }, []);
    expect(JSON.parse(stdout)).toEqual(reply);
  });

  it('runs a download beside the models file, as its header says', async () => {
    const names = Array.from({ length: 42 }, (_, index) => `Link${index}`);
    const link = (next: string) => ({
      type: 'object',
      properties: { next: ref(next), at: { type: 'string', format: 'date-time' } },
    });
    const schemas = Object.fromEntries(
      names.map((name, index) => [name, link(names[index + 1] ?? names[0])]),
    );
    const folder = createFolder();
    const download = saveDownload(
      folder,
      findSnippet(readApi(specReturning(ref('Link0'), schemas)), 'csharp', 'read'),
    );
    expect(download.models).toBe(path.join(folder, 'Models.cs'));
    forbidFeeds(folder);
    const reply = { next: { at: '2026-01-15T09:30:00Z' } };
    const env = { API_BASE_URL: (await serve(json(reply))).origin, XDG_DATA_HOME: createFolder() };
    const { stdout, stderr } = await dotnet(['run', 'Read.cs'], folder, env);
    expect(stdout + stderr).toBe(`${JSON.stringify(reply, null, 2)}\n`);
  });
});
