import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CASES, readCases } from '../support/case-headers';
import { runCli, spawnCli, STACK_TRACE } from '../support/cli';
import { createSite } from '../support/site';

const cases = readCases();
const site = createSite({
  specs: { 'team/Users API.yaml': cases.find(({ name }) => name === 'plain-envelope.yaml').text },
  options: {
    routeBasePath: 'reference',
    generics: { exclude: ['ResultLong'] },
    apis: { gone: { title: 'Gone' } },
  },
});
afterAll(() => site.remove());

describe('inspect', () => {
  test('--json prints the documented keys and nothing else', async () => {
    const { stdout, exitCode } = await runCli([
      'inspect',
      path.resolve('test/fixtures/paged-customers.yaml'),
      '--json',
    ]);
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      operations: [
        {
          method: 'GET',
          path: '/customers',
          operationId: 'getCustomers',
          summary: 'Get customers',
          route: '/api/paged-customers/get-customers',
          responses: [
            {
              status: '200',
              mediaType: 'application/json',
              type: 'ServiceResponse<Page<CustomerDto>>',
              source: 'declared',
            },
            { status: '404', mediaType: 'application/problem+json', type: 'ProblemDetail', source: 'plain' },
          ],
        },
      ],
      diagnostics: [],
    });
  });

  test("in a site, it uses the site's options, and gives its evidence", async () => {
    const file = 'static/specs/team/Users API.yaml';
    const { operations } = JSON.parse((await runCli(['inspect', file, '--json'], site.dir)).stdout);
    expect(operations[1]).toMatchObject({
      route: '/reference/team-users-api/count-users',
      responses: [{ type: 'ResultLong' }],
    });
    const table = (await runCli(['inspect', file], site.dir)).stdout;
    expect(table).toMatch(/^GET +\/users +200 +Result<List<UserDto>> +inferred$/m);
    expect(table).toMatch(/^Result<List<UserDto>>: .*springdoc/m);
  });
});

describe('check', () => {
  test.each(cases.flatMap(({ listPromises }) => listPromises('warns')))(
    '$name warns, and fails only with --strict',
    async ({ file, strings }) => {
      const { output, exitCode } = await runCli(['check', file]);
      for (const text of strings) expect(output).toContain(text);
      expect(output).toMatch(/\.yaml:\d+:\d+ {2}warning/);
      expect([exitCode, (await runCli(['check', '--strict', file])).exitCode]).toEqual([0, 1]);
    },
  );

  test.each(readCases(path.join(CASES, 'refused')).flatMap(({ listPromises }) => listPromises('refuses')))(
    '$name is refused',
    async ({ file, strings }) => {
      const { output, exitCode } = await runCli(['check', file]);
      for (const text of strings) expect(output).toContain(text);
      expect(output).not.toMatch(STACK_TRACE);
      expect(exitCode).toBe(1);
    },
  );

  test('with no file, it checks the site, where options for an absent API are a warning', async () => {
    const { output, exitCode } = await runCli(['check'], site.dir);
    expect(output).toContain('"apis.gone" names no API');
    expect(output).toContain('1 spec: 0 errors, 1 warning');
    expect(exitCode).toBe(0);
  });

  test('a file that is not there is an error that names it', () => {
    expect(spawnCli(['check', 'absent.yaml'])).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('absent.yaml'),
    });
  });
});
