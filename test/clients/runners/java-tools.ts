import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Writable } from 'node:stream';
import type { Dependency } from '../../../plugin/clients/java/maven';
import { QUICK_START } from '../../spring/service';
import { execute } from '../runner';

/** Files that compile together. */
export interface Compilation {
  files: string[];
  classpath: string;
}

const END_OF_OUTPUT = '-- compiled --';

// Starting and warming a JVM takes longer than most compilations, so one JVM does them all. It ends with its input.
const COMPILER = `class Compiler {
  public static void main(String[] args) {
    new java.io.BufferedReader(new java.io.InputStreamReader(System.in)).lines().forEach(line -> {
      javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, System.out, line.split("\\t"));
      System.out.println("${END_OF_OUTPUT}");
    });
  }
}`;

// The test files share it. They run one at a time.
const CACHE = path.join(__dirname, '../../spring/target', 'jvm');
mkdirSync(CACHE, { recursive: true });

function findCacheFile(key: string, extension: string): string {
  return path.join(CACHE, `${createHash('sha1').update(key).digest('hex')}.${extension}`);
}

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
  const { status, stdout } = await execute(
    'mvn',
    ['--batch-mode', '--quiet', ...goals, ...listing],
    project,
    {
      MAVEN_OPTS: `${QUICK_START.join(' ')} ${process.env.MAVEN_OPTS ?? ''}`,
    },
  );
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
  const resolve = async (folder: string) => {
    const cached = findCacheFile(pom, 'classpath');
    const known = existsSync(cached) ? readFileSync(cached, 'utf8') : '';
    if (known.split(path.delimiter).every(existsSync)) return known;
    writeFileSync(path.join(folder, 'pom.xml'), pom);
    const classpath = await runMaven(folder);
    writeFileSync(cached, classpath);
    return classpath;
  };
  if (!classpaths.has(pom)) classpaths.set(pom, inScratchFolder(resolve));
  return classpaths.get(pom)!;
}

export function resolveLibraries(libraries: Dependency[]): Promise<string> {
  return resolveDependencies(
    libraries.map(({ group, artifact, version }) => `${group}:${artifact}:${version}`),
  );
}

let compiler: { input: Writable; lines: AsyncIterator<string> } | undefined;
let lastCompilation: Promise<unknown> = Promise.resolve();

function startCompiler() {
  writeFileSync(path.join(CACHE, 'Compiler.java'), COMPILER);
  const java = spawn('java', ['-XX:+UseSerialGC', '-Xmx2g', 'Compiler.java'], {
    cwd: CACHE,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return { input: java.stdin, lines: createInterface(java.stdout)[Symbol.asyncIterator]() };
}

async function runCompiler({ files, classpath }: Compilation, classes: string): Promise<string[]> {
  const { input, lines } = (compiler ??= startCompiler());
  // An example may call a deprecated operation.
  const options = [
    '-Xlint:all,-classfile,-path,-deprecation',
    '-proc:none',
    '-encoding',
    'UTF-8',
    '-cp',
    classpath,
  ];
  input.write(`${[...options, '-d', classes, ...files].join('\t')}\n`);
  let output = '';
  for (let line = await lines.next(); line.value !== END_OF_OUTPUT; line = await lines.next()) {
    if (line.done) throw new Error(`The compiler stopped.\n${output}`);
    output += `${line.value}\n`;
  }
  return output
    .replace(/^Note: .*/gm, '')
    .split(/^(?=\S*\.java:\d+: |error: |warning: )/m)
    .filter((it) => it.trim());
}

/** Writes the classes to a folder, and gives javac's errors and warnings. */
export function compile(compilation: Compilation, classes: string): Promise<string[]> {
  const complaints = lastCompilation.then(() => runCompiler(compilation, classes));
  lastCompilation = complaints.catch(() => undefined);
  return complaints;
}

export async function compileAll(compilations: Compilation[]): Promise<string[]> {
  const complaints: string[] = [];
  for (const it of compilations) complaints.push(...(await inScratchFolder((folder) => compile(it, folder))));
  return complaints;
}

/**
 * Options that shorten a JVM's start. The first run with some jars lists the classes that it loads, and later runs
 * map an archive of those classes. The JVM ignores an archive that does not fit.
 */
export async function listStartOptions(jars: string): Promise<string[]> {
  const [list, archive] = ['txt', 'jsa'].map((extension) => findCacheFile(jars, extension)) as [
    string,
    string,
  ];
  if (!existsSync(list)) return [...QUICK_START, `-XX:DumpLoadedClassList=${list}`];
  const options = [...QUICK_START, `-XX:SharedArchiveFile=${archive}`, '-Xlog:disable'];
  if (!existsSync(archive))
    await execute(
      'java',
      [...options, '-Xshare:dump', `-XX:SharedClassListFile=${list}`, '-cp', jars],
      CACHE,
    );
  return options;
}
