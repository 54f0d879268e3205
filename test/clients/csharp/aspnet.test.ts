/** The whole client and the downloads, built by the SDK itself, against an ASP.NET Core service. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadApi } from '../../support/apis';
import { createFolder, findSnippet, saveBatch, saveDownload } from '../downloads';
import { CHOSEN_LANGUAGES } from '../languages';
import { runner } from '../runners/csharp';
import { dotnet, forbidFeeds } from './dotnet';

const PROJECTS = path.resolve('test/clients/csharp/users');
const api = await loadApi(path.join(PROJECTS, 'users.yaml'));

describe.runIf(CHOSEN_LANGUAGES.includes('csharp'))('C# against an ASP.NET Core service', () => {
  let root: string;
  let service: ChildProcess | undefined;
  let baseUrl: string;

  const findProgram = (name: string) => path.join(root, name, `bin/Debug/net10.0/${name}.dll`);
  const save = (operationId: string) => saveDownload(createFolder(), findSnippet(api, 'csharp', operationId));
  const run = (operationId: string, token = 'secret') =>
    runner.run(save(operationId), { API_BASE_URL: baseUrl, API_TOKEN: token }, []);

  beforeAll(async () => {
    root = mkdtempSync(path.join(tmpdir(), 'aspnet-'));
    cpSync(PROJECTS, root, { recursive: true });
    saveBatch(root, api, 'csharp');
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
      expect.stringMatching(/^Name: .*minimum length of '2'/),
      'kept ada, cleared True',
      ...['1', '2', '9007199254740993'].map((id) => `user ${id} 2026-01-15T09:30:00.0000000+00:00`),
      'cancelled',
    ]);
  });

  it("reads every page with the header's own command, which prints no warning", async () => {
    const folder = path.dirname(save('ListUsers').file);
    forbidFeeds(folder);
    const env = { API_BASE_URL: baseUrl, API_TOKEN: 'secret', XDG_DATA_HOME: createFolder() };
    const { status, stdout, stderr } = await dotnet(['run', 'ListUsers.cs', '--all'], folder, env);
    expect([status, stderr], stdout).toEqual([0, '']);
    const lines = stdout.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { name: 'Ada', contact: { $type: 'email', address: 'ada@example.com' } },
      { name: 'Bo', contact: { $type: 'phone', number: '555-0100' } },
      { name: 'Zoë', role: 'Auditor', contact: { $type: 'pager', code: 7 } },
    ]);
    expect(lines[2]).toContain('"id":9007199254740993');
  });

  it('prints the payload of a generic reply', async () => {
    expect(JSON.parse((await run('GetUser')).stdout)).toMatchObject({ id: 1, nickname: 'ada' });
  });

  it('reports a validation problem with its field', async () => {
    expect(await run('CreateUser')).toEqual({
      status: 1,
      stdout: '',
      stderr: '400 One or more validation errors occurred.\n  Name: The name is taken.\n',
    });
  });

  it('reports a refusal', async () => {
    expect((await run('GetUser', 'wrong')).stderr).toBe('401 Unauthorized: The API key is wrong.\n');
  });
});
