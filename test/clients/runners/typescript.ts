import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { execute, type Project, type Runner } from '../runner';

const RUNTIME = 'plugin/clients/typescript/runtime';

const STRICT: ts.CompilerOptions = {
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  noEmit: true,
  skipLibCheck: true,
  rootDir: undefined,
  types: ['node'],
  typeRoots: [path.resolve('node_modules/@types')],
};

function readConfig({ folder }: Project): ts.ParsedCommandLine {
  const config = JSON.parse(readFileSync(path.join(folder, 'tsconfig.json'), 'utf8'));
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

function listComplaints(program: ts.Program, skipped: RegExp): string[] {
  const own = program.getSourceFiles().filter(({ fileName }) => !skipped.test(fileName));
  const host = ts.createCompilerHost({});
  return [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host).slice(0, 400));
}

/** All projects as one program, which reads the standard library once. Each keeps its own `paths`. */
function joinProjects(projects: Project[]): ts.Program {
  const configs = projects.map((project) => ({ ...project, ...readConfig(project) }));
  const options = { ...configs[0].options, ...STRICT };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (names, file, _, __, source) => {
    const own = configs.find(({ folder }) => file.startsWith(`${folder}/`))?.options ?? options;
    return names.map((name) => {
      const mode = ts.getModeForUsageLocation(source, name, own);
      return ts.resolveModuleName(name.text, file, own, host, undefined, undefined, mode);
    });
  };
  const files = configs.flatMap(({ folder, fileNames, examples }) => [
    ...fileNames,
    ...examples.map((it) => path.join(folder, 'examples', it)),
  ]);
  const errors = configs.flatMap((it) => it.errors);
  return ts.createProgram(files, options, host, undefined, errors);
}

export const runner: Runner = {
  lintRuntime: async () => {
    const { status, stdout, stderr } = await execute(
      'sh',
      ['-c', `npx eslint ${RUNTIME} && npx prettier --check ${RUNTIME}`],
      '.',
    );
    return status === 0 ? [] : [stdout + stderr];
  },
  // The first project is also checked as its own build does it, runtime included. Each other has the same runtime.
  check: async (projects) => {
    const { fileNames, options } = readConfig(projects[0]);
    return [
      ...listComplaints(ts.createProgram(fileNames, { ...options, noEmit: true }), /node_modules/),
      ...listComplaints(joinProjects(projects), /node_modules|src\/runtime/),
    ];
  },
  prepare: async (projects) => {
    for (const { folder, examples } of projects) {
      const entryPoints = examples.map((name) => path.join(folder, 'examples', name));
      buildSync({
        entryPoints,
        outdir: path.join(folder, 'out'),
        bundle: true,
        format: 'esm',
        platform: 'node',
      });
    }
  },
  // Optimising fetch's WebAssembly, and reading certificates, would add a third to each run.
  run: ({ folder }, example, env, args, onOutput) =>
    execute(
      process.execPath,
      ['--liftoff-only', `out/${example.replace(/ts$/, 'js')}`, ...args],
      folder,
      { NODE_EXTRA_CA_CERTS: '', ...env },
      onOutput,
    ),
};
