import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { createFolder } from '../projects';
import { execute, type Outcome, type Project, type Runner } from '../runner';
import { takeTurn } from '../turns';

const REQUIREMENTS = path.resolve('test/clients/requirements.txt');
const CACHE = path.resolve('node_modules/.cache/python-clients');
const HAND_WRITTEN = ['plugin/clients/python/runtime', 'test/clients/programs/python', 'test/clients/python'];

const MYPY = ['-m', 'mypy', '--strict', '--python-version=3.10', `--cache-dir=${devNull}`];
const RUFF = ['--no-cache', '--isolated', '--line-length=100', '--target-version=py310'];

// mypy cannot tell whether a module loads, or whether its hints can be read at run time.
const LOAD_MODULES = `
import dataclasses, importlib, sys, typing
for name in sys.argv[1:]:
    for value in vars(importlib.import_module(name + ".models")).values():
        if isinstance(value, type) and dataclasses.is_dataclass(value):
            typing.get_type_hints(value)
`;

async function install(): Promise<string> {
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

/** Gives the interpreter of a virtual environment that has the pinned checkers and FastAPI. */
export const installPythonTools = () => takeTurn(REQUIREMENTS, install);

function listComplaints({ status, stdout, stderr }: Outcome): string[] {
  if (status === 0) return [];
  const lines = (stdout + stderr).split('\n').filter((line) => line && !line.includes(': note: '));
  return lines.length > 0 ? lines : [`exit status ${status}`];
}

async function runTools(commands: string[][], cwd: string): Promise<string[]> {
  const python = await installPythonTools();
  const complaints: string[] = [];
  for (const args of commands) complaints.push(...listComplaints(await execute(python, args, cwd)));
  return complaints;
}

/**
 * Makes a project one package of `root`, so that one run of mypy takes all projects and reads the runtime once. The
 * examples become its modules. Gives its name.
 */
function gather({ folder, examples }: Project, root: string): string {
  const module = readdirSync(folder).find((it) => existsSync(path.join(folder, it, 'py.typed')))!;
  const name = path.basename(folder).replace(/\W/g, '_');
  const sources = ['__init__.py', 'client.py', 'models.py'].map((it) => path.join(module, it));
  if (!existsSync(path.join(root, '_runtime')))
    cpSync(path.join(folder, module, '_runtime'), path.join(root, '_runtime'), { recursive: true });
  mkdirSync(path.join(root, name));
  for (const file of [...sources, ...examples.map((it) => path.join('examples', it))]) {
    const text = readFileSync(path.join(folder, file), 'utf8')
      .replace(/^from \._runtime/m, 'from _runtime')
      .replace(new RegExp(`^from ${module}\\b`, 'gm'), `from ${name}`);
    writeFileSync(path.join(root, name, path.basename(file)), text);
  }
  return name;
}

// A user's shell has neither set. The first would hide output that is not flushed, and the second slows each run.
const DEFAULTS = { PYTHONUNBUFFERED: '', PYTHONDONTWRITEBYTECODE: '' };

let interpreter = 'python3';

export const runner: Runner = {
  lintRuntime: () =>
    runTools(
      [
        ['-m', 'ruff', 'format', '--check', ...RUFF, ...HAND_WRITTEN],
        ['-m', 'ruff', 'check', '--select=E,W,F,I,B,UP,SIM,C4,PIE,RUF', ...RUFF, ...HAND_WRITTEN],
        [...MYPY, HAND_WRITTEN[0]],
      ],
      '.',
    ),
  check: (projects) => {
    const root = createFolder();
    const names = projects.map((project) => gather(project, root));
    return runTools(
      [
        [...MYPY, '.'],
        // Unused imports and names that are defined twice. A package's index has a star import.
        ['-m', 'ruff', 'check', '--select=F', '--ignore=F403,F405', '--output-format=concise', ...RUFF],
        ['-B', '-W', 'error', '-c', LOAD_MODULES, ...names],
      ],
      root,
    );
  },
  prepare: async () => {
    // A version manager's `python3` is a script, which takes longer to start than an example takes to run.
    interpreter = (await execute('python3', ['-c', 'import sys; print(sys.executable)'], '.')).stdout.trim();
  },
  // With -S, an example sees nothing but the standard library.
  run: ({ folder }, example, env, args, onOutput) =>
    execute(
      interpreter,
      ['-S', '-m', `examples.${path.parse(example).name}`, ...args],
      folder,
      { ...DEFAULTS, ...env },
      onOutput,
    ),
};
