import { spawnSync } from 'node:child_process';
import path from 'node:path';

const BIN = path.resolve(import.meta.dirname, '../../bin/openapi-generics.js');

/** Runs the compiled CLI. */
export function runCli(args: string[], cwd?: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { exitCode: status, stdout, stderr, output: stdout + stderr };
}

export const STACK_TRACE = /^\s+at .*:\d+:\d+/m;
