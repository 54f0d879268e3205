import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** One API's client in one language, as its zip unpacks. For curl, the folder holds only the scripts. */
export interface Project {
  /** An absolute path. */
  folder: string;
  /** The names of the files in `examples/`. */
  examples: string[];
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
  /** Stdout, undecoded. */
  bytes: Buffer;
}

/** Gets all of stdout so far, whenever it grows. */
export type OnOutput = (stdout: string) => void;

export interface Runner {
  /** Runs the language's formatter and linter on the runtime's source files. Gives the complaints. */
  lintRuntime: () => Promise<string[]>;
  /** Compiles or strictly type-checks each client once, with its examples, in few processes. Gives the complaints. */
  check: (projects: Project[]) => Promise<string[]>;
  /** Compiles the projects at once, so that `run` is quick. They all lie below `root`. */
  prepare: (projects: Project[], root: string) => Promise<void>;
  /** Runs an example of a prepared project. */
  run: (
    project: Project,
    example: string,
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
  const chunks: Buffer[] = [];
  let stderr = '';
  child.stdout.on('data', (chunk) => {
    chunks.push(chunk);
    onOutput?.(Buffer.concat(chunks).toString());
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const bytes = Buffer.concat(chunks);
      resolve({ status, stdout: bytes.toString(), stderr, bytes });
    });
  });
}

/** Starts a program that answers lines of its input, and is slow to start. It ends when its input does. */
export function startResident(command: string, args: string[], env: Record<string, string> = {}) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'], env: { ...process.env, ...env } });
  return {
    lines: createInterface(child.stdout),
    send: (line: string) => void child.stdin.write(`${line}\n`),
    stop: () => void child.stdin.end(),
  };
}

/** The same, for a program that answers each line with one line of JSON. */
export function startJsonResident(...given: Parameters<typeof startResident>) {
  const { lines, send, stop } = startResident(...given);
  const answers = lines[Symbol.asyncIterator]();
  async function ask(request: unknown) {
    send(JSON.stringify(request));
    const { done, value } = await answers.next();
    if (done) throw new Error(`${given[0]} stopped.`);
    return JSON.parse(value);
  }
  return { ask, stop };
}
