/** The Java code on each set of libraries that it is meant for. The wire tests cover the rest on Spring Boot 3.5. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { SPRING_BOOT_RELEASES } from '../../../plugin/clients/java/maven';
import { QUICK_START, readClasspath, runMaven } from '../../spring/maven';
import { createFolder, createSuiteFolder, saveProject } from '../projects';
import { execute } from '../runner';
import { compile, resolveLibraries } from '../runners/java-tools';
import { chooseSeconds, createWire, WITH_LONGER_TIMEOUTS } from '../wire/harness';
import { describeRoundTrip } from '../wire/round-trip';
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
    answers[count - 1]?.(response);
  }).listen(0, '127.0.0.1');
  server.keepAliveTimeout = 0;
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

async function runExample(project: string, classpath: string) {
  const classes = createFolder();
  const files = [path.join(project, 'examples/RemoveZoo.java'), path.join(__dirname, 'Values.java')];
  expect(await compile({ files, classpath }, classes)).toEqual([]);
  const reply = { ...LATER_ZOO, opened: '2026-01-15T09:30:00' };
  const { origin, requests } = await startServer([json(reply)]);
  const run = (name: string) =>
    execute(
      'java',
      [...QUICK_START, '-Dfile.encoding=UTF-8', '-cp', classpath + path.delimiter + classes, name],
      classes,
      { API_BASE_URL: origin },
    );

  const { stdout, stderr } = await run('RemoveZoo');
  expect(stderr).toBe('');
  expect(requests).toMatchObject([{ method: 'DELETE', url: '/a%20b' }]);
  expect(JSON.parse(requests[0]!.body)).toEqual(ZOO);
  expect(JSON.parse(stdout)).toEqual(reply);

  const values = await run('Values');
  expect(values.stdout.trimEnd().split('\n'), values.stderr).toEqual([
    '{"name":"Bo","order":null} true',
    '{"id":"8","added":[1.50]} false {"a":1}',
    '{"kind":"Cat","lives":null} {"id":null,"b":2} {b=2}',
    '{"lives":9007199254740993} {"lives":2} refused {}',
    '[19.90,0.00000001,12345678901234567.80]',
    '2026-01-15T09:30 refused 2026-01-15T01:30:00Z',
    '2026-01-15T09:30+08:00 2027-01-05T09:30:00Z "2026-01-15T09:30:00"',
  ]);
}

async function callWholeClient(classpath: string, seconds: number) {
  const classes = createFolder();
  const files = [path.join(__dirname, 'Caller.java')];
  const complaints = await compile({ files, classpath }, classes);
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
      setTimeout(() => response.write('event: twins\ndata: {"lives":8}\n\n'), seconds * 1000 + 500);
    },
    (response) => response.writeHead(200, { 'content-type': 'application/json' }).write('{"items":['),
  ]);
  const command = [
    ...QUICK_START,
    '-cp',
    classpath + path.delimiter + classes,
    'Caller',
    origin,
    String(seconds),
  ];
  const { stdout, stderr } = await execute('java', command, classes);

  expect(stdout.trimEnd().split('\n'), stderr).toEqual([
    'Pug true',
    'Optional[a] Optional.empty',
    '400 INVALID name',
    'true',
    ...['cat 1', 'cat 2', 'dog Pug', 'dog Husky'],
    'BASE/photos/1',
    'PNG 0',
    ...['message 1 7', 'twins 1 8'],
    'Request timed out',
  ]);
  const credentials = { authorization: 'Bearer abc', 'x-tenant': 'north', 'x-key': 'k' };
  const patch = { method: 'PATCH', body: '{"nickname":null,"order":{"id":"7"}}' };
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

describe.each([
  [3, 'spec-client-1.0.0.jar'],
  [4, 'spec-client-boot4-1.0.0.jar'],
] as const)('the jar that Maven builds for Spring Boot %i', (springBoot, jar) => {
  const folder = createSuiteFolder();
  const getClasspath = () => readClasspath(folder(), jar);

  beforeAll(async () => {
    saveProject(folder(), readZoo(), 'java', { springBoot });
    await runMaven(folder(), 'package');
  });

  it('needs that generation of Spring and Jackson alone', () => {
    expect(getClasspath().match(/(spring-web|jackson-databind)-\d/g)).toEqual([
      `spring-web-${springBoot + 3}`,
      `jackson-databind-${springBoot - 1}`,
    ]);
  });

  it('runs an example, and keeps values exact', () => runExample(folder(), getClasspath()));

  it('makes each kind of call', WITH_LONGER_TIMEOUTS, (context) =>
    callWholeClient(getClasspath(), chooseSeconds(context)),
  );

  if (springBoot === 3) {
    it('makes them on Spring Boot 4 too', WITH_LONGER_TIMEOUTS, async (context) => {
      const [, ...jackson2] = SPRING_BOOT_RELEASES[3].libraries;
      const libraries = await resolveLibraries([...SPRING_BOOT_RELEASES[4].libraries, ...jackson2]);
      await callWholeClient(
        path.join(folder(), 'target', jar) + path.delimiter + libraries,
        chooseSeconds(context),
      );
    });
  }
});

describe('the client for Spring Boot 4', () => describeRoundTrip(createWire('java', { springBoot: 4 })));
