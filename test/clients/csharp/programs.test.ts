/** What only C# could get wrong: a caller's own handlers, conversions of values, and names that .NET has too. */
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { IMPORTED_NAME, RESERVED_TYPES } from '../../../plugin/clients/csharp/taken-names';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { CHOSEN_LANGUAGES } from '../languages';
import { createFolder, readProgram, saveProject } from '../projects';
import { runner } from '../runners/csharp';
import { chooseSeconds, createWire, json, WITH_LONGER_TIMEOUTS } from '../wire/harness';
import { startOtherOrigin } from '../wire/redirects';
import { findSdk, IMPLICIT_USINGS } from './dotnet';

const DONE = json({ code: 200 });
const DATE_TIME = { type: 'string', format: 'date-time' };
const object = (properties: object) => ({ type: 'object', properties });
const withDateTime = (dateTime: string, spec: object) => ({ ...spec, 'x-api-conventions': { dateTime } });

describe.runIf(CHOSEN_LANGUAGES.includes('csharp'))('C#', () => {
  const { use, useProgram } = createWire('csharp', {});
  const habits = useProgram('clients/production', 'habits');
  const print = async (...args: string[]) =>
    (await habits.succeed({ args, replies: [] })).stdout.trim().split('\n');

  describe("a caller's HttpClient", () => {
    async function redirect(task: string) {
      const other = await startOtherOrigin(() => DONE);
      const replies = ({ url }: { url: string }) =>
        url === '/before' ? DONE : { status: 302, headers: { location: other.origin } };
      return { ...(await habits.run({ args: [task], replies })), away: other.requests };
    }

    it("follows a redirect by the client's rule, though its handler would follow it too", async () => {
      const { status, requests, away } = await redirect('default-handler');
      expect([status, requests[0].headers['x-api-key']]).toEqual([0, 'key']);
      expect(away).toMatchObject([{ method: 'POST', body: '{"remark":"a"}' }]);
      expect(away[0].headers).not.toHaveProperty('x-api-key');
    });

    it('is refused before any call where its redirects can no longer be turned off', async () => {
      const { urls, stderr } = await redirect('used-handler');
      expect([urls, stderr]).toEqual([['/before'], expect.stringContaining('ApiHttp.CreateHandler')]);
    });

    it('fails where a handler has followed a redirect out of sight', async () => {
      expect((await redirect('hidden-handler')).stderr).toContain('ApiHttp.CreateHandler');
    });

    it('keeps its default headers from the token URL', async () => {
      const { requests } = await habits.succeed({
        args: ['oauth'],
        replies: [json({ access_token: 't' }), DONE],
      });
      expect(requests.map(({ headers }) => headers['x-api-key'])).toEqual([undefined, 'key']);
    });

    it('does not cut an upload that outlasts its Timeout', WITH_LONGER_TIMEOUTS, async (context) => {
      expect((await habits.succeed({ args: ['slow-upload', String(chooseSeconds(context))] })).body).toBe(
        'startend',
      );
    });
  });

  const bearer = use('clients/requests', 'bearer');
  it('does not let .NET repeat a POST that has no body', async () => {
    expect((await bearer.fail({ replies: () => ({ status: 0 }) })).requests).toHaveLength(1);
  });

  it('drops the line break after a token', async () => {
    expect((await bearer.succeed({ env: { API_TOKEN: 'a\r\n' } })).headers.authorization).toBe('Bearer a');
  });

  describe('values', () => {
    it('keeps a number that a decimal cannot hold, and refuses to round it', async () => {
      const beyond = [
        '1e300',
        '1e-40',
        '123456789012345678901234567890',
        '0.12345678901234567890123456789012',
      ];
      expect(await print('numbers', '19.90', '1E+3', ...beyond)).toEqual([
        '19.90 19.90',
        '1E+3 1000',
        ...beyond.map((it) => `${it} OverflowException`),
      ]);
    });

    it('computes, compares and sorts numbers, whatever the culture', async () => {
      expect(await print('arithmetic')).toEqual(['[-3,0.1,19.90,20]', '37,00 39,80 True 0,10']);
    });

    it('invents no offset', async () => {
      const times = [
        '"2027-01-05 09:30:00"',
        '"2027-01-05T09:30:00.000+0800"',
        '"2027-01-05"',
        '1799141400000',
      ];
      expect(await print('times', ...times)).toEqual([
        '2027-01-05T09:30:00.0000000 FormatException',
        '2027-01-05T09:30:00.0000000 2027-01-05T09:30:00.0000000+08:00',
        '2027-01-05T00:00:00.0000000 FormatException',
        'FormatException FormatException',
        '["2027-01-05T09:30:00","2027-01-05T09:30:00+08:00"]',
      ]);
    });

    it("reads and writes a date-time in the conventions' pattern", async () => {
      const api = await loadApi('test/fixtures/clients/production.yaml');
      const dateTime = { kind: 'pattern', pattern: 'dd.MM.yyyy HH:mm' } as const;
      const patterned = { ...api, conventions: { ...api.conventions, dateTime } };
      const project = saveProject(createFolder(), patterned, 'csharp', {
        examples: [readProgram('csharp', 'habits')],
      });
      await runner.prepare([project], project.folder);
      const { stdout } = await runner.run(project, 'Habits.cs', {}, ['times', '"05.01.2027 09:30"']);
      expect(stdout).toBe(
        '2027-01-05T09:30:00.0000000 FormatException\n["05.01.2027 09:30","05.01.2027 09:30"]\n',
      );
    });

    const typed = use(
      withDateTime(
        'offset',
        specReturning(object({ at: DATE_TIME, all: { type: 'array', items: DATE_TIME } })),
      ),
      'read',
    );
    it('gives a DateTimeOffset back with the digits that it cannot hold, and fails where it has no offset', async () => {
      const reply = { at: '2027-01-05T09:30:00.123456789Z', all: ['2027-01-05T09:30:00.000+00:00'] };
      expect(JSON.parse((await typed.succeed({ replies: [json(reply)] })).stdout)).toEqual(reply);
      const { stderr } = await typed.fail({ replies: [json({ at: '2027-01-05T09:30:00' })] });
      expect(stderr).toMatch(/at: .*conventions\.dateTime/);
    });

    it('changes only what a `with` names, and compares only the declared members', async () => {
      const given = { id: '1', remark: 'a', paid: null, status: null, gift: { count: '3' }, added: [null] };
      const [changed, isEqual] = await print('change', JSON.stringify(given));
      expect([JSON.parse(changed), isEqual]).toEqual([
        { ...given, id: 2, remark: undefined, paid: true },
        'True',
      ]);
    });

    it('tells a required member that did not arrive, and sends its default only once that is set', async () => {
      expect(await print('lacks', '{"parcel":{"number":0,"insured":null}}')).toEqual([
        'False False {"number":0,"insured":false,"note":null}',
        'False True {"number":0,"insured":null}',
      ]);
    });

    const holder = (name: string) => object({ [name]: { type: 'string' } });
    const lists = { oneOf: ['a', 'b'].map((name) => ({ type: 'array', items: holder(name) })) };
    const unions = use(specReturning(object({ both: { anyOf: [holder('a'), holder('b')] }, lists })), 'read');
    it('prints all of a union, whichever variant it takes it for', async () => {
      const reply = { both: { a: '1', b: '2' }, lists: [{ b: '3' }] };
      expect(JSON.parse((await unions.succeed({ replies: [json(reply)] })).stdout)).toEqual(reply);
    });
  });

  describe('names', () => {
    it('finds a warning in an example, and an error in a method', async () => {
      const project = saveProject(createFolder(), await loadApi('static/specs/customer.yaml'), 'csharp', {
        examples: [['examples/Broken.cs', 'string text = null;\nConsole.Write(text);']],
      });
      appendFileSync(path.join(project.folder, 'Models.cs'), 'class A { int F() => "1"; }');
      expect((await runner.check([project])).sort().join()).toMatch(/error CS0029.*warning CS8600/);
    });

    it('compiles beside a type and a field for every name that a client uses', async () => {
      const api = await loadApi('test/fixtures/clients/production.yaml');
      const { folder } = saveProject(createFolder(), api, 'csharp');
      const sources = globSync('**/*.cs', { cwd: folder, absolute: true }).map((it) =>
        readFileSync(it, 'utf8'),
      );
      const own = [...api.definitions.values()].map(({ name }) => name);
      const words = [...new Set(sources.join().match(/\b[A-Z][A-Za-z0-9]+/g))].filter(
        (it) => !own.includes(it),
      );
      const properties = Object.fromEntries(words.map((word) => [word, ref(word)]));
      const schemas = Object.fromEntries(words.map((word) => [word, object({ [word]: { type: 'string' } })]));
      const added = readApi(specReturning(object(properties), schemas));
      const both = {
        ...api,
        operations: [...api.operations, ...added.operations],
        definitions: new Map([...added.definitions, ...api.definitions]),
      };
      expect(await runner.check([saveProject(createFolder(), both, 'csharp')])).toEqual([]);
    });

    it.each(['Acme.HttpClient.Task.System', 'CustomerClient'])(
      'compiles as the package %s',
      async (csharp) => {
        const api = await loadApi('static/specs/customer.yaml');
        const project = saveProject(createFolder(), api, 'csharp', { clients: { names: { csharp } } });
        expect(await runner.check([project])).toEqual([]);
      },
    );

    it('knows every name that a program sees through its usings', () => {
      const text = globSync('*.xml', { cwd: findSdk().references, absolute: true }).map((it) =>
        readFileSync(it),
      );
      const pattern = `name="(?:T:System(?:${[...IMPLICIT_USINGS, '.Text.Json', '.Text.Json.Nodes'].join('|')})|[TP]:System.Environment)\\.(\\w+)["\`]`;
      const names = [...text.join().matchAll(new RegExp(pattern, 'g'))].map(([, name]) => name);
      expect(names).toContain('DayOfWeek');
      expect(names.filter((it) => !IMPORTED_NAME.test(it) && !RESERVED_TYPES.includes(it))).toEqual([]);
    });
  });
});
