import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { execute, type Batch, type Download, type Runner } from '../runner';
import { compile, compileAll, listStartOptions, resolveDependencies, type Compilation } from './java-tools';

// So that javac does not hold a whole large API in memory.
const FILES_AT_ONCE = 150;

export function resolveDownload({ file }: Download): Promise<string> {
  return resolveDependencies(readFileSync(file, 'utf8').match(/(?<=^\/\/DEPS )\S+/gm)!);
}

async function planDownloads({ downloads }: Batch): Promise<Compilation[]> {
  const compilations: Compilation[] = [];
  for (const download of downloads) {
    const classpath = await resolveDownload(download);
    const open = compilations.find((it) => it.classpath === classpath && it.files.length < FILES_AT_ONCE);
    const files = [download.file, ...(download.models ? [download.models] : [])];
    if (open) open.files = [...new Set([...open.files, ...files])];
    else compilations.push({ files, classpath, encoding: 'US-ASCII' });
  }
  return compilations;
}

export async function planClient(folder: string): Promise<Compilation> {
  const pom = readFileSync(path.join(folder, 'pom.xml'), 'utf8');
  const dependencies = pom.matchAll(
    /<dependency>\s*<groupId>(.*)<.*\s*<artifactId>(.*)<.*\s*<version>(.*)</g,
  );
  return {
    files: globSync('**/*.java', { cwd: folder, absolute: true }),
    classpath: await resolveDependencies([...dependencies].map((match) => match.slice(1).join(':'))),
    encoding: 'UTF-8',
  };
}

export const runner: Runner = {
  async check(batches) {
    const compilations: Compilation[] = [];
    for (const batch of batches) {
      compilations.push(
        ...(await planDownloads(batch)),
        ...(await Promise.all(batch.clients.map(planClient))),
      );
    }
    return compileAll(compilations);
  },

  // The header's own command starts a compiler each time. `../java/spring-boot.test.ts` runs that one.
  async run(download, env, args, onOutput) {
    const { file, models } = download;
    const [folder, classpath] = [path.dirname(file), await resolveDownload(download)];
    const classes = path.join(folder, 'classes');
    const complaints = existsSync(classes)
      ? []
      : await compile({ files: models ? [models, file] : [file], classpath, encoding: 'US-ASCII' }, classes);
    if (complaints.length > 0) throw new Error(complaints.join(''));
    const options = [...(await listStartOptions(classpath)), '-cp', classpath + path.delimiter + classes];
    // In this locale JDK 17 reads and writes ASCII, as it does in most containers.
    return execute(
      'java',
      [...options, path.parse(file).name, ...args],
      folder,
      { ...env, LC_ALL: 'C' },
      onOutput,
    );
  },
};
