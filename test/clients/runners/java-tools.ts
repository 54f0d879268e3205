import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Dependency } from '../../../plugin/clients/java/maven';
import { QUICK_START, readClasspath, runMaven } from '../../spring/maven';
import { startResident, type OnOutput, type Outcome } from '../runner';
import { doOnce } from '../turns';

/** Files that compile together. */
export interface Compilation {
  files: string[];
  classpath: string;
}

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(path.join(tmpdir(), 'java-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** The jars of some libraries, with those that they depend on. */
export function resolveLibraries(libraries: Dependency[]): Promise<string> {
  const dependencies = libraries.map(
    ({ group, artifact, version }) =>
      `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`,
  );
  const pom = `<project><modelVersion>4.0.0</modelVersion>
    <groupId>test</groupId><artifactId>test</artifactId><version>1</version>
    <dependencies>${dependencies.join('')}</dependencies></project>`;
  return doOnce(pom, () =>
    inScratchFolder(async (folder) => {
      writeFileSync(path.join(folder, 'pom.xml'), pom);
      await runMaven(folder);
      return readClasspath(folder);
    }),
  );
}

function startHost() {
  const options = [...QUICK_START, '-XX:ReservedCodeCacheSize=200m', '-Xmx2g', '-Dfile.encoding=UTF-8'];
  const { send, lines } = startResident('java', [...options, path.join(__dirname, 'jvm/Host.java')]);
  const listeners: ((kind: string, value: string) => void)[] = [];
  lines.on('line', (line) => {
    const [id, kind, value] = line.split(' ');
    listeners[Number(id)]?.(kind, value);
  });
  const stopped = new Promise<never>((_, reject) =>
    lines.on('close', () => reject(new Error('The JVM stopped.'))),
  );

  return (request: string[], onOutput?: OnOutput) => {
    const streams: Record<string, Buffer[]> = { out: [], err: [] };
    const read = (name: string) => Buffer.concat(streams[name]);
    send([listeners.length, ...request].map(encodeURIComponent).join(' '));
    const outcome = new Promise<Outcome>((resolve) =>
      listeners.push((kind, value) => {
        if (kind === 'exit') {
          const [bytes, stderr] = [read('out'), String(read('err'))];
          return resolve({ status: Number(value), stdout: String(bytes), stderr, bytes });
        }
        streams[kind].push(Buffer.from(value, 'base64'));
        if (kind === 'out') onOutput?.(String(read('out')));
      }),
    );
    return Promise.race([outcome, stopped]);
  };
}

let host: ReturnType<typeof startHost> | undefined;

/** `jvm/Host.java` describes the requests. */
export function askHost(request: string[], onOutput?: OnOutput): Promise<Outcome> {
  return (host ??= startHost())(request, onOutput);
}

/** Writes the classes to a folder, and gives javac's errors and warnings. */
export async function compile({ files, classpath }: Compilation, classes: string): Promise<string[]> {
  const { stdout, stderr } = await askHost(['compile', classpath, classes, ...files]);
  return [...stdout.split('\0'), stderr].filter(Boolean);
}

export async function compileAll(compilations: Compilation[]): Promise<string[]> {
  const complaints: string[] = [];
  for (const it of compilations) complaints.push(...(await inScratchFolder((folder) => compile(it, folder))));
  return complaints;
}
