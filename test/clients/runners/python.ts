import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execute, type Batch, type Outcome, type Runner } from '../runner';

const REQUIREMENTS = path.resolve('test/clients/requirements.txt');
const CACHE = path.resolve('node_modules/.cache/python-clients');

// Black takes longer than mypy, and the downloads of one API are much alike.
const FORMATTED_PER_API = 6;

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

function listComplaints({ status, stdout, stderr }: Outcome, folder: string): string[] {
  if (status === 0) return [];
  const lines = (stdout + stderr).split('\n').filter((line) => line && !line.includes(': note: '));
  return (lines.length > 0 ? lines : [`exit status ${status}`]).map((line) => `${folder}: ${line}`);
}

/** Gives the interpreter of a virtual environment that has the pinned checkers. */
async function installCheckers(): Promise<string> {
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
    if (status !== 0) throw new Error(`Could not install mypy and Black: ${stderr}`);
  }
  writeFileSync(stamp, '');
  return python;
}

function listFiles({ downloads }: Batch): string[] {
  return [
    ...new Set([...downloads.flatMap(({ models }) => models ?? []), ...downloads.map(({ file }) => file)]),
  ];
}

async function checkBatch(python: string, batch: Batch): Promise<string[]> {
  const files = listFiles(batch).map((file) => path.basename(file));
  if (files.length === 0) return [];
  const complaints: string[] = [];
  for (const args of [
    [
      '-m',
      'mypy',
      '--strict',
      '--python-version=3.10',
      `--cache-dir=${path.join(batch.folder, '../.mypy')}`,
      ...files,
    ],
    ['-B', '-W', 'error', '-c', LOAD_MODULES, ...files.map((file) => path.parse(file).name)],
  ]) {
    complaints.push(
      ...listComplaints(await execute(python, args, batch.folder), path.basename(batch.folder)),
    );
  }
  return complaints;
}

export const runner: Runner = {
  check: async (batches) => {
    const python = await installCheckers();
    const complaints: string[] = [];
    for (const batch of batches) complaints.push(...(await checkBatch(python, batch)));
    const sample = batches.flatMap((batch) => listFiles(batch).slice(0, FORMATTED_PER_API));
    const formatting = await execute(
      python,
      ['-m', 'black', '--check', '--fast', '--workers=1', ...sample],
      '.',
    );
    return [...complaints, ...listComplaints(formatting, 'black')];
  },
  run: ({ file }, env, args) => execute('python3', [path.basename(file), ...args], path.dirname(file), env),
};
