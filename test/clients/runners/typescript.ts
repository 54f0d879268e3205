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

/** Parses the standard library once for all programs. */
function createHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(STRICT);
  const { getSourceFile } = host;
  const libraries = new Map<string, ts.SourceFile | undefined>();
  host.getSourceFile = (name, ...rest) => {
    if (!name.includes('node_modules')) return getSourceFile(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  return host;
}

/** The first project is checked as its own build does it, runtime included. Each other has the same runtime. */
function listComplaints({ folder, examples }: Project, host: ts.CompilerHost, asBuilt: boolean): string[] {
  const config = JSON.parse(readFileSync(path.join(folder, 'tsconfig.json'), 'utf8'));
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = asBuilt
    ? ts.createProgram(fileNames, { ...options, noEmit: true }, host)
    : ts.createProgram(
        [...fileNames, ...examples.map((it) => path.join(folder, 'examples', it))],
        { ...options, ...STRICT },
        host,
      );
  const skipped = asBuilt ? /node_modules/ : /node_modules|src\/runtime/;
  const own = program.getSourceFiles().filter(({ fileName }) => !skipped.test(fileName));
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host).slice(0, 400));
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
  check: async (projects) => {
    const host = createHost();
    const complaints = listComplaints(projects[0], host, true);
    for (const project of projects) {
      complaints.push(...listComplaints(project, host, false));
      // Lets the test's worker answer its parent.
      await new Promise(setImmediate);
    }
    return complaints;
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
  run: ({ folder }, example, env, args, onOutput) =>
    execute(process.execPath, [`out/${example.replace(/ts$/, 'js')}`, ...args], folder, env, onOutput),
};
