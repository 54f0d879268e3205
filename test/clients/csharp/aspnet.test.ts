/** The client, built by the SDK itself, and its examples, against an ASP.NET Core service. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadApi } from '../../support/apis';
import { CHOSEN_LANGUAGES } from '../languages';
import { saveProject } from '../projects';
import type { Project } from '../runner';
import { runner } from '../runners/csharp';
import { dotnet, forbidFeeds } from './dotnet';

const PROJECTS = path.resolve('test/clients/csharp/users');
const api = await loadApi(path.join(PROJECTS, 'users.yaml'));
const quirks = await Promise.all(
  ['form-list-of-objects', 'number-or-its-digits'].map((name) =>
    loadApi(`test/fixtures/cases/quirks/${name}.yaml`),
  ),
);

describe.runIf(CHOSEN_LANGUAGES.includes('csharp'))('C# against an ASP.NET Core service', () => {
  let root: string;
  let service: ChildProcess | undefined;
  let baseUrl: string;
  let projects: Project[];

  const findProgram = (name: string) => path.join(root, name, `bin/Debug/net10.0/${name}.dll`);
  const run = (example: string, args: string[] = [], token = 'secret') => {
    const project = projects.find(({ examples }) => examples.includes(`${example}.cs`))!;
    return runner.run(project, `${example}.cs`, { API_BASE_URL: baseUrl, API_TOKEN: token }, args);
  };
  const readLines = (text: string) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));

  beforeAll(async () => {
    root = mkdtempSync(path.join(tmpdir(), 'aspnet-'));
    cpSync(PROJECTS, root, { recursive: true });
    projects = [
      saveProject(path.join(root, 'UsersApi'), api, 'csharp'),
      ...quirks.map((it) => saveProject(path.join(root, it.id), it, 'csharp')),
    ];
    await runner.prepare(projects, root);
    forbidFeeds(root);
    const built = await dotnet(['build', '-warnaserror', '--disable-build-servers', '-m:1'], root);
    expect(built.status, built.stdout).toBe(0);

    service = spawn('dotnet', [findProgram('Service')], {
      cwd: path.join(root, 'Service'),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [first] = await Promise.race([once(service.stdout!, 'data'), once(service, 'exit')]);
    baseUrl = String(first).trim();
    expect(baseUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  });

  afterAll(() => {
    service?.kill();
    rmSync(root, { recursive: true });
  });

  it("runs the guide's code, with the client from IHttpClientFactory", async () => {
    const env = { Users__BaseUrl: baseUrl, Users__Key: 'secret', TZ: 'Asia/Tokyo' };
    const { stdout, stderr } = await dotnet([findProgram('Caller')], path.join(root, 'Caller'), env);
    expect(stdout.trim().split('\n'), stderr).toEqual([
      '2 of 3',
      '1 Admin: ada@example.com',
      '2 Member: 555-0100',
      '9007199254740993 Auditor: a kind of contact that the API gained later',
      '200 application/json; charset=utf-8',
      expect.stringMatching(/^Name: .*minimum length of '2'/),
      'kept ada, cleared True',
      ...['1', '2', '9007199254740993'].map((id) => `user ${id} 2026-01-15T09:30:00.0000000`),
      'cancelled',
    ]);
  });

  it('reads every page', async () => {
    const { stdout } = await run('ListUsers', ['--all']);
    expect(readLines(stdout)).toMatchObject([
      { name: 'Ada', contact: { $type: 'email', address: 'ada@example.com' } },
      { name: 'Bo', contact: { $type: 'phone', number: '555-0100' } },
      { name: 'Zoë', role: 'Auditor', contact: { $type: 'pager', code: 7 } },
    ]);
    expect(stdout).toContain('"id":9007199254740993');
  });

  it('prints the payload of a generic reply', async () => {
    expect(JSON.parse((await run('GetUser')).stdout)).toMatchObject({ id: 1, nickname: 'ada' });
  });

  it('reports a validation problem with its field', async () => {
    expect(await run('CreateUser')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^400 One or more validation errors occurred.\n {2}Name: The name is taken.\nType: https:/,
      ),
    });
  });

  it('reports a refusal', async () => {
    expect((await run('GetUser', [], 'wrong')).stderr).toMatch(/^401 Unauthorized: The API key is wrong.\n/);
  });

  it('sends a list of objects in a form so that the service binds it', async () => {
    const { stdout, stderr } = await run('PlaceOrder');
    expect(JSON.parse(stdout).lines, stderr).toEqual([{ sku: 'jug', count: 2 }]);
  });

  it('sends and pages with numbers that the spec also allows as strings', async () => {
    expect(await run('AddKiln')).toMatchObject({ status: 0, stderr: '' });
    expect(readLines((await run('ListKilns', ['--all'])).stdout)).toEqual([
      { shelves: 3, litres: 40.5 },
      { shelves: 5, litres: 1e21 },
      { shelves: expect.any(Number), litres: expect.any(Number) },
    ]);
  });
});
