import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import path from 'node:path';
import { execute, type Batch, type Outcome, type Runner } from '../runner';

const REQUIREMENTS = path.resolve('test/clients/requirements.txt');
const CACHE = path.resolve('node_modules/.cache/python-clients');

// Black takes longer than mypy, and the downloads of one API are much alike.
const FORMATTED_PER_API = 3;

// mypy cannot tell whether a module loads, or whether its hints can be read at run time.
const LOAD_MODULES = `
import dataclasses, importlib, sys, typing
for name in sys.argv[1:]:
    try:
        for value in vars(importlib.import_module(name)).values():
            if isinstance(value, type) and dataclasses.is_dataclass(value) and value.__module__ == name:
                typing.get_type_hints(value)
    except Exception as error:
        print(f"{name}.py: {error!r}")
        sys.exit(1)
`;

function listComplaints({ status, stdout, stderr }: Outcome): string[] {
  if (status === 0) return [];
  const lines = (stdout + stderr).split('\n').filter((line) => line && !line.includes(': note: '));
  return lines.length > 0 ? lines : [`exit status ${status}`];
}

/** Gives the interpreter of a virtual environment that has the pinned checkers and FastAPI. */
export async function installPythonTools(): Promise<string> {
  const venv = path.join(
    CACHE,
    createHash('sha256').update(readFileSync(REQUIREMENTS)).digest('hex').slice(0, 12),
  );
  const [python, stamp] = [path.join(venv, 'bin/python'), path.join(venv, 'installed')];
  if (existsSync(stamp)) return python;
  for (const [command, ...args] of [
    ['python3', '-m', 'venv', venv],
    [python, '-m', 'pip', 'install', '--quiet', '--requirement', REQUIREMENTS],
  ]) {
    const { status, stderr } = await execute(command!, args, '.');
    if (status !== 0) throw new Error(`Could not install ${REQUIREMENTS}: ${stderr}`);
  }
  writeFileSync(stamp, '');
  return python;
}

function listFiles({ downloads }: Batch): string[] {
  return [
    ...new Set([...downloads.flatMap(({ models }) => models ?? []), ...downloads.map(({ file }) => file)]),
  ];
}

/**
 * Most of a download is support code, which follows `main`. Where an earlier module has the same imports and the
 * same support code, this imports it from there, so that mypy reads it once.
 */
function shareSupport(source: string, module: string, owners: Map<string, string>): string {
  const main = source.indexOf('\ndef main() -> None:\n');
  if (main < 0) return source;
  const start = source.indexOf('\n\n\n', main);
  const support = source.slice(start);
  const imports = source.slice(
    source.indexOf('\nfrom __future__'),
    source.search(/^(from models |BASE_URL =)/m),
  );
  const owner = owners.get(imports + support);
  if (owner === undefined) {
    owners.set(imports + support, module);
    return source;
  }
  const names = support.match(/(?<=^def |^class )\w+/gm)!;
  return `${source.slice(0, start)}\nfrom ${owner} import ${names.join(', ')}\n`;
}

/** Copies all files into one folder, so that one run of mypy takes them. Gives their modules. */
function gather(batches: Batch[], folder: string): string[] {
  const owners = new Map<string, string>();
  return batches.flatMap((batch, index) =>
    listFiles(batch).map((file) => {
      const module = `api${index}_${path.parse(file).name}`;
      const source = shareSupport(readFileSync(file, 'utf8'), module, owners);
      writeFileSync(
        path.join(folder, `${module}.py`),
        source.replace(/^from models import/m, `from api${index}_models import`),
      );
      return module;
    }),
  );
}

export const runner: Runner = {
  check: async (batches) => {
    const python = await installPythonTools();
    const folder = mkdtempSync(path.join(tmpdir(), 'python-check-'));
    try {
      const modules = gather(batches, folder);
      const sample = batches.flatMap((batch) => listFiles(batch).slice(0, FORMATTED_PER_API));
      const complaints: string[] = [];
      for (const args of [
        ['-m', 'mypy', '--strict', '--python-version=3.10', `--cache-dir=${devNull}`, '.'],
        ['-B', '-W', 'error', '-c', LOAD_MODULES, ...modules],
        ['-m', 'black', '--check', '--fast', '--no-cache', '--workers=1', ...sample],
      ]) {
        complaints.push(...listComplaints(await execute(python, args, folder)));
      }
      return complaints;
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  run: ({ file }, env, args, onOutput) =>
    execute('python3', [path.basename(file), ...args], path.dirname(file), env, onOutput),
};
