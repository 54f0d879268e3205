// Compiles single files of plugin/ as scripts/compile.mjs compiles them all, in milliseconds and with no type check.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type TypeScript from 'typescript';

const TARGETS = {
  node: { project: 'plugin/tsconfig.json', folder: 'lib' },
  browser: { project: 'plugin/tsconfig.theme.json', folder: 'lib/browser' },
};

type Target = keyof typeof TARGETS;

const isScript = (file: string): boolean => /(?<!\.d)\.tsx?$/.test(file);

export const isInTheme = (file: string): boolean => file.startsWith(`theme${path.sep}`);

const getOutput = (file: string, target: Target): string =>
  path.join(TARGETS[target].folder, file.replace(/\.tsx?$/, '.js'));

function transpile(file: string, target: Target): string {
  // TypeScript takes a second to load, and a team that edits only specs never needs it.
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(TARGETS[target].project, {}, host)!;
  const source = path.join('plugin', file);
  return ts.transpileModule(fs.readFileSync(source, 'utf8'), { fileName: source, compilerOptions: options })
    .outputText;
}

function emit(file: string, target: Target): void {
  const output = getOutput(file, target);
  const code = isScript(file) ? transpile(file, target) : undefined;
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.writeFileSync(output, code ?? fs.readFileSync(path.join('plugin', file)));
  if (target === 'node') return;
  // The browser gets only those files of the earlier stages that the theme imports.
  for (const [, specifier = ''] of code?.matchAll(/from '(\.[^']*)'/g) ?? []) {
    const imported = ['.ts', '/index.ts']
      .map((ending) => path.join(path.dirname(file), specifier + ending))
      .find((it) => fs.existsSync(path.join('plugin', it)));
    if (imported && !fs.existsSync(getOutput(imported, target))) emit(imported, target);
  }
}

const readTime = (file: string): number => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles each file that is newer than its output, and returns those files' paths under plugin/. */
export function recompileChanged(): string[] {
  return fs.readdirSync('plugin', { recursive: true, encoding: 'utf8' }).filter((file) => {
    const stats = fs.statSync(path.join('plugin', file), { throwIfNoEntry: false });
    if (!stats?.isFile() || !(isScript(file) || (isInTheme(file) && /\.(css|json|yml)$/.test(file))))
      return false;
    const target = isInTheme(file) ? 'browser' : 'node';
    if (stats.mtimeMs <= readTime(getOutput(file, target))) return false;
    emit(file, target);
    if (target === 'node' && fs.existsSync(getOutput(file, 'browser'))) emit(file, 'browser');
    return true;
  });
}
