import fs from 'node:fs';
import path from 'node:path';
import memoize from 'lodash/memoize';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findInBuild } from '../support/build-search';
import { CASES, readCases } from '../support/case-headers';
import { runCli, STACK_TRACE } from '../support/cli';
import { createSite, type Build } from '../support/site';

const cases = readCases();
const listAll = (kind: string) => cases.flatMap(({ listPromises }) => listPromises(kind));
const specs = Object.fromEntries(cases.map(({ name, text }) => [name, text]));

describe('the cases, built as one portal', () => {
  // Its pages are read and never opened, since they would connect to Algolia.
  const algolia = { appId: 'test', apiKey: 'test', indexName: 'test' };
  const site = createSite({ specs, config: { themeConfig: { algolia } } });
  let build: Build;
  beforeAll(async () => void (build = await site.build({}, ['--no-minify'])));
  afterAll(() => site.remove());

  const inspect = memoize((name: string) =>
    JSON.parse(runCli(['inspect', path.resolve(CASES, name), '--json']).stdout),
  );

  function findOperation(name: string, subject: string) {
    const { operations } = inspect(name);
    const [method, route] = subject.split(' ');
    return operations.find((operation) => operation.method === method && operation.path === route);
  }

  test('the build ends with one line of counts', () => {
    expect(build.output).toMatch(
      new RegExp(`${cases.length} APIs, \\d+ operations, \\d+ generics, 3 warnings`),
    );
    expect(build.exitCode).toBe(0);
  });

  test.each(listAll('type'))('$name: $subject is $strings.0', ({ name, subject, strings: [type] }) => {
    const { responses, route } = findOperation(name, subject);
    expect(responses.find(({ status }) => subject.endsWith(` ${status}`)).type).toBe(type);
    expect(build.read(route)('main').text()).toContain(type);
  });

  test.each(listAll('shows'))('$name: $subject shows what it should', ({ name, subject, strings }) => {
    const text = build.read(findOperation(name, subject).route)('main').text();
    expect(strings.filter((string) => !text.includes(string))).toEqual([]);
  });

  test.each(listAll('hides'))('$name: $subject hides what it should', ({ name, subject, strings }) => {
    const page = build.read(findOperation(name, subject).route);
    const isShown = (string) =>
      page('main').text().includes(string) || (!string.startsWith('<') && page.html().includes(string));
    expect(strings.filter(isShown)).toEqual([]);
  });

  test.each(listAll('nowhere'))('$name: what is internal is in no file', ({ strings }) => {
    expect(findInBuild(build, strings)).toEqual([]);
  });

  test('with no guides option, the plugin serves the guides that an operation links', () => {
    const links = build.read('/api/plain-envelope/find-user')('main a[href*="/guides/"]');
    const routes = links.toArray().map(({ attribs }) => attribs.href);
    expect(routes).toEqual(['/api/guides/server', '/api/guides/client', '/api/guides/errors']);
    expect(build.read(routes[2])('main').text()).toContain('RFC 9457');
  });

  test('a site with Algolia keeps it, and the API pages offer their own search', () => {
    const $ = build.read('/api/plain-envelope');
    expect($('.navbar .DocSearch-Button')).toHaveLength(1);
    expect($('main button').text()).toContain('Search the APIs');
  });

  test('every link of llms.txt leads to a Markdown twin', () => {
    const text = fs.readFileSync(path.join(build.outDir, 'llms.txt'), 'utf8');
    const twins = [...text.matchAll(/\]\(http:\/\/localhost\/(.*?)\)/g)].map(([, link]) => decodeURI(link));
    expect(text).toContain('`GET /users` returns `Result<List<UserDto>>`');
    expect(twins).toContain('api/plain-envelope/list-users.md');
    expect(twins.filter((twin) => !fs.existsSync(path.join(build.outDir, twin)))).toEqual([]);
  });
});

describe('a build that must stop', () => {
  async function expectStop(setup, strings: string[]) {
    const site = createSite(setup);
    const { output, exitCode } = await site.build();
    site.remove();
    for (const text of strings) expect(output).toContain(text);
    expect(output).not.toMatch(STACK_TRACE);
    expect(exitCode).toBe(1);
  }

  test('names every refused spec', async () => {
    const refused = readCases(path.join(CASES, 'refused'));
    const strings = refused.flatMap(({ listPromises }) => listPromises('refuses')[0].strings);
    await expectStop({ specs: Object.fromEntries(refused.map(({ name, text }) => [name, text])) }, strings);
  });

  test('stops at a warning when asked to', async () => {
    const name = 'stale-metadata.yaml';
    await expectStop({ specs: { [name]: specs[name] }, options: { onWarnings: 'throw' } }, [
      name,
      '"onWarnings"',
    ]);
  });

  test('names a mistaken option, in a site that imports the plugin', async () => {
    const config = `import plugin from 'docusaurus-plugin-openapi-generics';
      export default { title: 'Site', url: 'http://localhost', baseUrl: '/', plugins: [[plugin, { specDir: 'specs' }]] };`;
    await expectStop({ files: { 'docusaurus.config.js': config } }, ['"specDir" is not allowed']);
  });
});
