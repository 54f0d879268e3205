import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../../plugin/snippets/types';

export interface Download {
  /** The snippet's id: `java`, `java-generated`. */
  id: string;
  /** An absolute path. */
  file: string;
  /** The models file beside it, where it needs one. */
  models?: string;
}

/** One API's code in one language. The downloads share a folder, and each whole client is unpacked in its own. */
export interface Batch {
  folder: string;
  downloads: Download[];
  clients: string[];
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Gets all of stdout so far, whenever it grows. */
export type OnOutput = (stdout: string) => void;

export interface Runner {
  /** Compiles or strictly type-checks everything, in as few processes as it can. Gives the complaints. */
  check: (batches: Batch[]) => Promise<string[]>;
  /** Compiles downloads at once, so that `run` is quick for them. Each is alone in a folder of `root`. */
  prepare?: (downloads: Download[], root: string) => Promise<void>;
  /** Runs a download that is alone in its folder, as its header says. `env` always has `API_BASE_URL`. */
  run: (
    download: Download,
    env: Record<string, string>,
    args: string[],
    onOutput?: OnOutput,
  ) => Promise<Outcome>;
}

/** Does not block, since the server that the command calls may be in this process. */
export function execute(
  command: string,
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
  onOutput?: OnOutput,
): Promise<Outcome> {
  const inherited = Object.entries(process.env).filter(([name]) => !/^API_|_proxy$/i.test(name));
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output.stdout += text;
    onOutput?.(output.stdout);
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

export function saveFile(folder: string, { name, print }: SourceFile): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, print());
  return file;
}
