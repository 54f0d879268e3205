import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import type { LanguageId } from '../../plugin/options';
import { resetCustomers, startService, type RunningService } from '../spring/service';
import { loadApi } from '../support/apis';
import { copyPortal, type Build, type Site } from '../support/site';
import { createFolder, findSnippet } from './downloads';
import { CHOSEN_LANGUAGES, loadRunner } from './languages';

const api = await loadApi('static/specs/customer.yaml');

let portal: Site;
let build: Build;
let service: RunningService;

beforeAll(async () => {
  portal = copyPortal();
  build = await portal.build();
  expect(build.exitCode, build.output).toBe(0);
  service = await startService();
});

afterAll(async () => {
  portal?.remove();
  await service?.stop();
});

beforeEach(() => resetCustomers(service));

/** Takes the download that the operation's page links, and runs it alone in a folder. */
async function run(
  language: LanguageId,
  operationId: string,
  baseUrl = service.baseUrl,
  args: string[] = [],
) {
  const { slug } = api.operations.find((operation) => operation.operationId === operationId)!;
  const { name } = findSnippet(api, language, operationId).file!;
  const href = build.read(`/api/customer/${slug}`)(`a[download][href$="/${name}"]`).attr('href');
  expect(href, `the link to ${name}`).toBeDefined();
  const file = path.join(createFolder(), name);
  copyFileSync(path.join(build.outDir, decodeURI(href!)), file);
  return (await loadRunner(language)).run({ id: language, file }, { API_BASE_URL: baseUrl }, args);
}

async function readPayload(language: LanguageId, operationId: string) {
  const { status, stdout, stderr } = await run(language, operationId);
  expect(status, stderr).toBe(0);
  return language === 'curl' ? JSON.parse(stdout).data : JSON.parse(stdout);
}

async function fetchCustomer(id: number) {
  const response = await fetch(`${service.baseUrl}/v1/customers/${id}`);
  return response.ok ? (await response.json()).data : undefined;
}

/** A download sends only valid examples, so this passes each GET on to the service with a page size of 0. */
async function startSpoiler(): Promise<string> {
  const server = createServer(async ({ url }, response) => {
    const reply = await fetch(service.baseUrl + url!.replace(/size=\d+/, 'size=0'));
    response
      .writeHead(reply.status, { 'content-type': reply.headers.get('content-type')! })
      .end(await reply.text());
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

it('has a test below for every operation of the customer API', () => {
  expect(api.operations.map(({ operationId }) => operationId).sort()).toEqual([
    'createCustomer',
    'deleteCustomer',
    'getCustomer',
    'getCustomers',
    'updateCustomer',
  ]);
});

describe.each(CHOSEN_LANGUAGES)("the portal's %s downloads, against the Spring service", (language) => {
  it('creates a customer', async () => {
    const created = await readPayload(language, 'createCustomer');
    expect(await fetchCustomer(created.customerId)).toMatchObject({ name: 'Harbor Books' });
    expect(created.customerId).toBeGreaterThan(24);
  });

  it('reads a customer', async () => {
    const { customerId, name, email } = await fetchCustomer(1);
    expect(await readPayload(language, 'getCustomer')).toMatchObject({ customerId, name, email });
  });

  it('reads a page', async () => {
    const page = await readPayload(language, 'getCustomers');
    expect(page).toMatchObject({ page: 0, totalElements: 8, hasNext: true });
    expect(page.content).toHaveLength(5);
  });

  it('reads all pages', async () => {
    const { status, stdout, stderr } = await run(language, 'getCustomers', service.baseUrl, ['--all']);
    expect(status, stderr).toBe(0);
    expect(new Set(stdout.match(/"customerId" ?: ?\d+/g)).size).toBe(8);
  });

  it('updates a customer', async () => {
    expect(await readPayload(language, 'updateCustomer')).toMatchObject({ name: 'Harbor Books and Maps' });
    expect(await fetchCustomer(1)).toMatchObject({ name: 'Harbor Books and Maps' });
  });

  it('deletes a customer, and then reports it as not found', async () => {
    const deletion = await run(language, 'deleteCustomer');
    expect(deletion.status, deletion.stderr).toBe(0);
    expect(await fetchCustomer(1)).toBeUndefined();

    const { status, stderr } = await run(language, 'getCustomer');
    expect(status).not.toBe(0);
    for (const text of ['404', 'not found', 'CUSTOMER_NOT_FOUND']) expect(stderr).toContain(text);
  });

  it('reports a validation problem with its field', async () => {
    const { status, stderr } = await run(language, 'getCustomers', await startSpoiler());
    expect(status).not.toBe(0);
    for (const text of [
      '400',
      'Validation failed',
      'VALIDATION_FAILED',
      'size',
      'greater than or equal to 1',
    ]) {
      expect(stderr).toContain(text);
    }
  });
});
