import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { execute, type Runner } from '../runner';

const STRICT: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [path.resolve('node_modules/@types')],
};

// A dense graph's models are checked once for each program, and one program for all would not fit in memory.
const FILES_PER_PROGRAM = 400;

function listComplaints(files: string[], options: ts.CompilerOptions, host: ts.CompilerHost): string[] {
  const program = ts.createProgram(files, options, host);
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules'));
  return [
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host).slice(0, 400));
}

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

export const runner: Runner = {
  check: async (batches) => {
    const host = createHost();
    const files = batches.flatMap(({ downloads }) => downloads.map(({ file }) => file));
    const complaints = [];
    for (let start = 0; start < files.length; start += FILES_PER_PROGRAM) {
      complaints.push(...listComplaints(files.slice(start, start + FILES_PER_PROGRAM), STRICT, host));
      // Lets the test's worker answer its parent.
      await new Promise(setImmediate);
    }
    for (const folder of batches.flatMap(({ clients }) => clients)) {
      const config = JSON.parse(readFileSync(path.join(folder, 'tsconfig.json'), 'utf8'));
      const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
      complaints.push(...errors.map((error) => ts.formatDiagnostic(error, host)));
      complaints.push(...listComplaints(fileNames, { ...STRICT, types: [], ...options }, host));
    }
    return complaints;
  },
  prepare: async (downloads) => {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
    for (const { file } of downloads) {
      writeFileSync(
        `${file}.cjs`,
        ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions }).outputText,
      );
    }
  },
  run: ({ file }, env, args, onOutput) => {
    const [command, script] = existsSync(`${file}.cjs`)
      ? [process.execPath, `${file}.cjs`]
      : [path.resolve('node_modules/.bin/tsx'), file];
    return execute(command, [path.basename(script), ...args], path.dirname(file), env, onOutput);
  },
};
