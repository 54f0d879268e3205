import path from 'node:path';
import { expect, test } from 'vitest';
import { runCli, spawnCli, STACK_TRACE } from '../support/cli';

const [OLD, NEW] = ['orders@2.3.yaml', 'orders.yaml'].map((name) => path.resolve('static/specs', name));

test('diff prints its JSON whatever its exit status', async () => {
  const { exitCode, stdout } = await runCli(['diff', OLD, NEW, '--json', '--fail-on', 'breaking']);
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout).changes).toContainEqual(
    expect.objectContaining({
      level: 'breaking',
      message: 'GET /v2/orders returns ApiResult<Cursor<Order>>, not ApiResult<List<Order>>.',
      operations: ['GET /v2/orders'],
    }),
  );
});

test('equal specs have no changes, and fail nothing', async () => {
  expect(await runCli(['diff', NEW, NEW, '--fail-on', 'risky'])).toMatchObject({
    exitCode: 0,
    stdout: 'No changes.\n',
  });
});

test('diff prints Markdown, and annotations with a file and a line', async () => {
  expect(await runCli(['diff', OLD, NEW, '--format', 'markdown'])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining(
      '## Breaking (3)\n\n- `Trace.host` was removed.\n  - 3 operations: `GET /v2/orders`',
    ),
  });
  expect((await runCli(['diff', OLD, NEW, '--format', 'github'], process.cwd())).stdout).toMatch(
    /^::error file=static\/specs\/orders\.yaml,line=266,title=.*::Trace\.host was removed\.%0A3 operations/,
  );
});

test('a spec that cannot be read exits 2, and is named', async () => {
  const { exitCode, stderr } = await runCli(['diff', 'absent.yaml', NEW]);
  expect(exitCode).toBe(2);
  expect(stderr).toContain('absent.yaml');
  expect(stderr).not.toMatch(STACK_TRACE);
});

test('--version prints the version', () => {
  expect(spawnCli(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
