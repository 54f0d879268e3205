import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { execute } from '../runner';

/** Files that compile together. */
export interface Compilation {
  files: string[];
  classpath: string;
  encoding: 'US-ASCII' | 'UTF-8';
}

// Starting and warming a JVM takes longer than most compilations, so one JVM does them all.
const COMPILE_ALL = `class CompileAll {
  public static void main(String[] argumentFiles) {
    for (String file : argumentFiles) {
      javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, System.out, "@" + file);
    }
  }
}`;

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(path.join(tmpdir(), 'java-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** Runs Maven in a project, and gives the project's dependencies as a class path. */
export async function runMaven(project: string, ...goals: string[]): Promise<string> {
  const listing = [
    'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath',
    '-Dmdep.outputFile=classpath.txt',
  ];
  const { status, stdout } = await execute('mvn', ['--batch-mode', '--quiet', ...goals, ...listing], project);
  if (status !== 0) throw new Error(`Maven failed in ${project}.\n${stdout}`);
  return readFileSync(path.join(project, 'classpath.txt'), 'utf8').trim();
}

const classpaths = new Map<string, Promise<string>>();

/** The jars of some `group:artifact:version`, with those that they depend on. */
export function resolveDependencies(coordinates: string[]): Promise<string> {
  const dependencies = coordinates
    .map((it) => it.split(':'))
    .map(
      ([group, artifact, version]) =>
        `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`,
    )
    .map((it) => `<dependency>${it}</dependency>`);
  const pom = `<project><modelVersion>4.0.0</modelVersion>
    <groupId>test</groupId><artifactId>test</artifactId><version>1</version>
    <dependencies>${dependencies.join('')}</dependencies></project>`;
  const resolve = (folder: string) => {
    writeFileSync(path.join(folder, 'pom.xml'), pom);
    return runMaven(folder);
  };
  if (!classpaths.has(pom)) classpaths.set(pom, inScratchFolder(resolve));
  return classpaths.get(pom)!;
}

/** Gives javac's errors and warnings. */
export function compileAll(compilations: Compilation[]): Promise<string[]> {
  return inScratchFolder(async (folder) => {
    const argumentFiles = compilations.map(({ files, classpath, encoding }, index) => {
      const options = ['-Xlint:all,-classfile,-path', '-proc:none', '-encoding', encoding, '-cp', classpath];
      const lines = [...options, '-d', `classes-${index}`, ...files].map((it) => JSON.stringify(it));
      writeFileSync(path.join(folder, `arguments-${index}`), lines.join('\n'));
      return `arguments-${index}`;
    });
    writeFileSync(path.join(folder, 'CompileAll.java'), COMPILE_ALL);
    const { status, stdout, stderr } = await execute(
      'java',
      ['-XX:+UseSerialGC', '-Xmx2g', 'CompileAll.java', ...argumentFiles],
      folder,
    );
    const complaints = stdout.split(/^(?=\S*\.java:\d+: |error: |warning: )/m).filter((it) => it.trim());
    return status === 0 ? complaints : [...complaints, stderr];
  });
}
