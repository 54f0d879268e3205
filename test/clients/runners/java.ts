import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { SPRING_BOOT_RELEASES } from '../../../plugin/clients/java/maven';
import { QUICKER_START } from '../../spring/maven';
import { createFolder } from '../projects';
import { execute, type Project, type Runner } from '../runner';
import { askHost, compile, compileAll, resolveLibraries, type Compilation } from './java-tools';

const RUNTIME = path.join(__dirname, '../../../plugin/clients/java/runtime');
const SYSTEM = path.join(__dirname, 'jvm/examples/System.java');

// The last releases that run on JDK 17.
const TOOLS = [
  { group: 'com.google.googlejavaformat', artifact: 'google-java-format', version: '1.28.0' },
  { group: 'com.google.errorprone', artifact: 'error_prone_core', version: '2.42.0' },
];

// Both use javac's internals.
const OPENS = 'api code comp file main model parser processing tree util'
  .split(' ')
  .map((name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);

const findSources = (cwd: string, ...folders: string[]) =>
  globSync(
    folders.map((folder) => `${folder}/**/*.java`),
    { cwd, absolute: true },
  );

const findClasses = ({ folder }: Project) => path.join(folder, 'classes');

function resolveProject({ folder }: Project): Promise<string> {
  const pom = readFileSync(path.join(folder, 'pom.xml'), 'utf8');
  const dependencies = pom.matchAll(
    /<dependency>\s*<groupId>(.*)<.*\s*<artifactId>(.*)<.*\s*<version>(.*)</g,
  );
  return resolveLibraries(
    [...dependencies].map(([, group, artifact, version]) => ({ group, artifact, version })),
  );
}

async function planProject(project: Project): Promise<Compilation> {
  return { files: findSources(project.folder, 'src', 'examples'), classpath: await resolveProject(project) };
}

/** The Jackson 3 class is checked alone, against the classes that checking the rest has written. */
async function lint(springBoot: 3 | 4, files: string[], tools: string, classes: string): Promise<string> {
  const libraries = await resolveLibraries(SPRING_BOOT_RELEASES[springBoot].libraries);
  const options = [
    ...[...QUICKER_START, ...OPENS].map((option) => `-J${option}`),
    ...['-encoding', 'UTF-8', '-Xlint:all,-classfile,-path,-processing', '-Werror', '-processorpath', tools],
    ...[
      '-XDcompilePolicy=simple',
      '--should-stop=ifError=FLOW',
      '-Xplugin:ErrorProne -Xep:MissingSummary:OFF',
    ],
    ...['-cp', libraries + path.delimiter + classes, '-d', classes],
  ];
  const { status, stderr } = await execute('javac', [...options, ...files], RUNTIME);
  return status === 0 ? '' : stderr;
}

export const runner: Runner = {
  async lintRuntime() {
    const [tools, classes] = [await resolveLibraries(TOOLS), createFolder()];
    const formatter = [...QUICKER_START, ...OPENS, '-cp', tools, 'com.google.googlejavaformat.java.Main'];
    const options = ['--skip-reflowing-long-strings', '--dry-run', ...findSources(RUNTIME, '.')];
    const { stdout, stderr } = await execute('java', [...formatter, ...options], RUNTIME);
    const unformatted = (stdout + stderr).split('\n').map((line) => line && `Not formatted: ${line}`);
    return [
      ...unformatted,
      await lint(3, ['RunExample.java', ...findSources(RUNTIME, 'src', 'jackson2')], tools, classes),
      await lint(4, findSources(RUNTIME, 'jackson3'), tools, classes),
    ].filter(Boolean);
  },

  async check(projects) {
    const compilations = [];
    for (const project of projects) compilations.push(await planProject(project));
    return compileAll(compilations);
  },

  async prepare(projects) {
    for (const project of projects) {
      const { files, classpath } = await planProject(project);
      mkdirSync(findClasses(project));
      const complaints = await compile({ files: [...files, SYSTEM], classpath }, findClasses(project));
      if (complaints.length > 0) throw new Error(complaints.join('\n'));
    }
  },

  // `../run-command.test.ts` and `../java/` give examples a JVM of their own.
  async run(project, example, env, args, onOutput) {
    const variables = Object.entries(env).map((it) => it.join('='));
    const program = [await resolveProject(project), findClasses(project), path.parse(example).name];
    return askHost(['run', ...program, variables.join('\0'), ...args], onOutput);
  },
};
