import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import type { LanguageId } from '../../plugin/options';
import { resetCustomers, startService, type RunningService } from '../spring/service';
import { loadApi } from '../support/apis';
import { CHOSEN_LANGUAGES, loadRunner } from './languages';
import { findSnippet, saveProject } from './projects';
import type { Project } from './runner';

const api = await loadApi('static/specs/customer.yaml');
const projects = new Map<LanguageId, Project>();

let service: RunningService;

beforeAll(async () => {
  service = await startService();
});

afterAll(() => service?.stop());

beforeEach(() => resetCustomers(service));

async function run(
  language: LanguageId,
  operationId: string,
  baseUrl = service.baseUrl,
  args: string[] = [],
) {
  const { name } = findSnippet(api, language, operationId).file!;
  return (await loadRunner(language)).run(projects.get(language)!, name, { API_BASE_URL: baseUrl }, args);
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

/** An example sends only valid values, so this passes each GET on to the service with a page size of 0. */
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

describe.each(CHOSEN_LANGUAGES)('the %s examples, against the Spring service', (language) => {
  beforeAll(async () => {
    const root = mkdtempSync(path.join(tmpdir(), 'service-'));
    projects.set(language, saveProject(path.join(root, 'customer'), api, language));
    await (await loadRunner(language)).prepare([projects.get(language)!], root);
    return () => rmSync(root, { recursive: true });
  });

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
