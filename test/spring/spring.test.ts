import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { startJsonResident } from '../clients/runner';
import { QUICK_START, readClasspath } from './maven';
import {
  buildModule,
  buildGeneratedClient,
  resetCustomers,
  SAMPLE,
  startService,
  type RunningService,
} from './service';
import { findInCorpus } from '../support/corpus';

const run = promisify(execFile);
const ROOT = path.join(__dirname, '../..');
const sample = parse(readFileSync(SAMPLE, 'utf8'));

async function fetchSpec(service: RunningService) {
  return (await fetch(`${service.baseUrl}/v3/api-docs.yaml`)).text();
}

async function startGateway(answer: RequestListener) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const scratch = mkdtempSync(path.join(tmpdir(), 'spring-specs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

interface Inspection {
  operations: { operationId: string; responses: { status: string; type: string; source: string }[] }[];
}

async function listDeclaredTypes(spec: string) {
  const cli = path.join(ROOT, 'bin/openapi-generics.js');
  const { stdout } = await run(process.execPath, [cli, 'inspect', spec, '--json'], { cwd: scratch });
  return Object.fromEntries(
    (JSON.parse(stdout) as Inspection).operations.flatMap(({ operationId, responses }) =>
      responses.filter(({ source }) => source === 'declared').map(({ type }) => [operationId, type]),
    ),
  );
}

describe('the types that the portal reads', () => {
  test("are the controller's return types", async () => {
    expect(await listDeclaredTypes(SAMPLE)).toEqual({
      getCustomers: 'ServiceResponse<Page<CustomerDto>>',
      createCustomer: 'ServiceResponse<CustomerDto>',
      getCustomer: 'ServiceResponse<CustomerDto>',
      updateCustomer: 'ServiceResponse<CustomerDto>',
      deleteCustomer: 'ServiceResponse<Void>',
    });
  });

  test('are the same from the customizer as in a spec that the published starter wrote', async () => {
    const fromStarter = await listDeclaredTypes(findInCorpus('specs/declared/customer-flat.yaml'));
    // The starter's sample deletes with no body, which leaves four operations to compare.
    expect(Object.keys(fromStarter)).toHaveLength(4);
    expect(await listDeclaredTypes(SAMPLE)).toMatchObject(fromStarter);
  });

  test('come from a spec written by hand', async () => {
    const spec = path.join(__dirname, 'ticket-service/src/main/openapi/tickets.yaml');
    expect(await listDeclaredTypes(spec)).toEqual({ getTicket: 'ServiceResponse<Ticket>' });
  });
});

describe.each([3, 4] as const)('on Spring Boot %i', (boot) => {
  let customers: RunningService;
  beforeAll(async () => {
    customers = await startService('customer', boot);
    return customers.stop;
  });
  beforeEach(() => resetCustomers(customers));

  test('the client has that generation of Spring and Jackson alone', async () => {
    const majors = (await buildGeneratedClient(boot)).match(/(spring-web|jackson-databind)-\d/g);
    expect(majors).toEqual([`spring-web-${boot + 3}`, `jackson-databind-${boot - 1}`]);
  });

  describe('the customer service', () => {
    test('serves the spec that the portal has as its sample', async () => {
      expect(parse(await fetchSpec(customers))).toEqual(sample);
    });

    test.each([
      ['GET', '/v1/customers/0', 400, 'VALIDATION_FAILED'],
      ['PATCH', '/v1/customers/1', 405, 'METHOD_NOT_ALLOWED'],
      ['POST', '/test/fail', 500, 'INTERNAL_ERROR'],
    ])('answers %s %s with the %i problem that its spec shows', async (method, route, status, code) => {
      const { content } = sample.paths['/v1/customers/{customerId}'].get.responses[status];
      const response = await fetch(customers.baseUrl + route, { method });

      expect(response.status).toBe(status);
      expect(response.headers.get('content-type')).toBe('application/problem+json');
      expect(await response.json()).toEqual({
        ...content['application/problem+json'].examples[code].value,
        instance: `/customer-service${route}`,
      });
    });

    test('names the parameter that has the wrong type', async () => {
      const response = await fetch(`${customers.baseUrl}/v1/customers?size=many`);
      expect(await response.json()).toMatchObject({
        status: 400,
        extensions: { errors: [{ field: 'size' }] },
      });
    });

    test('gives a code to a problem that Spring raises itself', async () => {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(`${customers.baseUrl}/v1/customers`, {
        method: 'POST',
        headers,
        body: '{',
      });
      expect(await response.json()).toMatchObject({
        type: 'about:blank',
        status: 400,
        errorCode: 'BAD_REQUEST',
      });
    });
  });

  test('an application generates its client in its Maven build, and calls the service with it', async () => {
    const settings = [
      `customers.url=${customers.baseUrl}`,
      'logging.level.root=off',
      'spring.main.banner-mode=off',
    ];
    const { stdout } = await run('java', [
      ...QUICK_START,
      ...settings.map((it) => `-D${it}`),
      ...[
        '-cp',
        readClasspath(await buildModule('billing-app', boot), 'classes'),
        'com.example.billing.BillingApplication',
      ],
    ]);
    const listed = sample.components.schemas.PageCustomerDto.properties.totalElements.example;
    expect(stdout).toBe(`Pier Books\n${listed + 1}\nOptional.empty\n`);
  });

  describe('the generated client, through its adapter', () => {
    let caller: ReturnType<typeof startJsonResident>;
    beforeAll(async () => {
      const program = ['-cp', await buildGeneratedClient(boot), 'com.example.billing.CallCustomers'];
      caller = startJsonResident('java', [...QUICK_START, ...program]);
      return caller.stop;
    });

    const callAdapter = (args: string[], settings: Record<string, string> = {}) =>
      caller.ask({
        args,
        settings: { url: customers.baseUrl, token: 'example-token', 'timeout-ms': '120000', ...settings },
      });

    test("reads the customer of the spec's example", async () => {
      const { customerId, name, email } = sample.components.schemas.CustomerDto.properties;
      expect(await callAdapter(['get', String(customerId.example)])).toMatchObject({
        data: { customerId: customerId.example, name: name.example, email: email.example },
        meta: { sort: [] },
      });
    });

    test('creates a customer that can then be read', async () => {
      const { data } = await callAdapter(['create', 'Pier Coffee', 'billing@pier.example']);
      expect(await callAdapter(['find', String(data.customerId)])).toMatchObject({ name: 'Pier Coffee' });
    });

    test("walks every page of the spec's example list", async () => {
      const { size, totalElements } = sample.components.schemas.PageCustomerDto.properties;
      const names = await callAdapter(['list', 'Books']);
      expect(new Set(names).size).toBe(totalElements.example);
      expect(names.length).toBeGreaterThan(size.example);
    });

    test('updates a customer', async () => {
      const { data } = await callAdapter(['update', '1', 'Harbor Maps', 'maps@harbor.example']);
      expect(data).toMatchObject({ customerId: 1, name: 'Harbor Maps', email: 'maps@harbor.example' });
    });

    test('deletes a customer, who is then not found', async () => {
      expect(await callAdapter(['delete', '1'])).toMatchObject({ data: null });
      expect(await callAdapter(['find', '1'])).toBeNull();
    });

    test.each([
      ['create', ['Pier Coffee', 'no address']],
      ['update', ['1', 'Pier Coffee', 'no address']],
    ])('raises a validation problem on %s, with the field at fault', async (call, args) => {
      expect(await callAdapter([call, ...args])).toMatchObject({
        status: 400,
        errorCode: 'VALIDATION_FAILED',
        errors: [{ code: 'Email', field: 'email' }],
      });
    });

    test('raises a not-found problem, with the resource', async () => {
      expect(await callAdapter(['get', '999'])).toMatchObject({
        message: 'HTTP 404 Customer not found',
        errorCode: 'CUSTOMER_NOT_FOUND',
        errors: [{ resource: 'Customer', id: '999' }],
      });
    });

    test('raises a redirect, which would otherwise read as an empty success', async () => {
      const url = await startGateway((_, response) => response.writeHead(301, { location: '/moved' }).end());
      expect(await callAdapter(['delete', '1'], { url })).toMatchObject({ status: 301 });
    });

    test.each(['', '<h1>Bad Gateway</h1>', 'null'])(
      'keeps the status when the error body is %j',
      async (body) => {
        const url = await startGateway((_, response) => response.writeHead(502).end(body));
        expect(await callAdapter(['get', '1'], { url })).toEqual({
          message: 'HTTP 502',
          status: 502,
          errorCode: null,
          errors: [],
        });
      },
    );

    test('sends the bearer token, and ignores fields it does not know', async () => {
      const url = await startGateway((request, response) => {
        const body = { data: { name: request.headers.authorization, added: 1 }, added: 2 };
        response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
      });
      expect(await callAdapter(['find', '1'], { url })).toMatchObject({ name: 'Bearer example-token' });
    });

    test('gives up on a server that never answers', async () => {
      const url = await startGateway(() => undefined);
      expect(await callAdapter(['get', '1'], { url, 'timeout-ms': '200' })).toEqual({ unanswered: true });
    });
  });

  test('a contract-first service answers in the envelope', async () => {
    const tickets = await startService('ticket', boot);
    onTestFinished(tickets.stop);
    const response = await fetch(`${tickets.baseUrl}/tickets/7`);
    expect(await response.json()).toMatchObject({
      data: { ticketId: 7 },
      meta: { serverTime: expect.any(String) },
    });
  });

  describe("the catalog service's spec", () => {
    let served: string;
    beforeAll(async () => {
      const catalog = await startService('catalog', boot);
      served = await fetchSpec(catalog).finally(catalog.stop);
    });

    test("declares a team's own envelope and container", async () => {
      const spec = path.join(scratch, 'catalog.yaml');
      writeFileSync(spec, served);

      expect(await listDeclaredTypes(spec)).toEqual({
        getProducts: 'Reply<Window<Product>>',
        getFeaturedProducts: 'Reply<List<Product>>',
        countProducts: 'Reply<Long>',
        getDiscount: 'Reply<Discount>',
      });
    });

    test('states which value means success', () => {
      expect(parse(served)['x-api-conventions']).toEqual({ success: { field: 'status', values: ['OK'] } });
    });

    test("has the troubleshooting guide's fixes", () => {
      const { paths, components } = parse(served);
      const refTo = (name: string) => `#/components/schemas/${name}`;

      expect(paths['/quote'].get.responses[200].content['application/json'].schema.oneOf).toEqual([
        { $ref: refTo('Quote') },
        { $ref: refTo('Referral') },
      ]);
      expect(components.schemas).toMatchObject({
        Discount: {
          discriminator: { mapping: { percent: refTo('PercentOff'), amount: refTo('AmountOff') } },
        },
        Product: {
          description: 'Something we sell.',
          properties: { availability: { $ref: refTo('Availability') } },
        },
      });
    });
  });
});
