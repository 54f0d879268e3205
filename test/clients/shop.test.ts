import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Api } from '../../plugin/model/api';
import { runMaven } from '../spring/maven';
import { startJar, type RunningService } from '../spring/service';
import { loadApi } from '../support/apis';
import { CHOSEN_LANGUAGES, loadRunner } from './languages';
import { createFolder, findSnippet, readProgram, saveProject } from './projects';

const TOKEN = 'tok-1';
const EXPORT = 'id,no\n1,A\n';
// A double would round it, and drop its last zero.
const AMOUNT = '12345678901234567.80';

let service: RunningService;
let api: Api;

beforeAll(async () => {
  const folder = path.join(__dirname, 'shop/service');
  await runMaven(folder, 'package');
  service = await startJar(path.join(folder, 'target/shop-service.jar'));
  // The file's name becomes the client's.
  const spec = path.join(folder, 'target/shop.json');
  writeFileSync(spec, await (await fetch(`${service.baseUrl}/v3/api-docs`)).text());
  api = await loadApi(spec);
});

afterAll(() => service?.stop());

it.each(CHOSEN_LANGUAGES.filter((it) => it !== 'curl'))(
  '%s: does a whole task against the shop service, with no options set',
  async (language) => {
    const [root, runner] = [createFolder(), await loadRunner(language)];
    const project = saveProject(path.join(root, 'shop'), api, language, {
      examples: [readProgram(language, 'shop')],
    });
    await runner.prepare([project], root);
    const [orderNo, file] = [`A-${language}`, path.join(root, 'orders.csv')];
    writeFileSync(file, Buffer.alloc(100_000, 0xfe));

    const env = { API_BASE_URL: service.baseUrl };
    const { status, stdout, stderr } = await runner.run(project, project.examples[0], env, [orderNo, file]);
    expect(status, stdout + stderr).toBe(0);
    const id = /^created: (\d{19})$/m.exec(stdout)?.[1];
    expect(stdout.split('\n')).toEqual([
      `signed in: ${TOKEN}`,
      `created: ${id}`,
      'duplicate: 2001 Duplicate order number',
      'found: 25, from SEED-0 to SEED-24',
      'busy: 20, then 5003 Too many requests',
      `read: ${AMOUNT} 2027-01-05T09:30:00`,
      'updated: true',
      'uploaded: 100000',
      ...`exported: ${EXPORT}signed out: 401 Not signed in\n`.split('\n'),
    ]);

    const stored = await fetch(`${service.baseUrl}/orders/${id}`, {
      headers: { authorization: `Bearer ${TOKEN}` },
    });
    expect(await stored.text()).toContain(
      `"orderNo":"${orderNo}","amount":${AMOUNT},"status":"PAID","remark":"Fragile","deliverAt":"2027-01-05T09:30:00"`,
    );
  },
);

// A download sends only example values. So it knows neither the password nor an order's id, and cannot ask for "busy".
it.each(CHOSEN_LANGUAGES.filter((it) => it === 'curl'))(
  '%s: does as much of that task as its downloads can',
  async (language) => {
    const runner = await loadRunner(language);
    const project = saveProject(createFolder(), api, language);
    const run = (operation: string, args: string[] = [], token = TOKEN) => {
      const env = { API_BASE_URL: service.baseUrl, API_TOKEN: token };
      return runner.run(project, findSnippet(api, language, operation).file!.name, env, args);
    };
    const succeed = async (...given: Parameters<typeof run>) => {
      const { status, stdout, stderr } = await run(...given);
      expect(status, stderr).toBe(0);
      return stdout;
    };
    const fail = async (...given: Parameters<typeof run>) => {
      const { status, stdout, stderr } = await run(...given);
      expect([status === 0, stdout]).toEqual([false, '']);
      return stderr;
    };

    expect(await fail('POST /auth/login')).toContain('Wrong password');
    expect(await succeed('POST /orders')).toMatch(/"data": ?\d{19}\b/);
    expect(await fail('POST /orders')).toContain('Duplicate order number');
    expect((await succeed('POST /orders/search', ['--all'])).match(/"SEED-\d+"/g)).toHaveLength(25);
    expect((await succeed('GET /products', ['--all'])).match(/"P\d+"/g)).toHaveLength(45);
    expect(await fail('PUT /orders/{id}')).toContain('No such order');
    expect(await succeed('POST /orders/import')).toMatch(/"data": ?14\b/);
    expect(await succeed('GET /orders/export')).toBe(EXPORT);
    expect(await fail('GET /orders/export', [], '')).toContain('Not signed in');
  },
);
