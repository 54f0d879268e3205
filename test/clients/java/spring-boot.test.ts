/** The Java code on each set of libraries that it is meant for. The wire tests cover the rest on Spring Boot 3.5. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Api } from '../../../plugin/model/api';
import { createClientCode } from '../../../plugin/clients';
import { SPRING_BOOT_RELEASES, type SpringBoot } from '../../../plugin/clients/java/spring-boot';
import { QUICK_START } from '../../spring/service';
import { loadApi } from '../../support/apis';
import { createFolder, saveBatch, saveDownload } from '../downloads';
import { execute, saveFile } from '../runner';
import { planClient, resolveDownload, runner } from '../runners/java';
import { compile, compileAll, resolveDependencies, runMaven } from '../runners/java-tools';
import { describeErrors } from '../wire/errors';
import { createWire } from '../wire/harness';
import { describeRequests } from '../wire/requests';
import { LATER_ZOO, readZoo, ZOO } from './zoo';

type Answer = (response: ServerResponse) => unknown;

const json =
  (body: unknown, status = 200, headers = {}): Answer =>
  (response) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));

/** Gives the answers in turn. */
async function startServer(answers: Answer[]) {
  const requests: (Pick<IncomingMessage, 'method' | 'url' | 'headers'> & { body: string })[] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const count = requests.push({
      method,
      url,
      headers,
      body: Buffer.concat(await request.toArray()).toString(),
    });
    answers[count - 1]!(response);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

function listSnippets(api: Api, springBoot: SpringBoot) {
  const { getSnippets } = createClientCode(api, ['java'], { springBoot });
  return api.operations.flatMap(getSnippets).filter(({ id }) => id === 'java');
}

/** The jars of an application that has one generation's Spring, and one generation's Jackson. */
function resolveJars(spring: SpringBoot, jackson: SpringBoot): Promise<string> {
  const { libraries, timeLibraries } = SPRING_BOOT_RELEASES[jackson];
  const all = [SPRING_BOOT_RELEASES[spring].libraries[0]!, ...libraries.slice(1), ...timeLibraries];
  return resolveDependencies(all.map(({ group, artifact, version }) => `${group}:${artifact}:${version}`));
}

// These are the wire tests that depend on Jackson. The whole client's test below covers the rest of the support code.
describe('downloads for Spring Boot 4', () => {
  const wire = createWire('java', { springBoot: 4 });
  describeRequests(wire);
  describeErrors(wire);
});

describe('a download', () => {
  it.each([
    { written: 3, spring: 3 },
    { written: 3, spring: 4 },
    { written: 4, spring: 4 },
  ] as const)(
    'for Spring Boot $written runs by its header on Spring Boot $spring',
    async ({ written, spring }) => {
      const snippet = listSnippets(readZoo(), written).find(
        ({ file }) => file!.name === 'ChangeKeeper.java',
      )!;
      const { file } = saveDownload(createFolder(), snippet);
      const { origin } = await startServer([json({ name: '李' })]);
      const command = [...QUICK_START, '-cp', await resolveJars(spring, written), file];
      const outcome = await execute('java', command, path.dirname(file), {
        API_BASE_URL: origin,
        LC_ALL: 'C',
      });
      expect(outcome.stdout, outcome.stderr).toBe('{"name":"李"}\n');
    },
  );

  it.each([3, 4] as const)(
    'for Spring Boot %i sends and reads models that strain Java, and keeps new variants and enum values',
    async (springBoot) => {
      const download = saveDownload(createFolder(), listSnippets(readZoo(), springBoot)[0]!);
      const { origin, requests } = await startServer([json({ ...LATER_ZOO, opened: '2026-01-15T09:30:00' })]);
      const { stdout, stderr } = await runner.run(download, { API_BASE_URL: origin }, []);
      expect([Boolean(download.models), stderr]).toEqual([true, '']);
      expect((await resolveDownload(download)).match(/jackson-databind-\d/g)).toEqual([
        `jackson-databind-${springBoot - 1}`,
      ]);
      expect(requests).toMatchObject([{ method: 'DELETE', url: '/a%20b' }]);
      expect(JSON.parse(requests[0]!.body)).toEqual(ZOO);
      expect(JSON.parse(stdout)).toEqual({ ...LATER_ZOO, opened: '2026-01-15T09:30:00Z' });
    },
  );
});

describe.each([
  'static/specs/customer.yaml',
  'test/fixtures/clients/requests.yaml',
  'test/fixtures/clients/awkward.yaml',
])('%s', (spec) => {
  it('has calls on its pages that compile against the whole client', async () => {
    const api = await loadApi(spec);
    const folder = createFolder();
    const client = await planClient(saveBatch(folder, api, 'java').clients[0]!);
    const packages = `java.math java.net java.nio.charset java.time java.util org.springframework.core
      org.springframework.core.io org.springframework.http org.springframework.util org.springframework.web.client`;
    const source = [
      /^package .*/.exec(readFileSync(client.files[0]!, 'utf8'))![0],
      ...packages.split(/\s+/).map((it) => `import ${it}.*;`),
      'class Calls {',
      ...listSnippets(api, 3).map(({ call }, index) => `void call${index}(RestClient client) {\n${call}\n}`),
      '}',
    ].join('\n');
    const calls = saveFile(folder, { name: 'Calls.java', print: () => source });
    expect(await compileAll([{ ...client, files: [...client.files, calls] }])).toEqual([]);
  });
});

async function callWholeClient(classpath: string) {
  const classes = createFolder();
  const files = [path.join(__dirname, 'Caller.java')];
  const complaints = await compile({ files, classpath, encoding: 'UTF-8' }, classes);
  expect(complaints).toEqual([]);

  const elsewhere = await startServer([json({ name: 'Li' }), json([{ breed: 'Husky' }])]);
  const problem = { errorCode: 'INVALID', errors: [{ field: 'name', defaultMessage: 'is blank' }] };
  const { origin, requests } = await startServer([
    json(LATER_ZOO),
    json(problem, 400),
    json({}, 301, { location: `${elsewhere.origin}/moved` }),
    json({ items: [{ lives: 1 }], hasNext: true }),
    json({ items: [{ lives: 2 }], hasNext: false }),
    json([{ breed: 'Pug' }], 200, { link: `<${elsewhere.origin}/dogs?after=1>; rel="next"` }),
    json({}, 303, { location: 'photos/1' }),
    (response) => response.writeHead(200, { 'content-type': 'image/png' }).end('PNG'),
    (response) => response.writeHead(304).end(),
    // This stream is silent for longer than the client's time-out, and never ends.
    (response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('id: 1\ndata: {"lives":7}\n\n');
      setTimeout(() => response.write('event: twins\ndata: {"lives":8}\n\n'), 2300);
    },
    (response) => response.writeHead(200, { 'content-type': 'application/json' }).write('{"items":['),
  ]);
  const command = [...QUICK_START, '-cp', classpath + path.delimiter + classes, 'Caller', origin];
  const { stdout, stderr } = await execute('java', command, classes);

  expect(stdout.trimEnd().split('\n'), stderr).toEqual([
    'Pug true',
    'Optional[a] Optional.empty',
    '400 INVALID name',
    'true',
    ...['cat 1', 'cat 2', 'dog Pug', 'dog Husky'],
    'BASE/photos/1',
    'PNG null',
    ...['message 1 7', 'twins 1 8'],
    'Request timed out',
  ]);
  const credentials = { authorization: 'Bearer abc', 'x-tenant': 'north' };
  const patch = { method: 'PATCH', body: '{"order":{"id":"7"},"nickname":null}' };
  expect(requests.slice(0, 7)).toMatchObject([
    { url: '/a%20b?note=%7Ba%7D%25', headers: credentials, body: '{"status":"open"}' },
    { url: '/a%20b', body: '' },
    patch,
    { url: '/cats?page=1', headers: credentials },
    { url: '/cats?page=2', headers: credentials },
    { url: '/dogs' },
    { body: expect.stringMatching(/filename="photo"\r\n.*\r\n\r\nP\r\n[^]*\r\n\r\n\{"lives":9\}\r\n/) },
  ]);
  expect(elsewhere.requests).toMatchObject([patch, { url: '/dogs?after=1' }]);
  const sent = elsewhere.requests.flatMap(({ headers }) => Object.keys(headers));
  expect(sent.filter((name) => name in credentials)).toEqual([]);
}

describe('the whole client', () => {
  const unpack = (index: number) => saveBatch(createFolder(), readZoo(), 'java').clients[index]!;

  it('is built by Maven into one jar that runs on Spring Boot 3.5 and on 4', async () => {
    const project = unpack(0);
    const jar = path.join(project, 'target/spec-client-1.0.0.jar') + path.delimiter;
    await callWholeClient(jar + (await runMaven(project, 'package')));
    await callWholeClient(jar + (await resolveJars(4, 3)) + path.delimiter + (await resolveJars(4, 4)));
  });

  it('for Spring Boot 4 is built by Maven, and runs with Jackson 3 alone', async () => {
    const project = unpack(1);
    const jars = await runMaven(project, 'package');
    expect(jars.match(/(spring-web|jackson-databind)-\d/g)).toEqual(['spring-web-7', 'jackson-databind-3']);
    await callWholeClient(path.join(project, 'target/spec-client-boot4-1.0.0.jar') + path.delimiter + jars);
  });
});
