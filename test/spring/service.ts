import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { writeBoot4Example } from './boot-4';

export const SAMPLE = path.join(__dirname, '../../static/specs/customer.yaml');

/** JVM options for a program that ends before the optimising compiler would pay. */
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

const CONTEXT_PATHS = { customer: '/customer-service', catalog: '', ticket: '', hal: '' };

export interface RunningService {
  /** The service's root on a free loopback port, with its context path. */
  baseUrl: string;
  stop(): Promise<void>;
}

export type SpringBoot = 3 | 4;

const builds = new Map<SpringBoot, Promise<string>>();

/** Runs `mvn package` in a project's folder, and gives that folder. */
export async function buildWithMaven(folder: string, ...properties: string[]): Promise<string> {
  const goals = ['package', 'dependency:build-classpath', '-Dmdep.outputFile=target/classpath.txt'];
  const options = ['--batch-mode', '--quiet', `-Dapi.spec=${SAMPLE}`, ...properties];
  const env = { ...process.env, MAVEN_OPTS: `${QUICK_START.join(' ')} ${process.env.MAVEN_OPTS ?? ''}` };
  await promisify(execFile)('mvn', [...options, ...goals], { cwd: folder, env }).catch(
    // Maven reports on stdout, which the error's own message leaves out.
    (error: Error & { stdout: string }) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );
  return folder;
}

/** Compiles every module, and generates the client from the portal's sample. Gives the example's folder. */
export function buildSpringExample(boot: SpringBoot = 3): Promise<string> {
  if (!builds.has(boot)) builds.set(boot, buildWithMaven(boot === 3 ? __dirname : writeBoot4Example()));
  return builds.get(boot)!;
}

/** The generated client, its adapter, the application that uses them, and their dependencies. */
export async function buildGeneratedClient(boot: SpringBoot = 3): Promise<string> {
  const target = path.join(await buildSpringExample(boot), 'customer-client/target');
  const dependencies = readFileSync(path.join(target, 'classpath.txt'), 'utf8').trim();
  return [path.join(target, 'classes'), path.join(target, 'test-classes'), dependencies].join(path.delimiter);
}

/** The class path of the application whose build runs the `client` command. */
export async function buildBillingApp(boot: SpringBoot): Promise<string> {
  const folder = path.join(boot === 3 ? __dirname : writeBoot4Example(), 'billing-app');
  await buildWithMaven(folder, `-Dapi.generator=${path.join(__dirname, '../..')}`);
  return (
    path.join(folder, 'target/classes') +
    path.delimiter +
    readFileSync(path.join(folder, 'target/classpath.txt'), 'utf8').trim()
  );
}

export async function startService(
  name: keyof typeof CONTEXT_PATHS = 'customer',
  boot: SpringBoot = 3,
): Promise<RunningService> {
  const jar = path.join(await buildSpringExample(boot), `${name}-service/target/${name}-service.jar`);
  return startJar(jar, CONTEXT_PATHS[name]);
}

export async function startJar(jar: string, contextPath = ''): Promise<RunningService> {
  const java = spawn('java', [...QUICK_START, '-Duser.language=en', '-jar', jar, '--server.port=0']);
  const closed = once(java, 'close');

  const port = await new Promise<string>((resolve, reject) => {
    let log = '';
    const watchLog = (chunk: Buffer) => {
      log += chunk.toString();
      const started = /Tomcat started on port (\d+) /.exec(log)?.[1];
      if (started) resolve(started);
    };
    java.stdout.on('data', watchLog);
    java.stderr.on('data', watchLog);
    closed.then(() => reject(new Error(`${jar} stopped before it listened.\n${log}`)), reject);
  });

  return {
    baseUrl: `http://127.0.0.1:${port}${contextPath}`,
    async stop() {
      java.kill();
      await closed;
    },
  };
}

/** Restores the customers that the spec's examples name, after a test has changed or deleted them. */
export async function resetCustomers({ baseUrl }: RunningService): Promise<void> {
  const response = await fetch(`${baseUrl}/test/reset`, { method: 'POST' });
  if (!response.ok) throw new Error(`The customer service answered a reset with ${response.status}.`);
}
