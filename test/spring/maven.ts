import { readFileSync } from 'node:fs';
import path from 'node:path';
import { execute } from '../clients/runner';
import { takeTurn } from '../clients/turns';

/** JVM options for a program that ends before the optimising compiler would pay. */
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmn128m'];

/** The same, for a tool or a service. Only a client's classes need to be verified as they are linked. */
export const QUICKER_START = [
  ...QUICK_START,
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
];

const LISTING = [
  'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath',
  '-Dmdep.outputFile=target/classpath.txt',
];

/** One Maven runs at a time, since two that download the same file can spoil it in the local repository. */
export async function runMaven(folder: string, ...args: string[]): Promise<void> {
  const env = { MAVEN_OPTS: `${QUICKER_START.join(' ')} ${process.env.MAVEN_OPTS ?? ''}` };
  const { status, stdout, stderr } = await takeTurn('maven', () =>
    execute('mvn', ['--batch-mode', '--quiet', ...args, ...LISTING], folder, env),
  );
  if (status !== 0) throw new Error(`Maven failed in ${folder}.\n${stdout}${stderr}`);
}

/** The class path of a module that Maven has run in: these entries of its `target`, and then its dependencies. */
export function readClasspath(module: string, ...own: string[]): string {
  const target = path.join(module, 'target');
  const dependencies = readFileSync(path.join(target, 'classpath.txt'), 'utf8').trim();
  return [...own.map((it) => path.join(target, it)), dependencies].join(path.delimiter);
}
