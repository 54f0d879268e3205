import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const CONTEXT_PATHS = { customer: '/customer-service', catalog: '', ticket: '' };

export interface RunningService {
  /** The service's root on a free loopback port, with its context path. */
  baseUrl: string;
  stop(): Promise<void>;
}

let build: Promise<void> | undefined;

/** Compiles every module, and generates the client from static/specs/customer.yaml. */
export function buildSpringExample(): Promise<void> {
  const goals = ['package', 'dependency:build-classpath', '-Dmdep.outputFile=target/classpath.txt'];
  build ??= promisify(execFile)('mvn', ['--batch-mode', '--quiet', ...goals], { cwd: __dirname }).then(
    () => undefined,
    // Maven reports on stdout, which the error's own message leaves out.
    (error: Error & { stdout: string }) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );
  return build;
}

/** The generated client, its adapter and their dependencies. Build first. */
export function generatedClientClasspath(): string {
  const target = path.join(__dirname, 'customer-client/target');
  const dependencies = readFileSync(path.join(target, 'classpath.txt'), 'utf8').trim();
  return path.join(target, 'classes') + path.delimiter + dependencies;
}

export async function startService(name: keyof typeof CONTEXT_PATHS = 'customer'): Promise<RunningService> {
  await buildSpringExample();
  const jar = path.join(__dirname, `${name}-service/target/${name}-service.jar`);
  const java = spawn('java', [
    '-XX:TieredStopAtLevel=1',
    '-Duser.language=en',
    '-jar',
    jar,
    '--server.port=0',
  ]);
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
    closed.then(() => reject(new Error(`The ${name} service stopped before it listened.\n${log}`)), reject);
  });

  return {
    baseUrl: `http://127.0.0.1:${port}${CONTEXT_PATHS[name]}`,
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
