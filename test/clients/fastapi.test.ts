import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Api } from '../../plugin/model/api';
import { readApi } from '../support/apis';
import { CHOSEN_LANGUAGES, loadRunner } from './languages';
import { findSnippet, saveProject } from './projects';
import type { OnOutput, Project } from './runner';
import { installPythonTools } from './runners/python';

interface Service {
  origin: string;
  process: ChildProcess;
}

async function startService(): Promise<Service> {
  const args = ['-B', '-m', 'uvicorn', 'app:app', '--host=127.0.0.1', '--port=0', '--no-access-log'];
  const child = spawn(await installPythonTools(), args, {
    cwd: 'test/fixtures/cases/fastapi',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return new Promise((resolve, reject) => {
    let log = '';
    child.on('exit', () => reject(new Error(log)));
    child.stderr.on('data', (text) => {
      const origin = /running on (http:\S+) /.exec((log += text))?.[1];
      if (origin) resolve({ origin, process: child });
    });
  });
}

// What each example prints, by the name of the service's function.
const PRINTED: Record<string, RegExp> = {
  login: /"access_token" ?: ?"tok"/,
  create_pet: /"id" ?: ?8\b/,
  get_pet: /"created_at" ?: ?"2024-01-01T12:00:00/,
  get_animal: /"lives"|"breed"/,
  patch_pet: /"Pet\d"/,
  delete_pet: /^$/,
  upload_photo: /"size" ?: ?14\b/,
  upload_photos: /"size" ?: ?14\b/,
  download_photo: /^.PNG\r\n[^]{250,}$/,
  download_thumb: /^.PNG\r\n[^]{250,}$/,
  big_chip: /"chip" ?: ?985112345678901\b/,
};
const PAGED = ['list_pets', 'feed', 'list_notes', 'plain_notes'];

let service: Service;
let api: Api;

beforeAll(async () => {
  service = await startService();
  api = readApi(await (await fetch(`${service.origin}/openapi.json`)).text());
});

afterAll(() => void service?.process.kill('SIGKILL'));

describe.each(CHOSEN_LANGUAGES)('the %s examples, against a FastAPI service', (language) => {
  let root: string;
  let project: Project;

  beforeAll(async () => {
    root = mkdtempSync(path.join(tmpdir(), 'fastapi-'));
    project = saveProject(path.join(root, 'p0'), api, language);
    await (await loadRunner(language)).prepare([project], root);
  });

  afterAll(() => rmSync(root, { recursive: true }));

  async function run(
    name: string,
    args: string[] = [],
    env: Record<string, string> = {},
    onOutput?: OnOutput,
  ) {
    const { operationId } = api.operations.find((it) => it.operationId!.startsWith(`${name}_`))!;
    const example = findSnippet(api, language, operationId!).file!.name;
    const variables = { API_BASE_URL: service.origin, API_TOKEN: 'tok', ...env };
    return (await loadRunner(language)).run(project, example, variables, args, onOutput);
  }

  it.each(Object.entries(PRINTED))('calls %s', async (name, printed) => {
    const { status, stdout, stderr } = await run(name);
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(printed);
  });

  it.each(PAGED)('reads each item of %s once', async (name) => {
    const { status, stdout, stderr } = await run(name, ['--all']);
    expect(status, stderr).toBe(0);
    const names = stdout.match(/"(Pet|n)\d"/g)!;
    expect([names.length, new Set(names).size]).toEqual([7, 7]);
  });

  it("reports a refusal's reason, and a validation error's field", async () => {
    expect(await run('get_pet', [], { API_TOKEN: 'wrong' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/401[^]*Invalid token/),
    });
    expect(await run('book')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/422[^]*query\W+end[^]*end must follow start/),
    });
  });

  it('prints an endless stream until the service goes away, and then fails', async () => {
    const { status, stdout } = await run('stream_events', [], {}, (text) => {
      if (/"seq" ?: ?1\b/.test(text)) service.process.kill('SIGKILL');
    });
    service.process.kill('SIGKILL');
    service = await startService();
    expect(
      stdout
        .split('\n')
        .slice(0, 2)
        .map((line) => JSON.parse(line)),
    ).toEqual([0, 1].map((seq) => ({ seq, pet_id: 1 })));
    expect(status).not.toBe(0);
  });
});
