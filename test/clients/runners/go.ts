import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execute, type Project, type Runner } from '../runner';

const RUNTIME = path.resolve('plugin/clients/go/runtime');
const CHECKER = path.join(__dirname, 'check-go.go');
export const OFFLINE = { GOTOOLCHAIN: 'local', GOPROXY: 'off', GOFLAGS: '', CGO_ENABLED: '0' };

async function listComplaints(command: string, args: string[], folder: string): Promise<string[]> {
  const { status, stdout, stderr } = await execute(command, args, folder, OFFLINE);
  const lines = (stdout + stderr).split('\n').filter(Boolean);
  return status === 0 || lines.length > 0 ? lines : [`exit status ${status}`];
}

/** The go command takes seconds for each client, so it gets the largest and those with awkward names. */
function chooseForVet(projects: Project[]): Project[] {
  const measure = ({ folder }: Project) => statSync(path.join(folder, 'types.go')).size;
  const [largest] = projects.toSorted((left, right) => measure(right) - measure(left));
  return projects.filter((it) => it === largest || /-(awkward|shapes|production)$/.test(it.folder));
}

/** By a project's folder. */
const programs = new Map<string, string>();

/** Copies the client to `folder` in a module named `examples`, with each example as a package. Gives their paths there. */
function copyAsPackages({ folder: source, examples }: Project, module: string, folder: string): string[] {
  const clientPath = readFileSync(path.join(source, 'go.mod'), 'utf8').split(/\s+/)[1];
  cpSync(source, path.join(module, folder), { recursive: true, filter: (it) => !it.endsWith('go.mod') });
  return examples.map((example, index) => {
    const text = readFileSync(path.join(source, 'examples', example), 'utf8')
      .replace('//go:build ignore\n', '')
      .replace(/^package main$/m, 'package example')
      .replace(/^func main\(/m, 'func Main(')
      .replace(`"${clientPath}"`, `"examples/${folder}"`);
    mkdirSync(path.join(module, folder, `e${index}`));
    writeFileSync(path.join(module, folder, `e${index}`, 'example.go'), text);
    return `${folder}/e${index}`;
  });
}

export const runner: Runner = {
  lintRuntime: async () => [
    ...(await listComplaints('gofmt', ['-s', '-l', '.'], RUNTIME)),
    ...(await listComplaints('go', ['vet', './...'], RUNTIME)),
  ],
  check: async (projects) => {
    const folders = projects.map(({ folder }) => folder);
    const complaints = await listComplaints(
      'go',
      ['build', '-o', path.join(folders[0], 'check'), CHECKER],
      __dirname,
    );
    complaints.push(...(await listComplaints(path.join(folders[0], 'check'), folders, __dirname)));
    for (const { folder, examples } of chooseForVet(projects)) {
      for (const args of [
        ['build', './...'],
        ['vet', './...'],
        ['vet', `examples/${examples[0]}`],
      ]) {
        complaints.push(...(await listComplaints('go', args, folder)));
      }
    }
    return complaints;
  },
  // Linking takes most of the time, so one program holds every example, and a variable chooses among them.
  prepare: async (projects, root) => {
    const module = path.join(root, 'module');
    const packages = projects.flatMap((project, index) => copyAsPackages(project, module, `p${index}`));
    const keys = projects.flatMap(({ folder, examples }) => examples.map((it) => path.join(folder, it)));
    const main = [
      'package main',
      'import "os"',
      ...packages.map((it, index) => `import e${index} "examples/${it}"`),
      `var examples = map[string]func(){${keys.map((key, index) => `${JSON.stringify(key)}: e${index}.Main`)}}`,
      'func main() { examples[os.Getenv("EXAMPLE")]() }',
    ];
    writeFileSync(path.join(module, 'main.go'), main.join('\n'));
    writeFileSync(path.join(module, 'go.mod'), 'module examples\n\ngo 1.24\n');
    const flags = ['-gcflags=examples/...=-N -l -dwarf=false', '-ldflags=-s -w'];
    const complaints = await listComplaints('go', ['build', ...flags, '-o', 'program', '.'], module);
    if (complaints.length > 0) throw new Error(complaints.join('\n'));
    for (const { folder } of projects) programs.set(folder, path.join(module, 'program'));
  },
  run: ({ folder }, example, env, args, onOutput) =>
    execute(programs.get(folder)!, args, folder, { ...env, EXAMPLE: path.join(folder, example) }, onOutput),
};
