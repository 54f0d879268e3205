import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { format } from 'node:util';
import v8 from 'node:v8';
import { vi } from 'vitest';

const BIN = path.resolve(import.meta.dirname, '../../bin/openapi-generics.js');

export const STACK_TRACE = /^\s+at .*:\d+:\d+/m;

/** Runs the executable, outside any site. A process takes a second, so most tests use `runCli`. */
export function spawnCli(args: string[], nodeFlags: string[] = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, BIN, ...args], {
    cwd: tmpdir(),
    encoding: 'utf8',
  });
  return { exitCode: status, stdout, stderr };
}

/** Runs the compiled CLI in this process, by default outside any site. */
export async function runCli(args: string[], cwd = tmpdir()) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((...parts) => (printed.stdout += `${format(...parts)}\n`)),
    vi.spyOn(console, 'error').mockImplementation((...parts) => (printed.stderr += `${format(...parts)}\n`)),
    // What `client` sets for its own process would outlast it here.
    vi.spyOn(process, 'once').mockReturnThis(),
    vi.spyOn(v8, 'setFlagsFromString').mockReturnValue(),
  ];
  const home = process.cwd();
  process.chdir(cwd);
  try {
    await createRequire(BIN)('../lib/cli').run(args);
    return { exitCode: process.exitCode, ...printed, output: printed.stdout + printed.stderr };
  } finally {
    process.chdir(home);
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
