import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { SPRING_BOOT_RELEASES } from '../../../plugin/clients/java/maven';
import { QUICK_START } from '../../spring/service';
import { execute, type Project, type Runner } from '../runner';
import {
  compile,
  compileAll,
  listStartOptions,
  resolveDependencies,
  resolveLibraries,
  type Compilation,
} from './java-tools';

const RUNTIME = path.join(__dirname, '../../../plugin/clients/java/runtime');

// The last releases that run on JDK 17.
const FORMATTER = 'com.google.googlejavaformat:google-java-format:1.28.0';
const LINTER = 'com.google.errorprone:error_prone_core:2.42.0';

// Both use javac's internals.
const OPENS = 'api code comp file main model parser processing tree util'
  .split(' ')
  .map((name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);

const findSources = (cwd: string, ...folders: string[]) =>
  globSync(
    folders.map((folder) => `${folder}/**/*.java`),
    { cwd, absolute: true },
  );

function resolveProject({ folder }: Project): Promise<string> {
  const pom = readFileSync(path.join(folder, 'pom.xml'), 'utf8');
  const dependencies = pom.matchAll(
    /<dependency>\s*<groupId>(.*)<.*\s*<artifactId>(.*)<.*\s*<version>(.*)</g,
  );
  return resolveDependencies([...dependencies].map((match) => match.slice(1).join(':')));
}

async function planProject(project: Project): Promise<Compilation> {
  return { files: findSources(project.folder, 'src', 'examples'), classpath: await resolveProject(project) };
}

/** The Jackson 3 class is checked alone, against the classes that checking the rest has written. */
async function lint(springBoot: 3 | 4, files: string[], tools: string): Promise<string> {
  const classes = path.join(__dirname, '../../spring/target/jvm/runtime');
  const libraries = await resolveLibraries(SPRING_BOOT_RELEASES[springBoot].libraries);
  const options = [
    ...[...QUICK_START, ...OPENS].map((option) => `-J${option}`),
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
    const tools = await resolveDependencies([FORMATTER, LINTER]);
    const formatter = [...QUICK_START, ...OPENS, '-cp', tools, 'com.google.googlejavaformat.java.Main'];
    const options = ['--skip-reflowing-long-strings', '--dry-run', ...findSources(RUNTIME, '.')];
    const { stdout, stderr } = await execute('java', [...formatter, ...options], RUNTIME);
    const unformatted = (stdout + stderr).split('\n').map((line) => line && `Not formatted: ${line}`);
    return [
      ...unformatted,
      await lint(3, ['RunExample.java', ...findSources(RUNTIME, 'src', 'jackson2')], tools),
      await lint(4, findSources(RUNTIME, 'jackson3'), tools),
    ].filter(Boolean);
  },

  async check(projects) {
    return compileAll(await Promise.all(projects.map(planProject)));
  },

  async prepare(projects) {
    for (const project of projects) {
      const complaints = await compile(await planProject(project), path.join(project.folder, 'classes'));
      if (complaints.length > 0) throw new Error(complaints.join(''));
    }
  },

  // The header's own command starts Maven and a compiler each time. `../run-command.test.ts` runs that one.
  async run(project, example, env, args, onOutput) {
    const jars = await resolveProject(project);
    const options = [
      ...(await listStartOptions(jars)),
      '-Dfile.encoding=UTF-8',
      '-cp',
      `${jars}${path.delimiter}classes`,
    ];
    return execute('java', [...options, path.parse(example).name, ...args], project.folder, env, onOutput);
  },
};
