import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { doOnce } from '../clients/turns';
import { writeBoot4Example } from './boot-4';
import { QUICKER_START, readClasspath, runMaven } from './maven';

export const SAMPLE = path.join(__dirname, '../../static/specs/customer.yaml');

const CONTEXT_PATHS = { customer: '/customer-service', catalog: '', ticket: '', hal: '' };

export interface RunningService {
  /** The service's root on a free loopback port, with its context path. */
  baseUrl: string;
  stop(): Promise<void>;
}

export type SpringBoot = 3 | 4;

/** Compiles every module, and generates the clients from the portal's sample. Gives a module's folder. */
export async function buildModule(name: string, boot: SpringBoot = 3): Promise<string> {
  const root = await doOnce(`Spring Boot ${boot}`, async () => {
    const folder = boot === 3 ? __dirname : writeBoot4Example();
    const properties = [`-Dapi.spec=${SAMPLE}`, `-Dapi.generator=${path.join(__dirname, '../..')}`];
    await runMaven(folder, ...properties, ...(boot === 3 ? [] : ['--projects=!hal-service']), 'package');
    return folder;
  });
  return path.join(root, name);
}

/** The generated client, its adapter, the application that uses them, and their dependencies. */
export async function buildGeneratedClient(boot: SpringBoot = 3): Promise<string> {
  return readClasspath(await buildModule('customer-client', boot), 'classes', 'test-classes');
}

export async function startService(
  name: keyof typeof CONTEXT_PATHS = 'customer',
  boot: SpringBoot = 3,
): Promise<RunningService> {
  const jar = path.join(await buildModule(`${name}-service`, boot), `target/${name}-service.jar`);
  return startJar(jar, CONTEXT_PATHS[name]);
}

export async function startJar(jar: string, contextPath = ''): Promise<RunningService> {
  const java = spawn('java', [...QUICKER_START, '-Duser.language=en', '-jar', jar, '--server.port=0']);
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
