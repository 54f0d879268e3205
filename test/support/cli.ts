import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import path from 'node:path';

const BIN = path.resolve(import.meta.dirname, '../../bin/openapi-generics.js');

/** Runs the compiled CLI. By default that is outside any site, since reading a site's config takes a second. */
export function runCli(args: string[], cwd = tmpdir()) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { exitCode: status, stdout, stderr, output: stdout + stderr };
}

export const STACK_TRACE = /^\s+at .*:\d+:\d+/m;
