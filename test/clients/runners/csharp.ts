import { existsSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { compile, dotnet, writeRuntimeConfig, type Job } from '../csharp/dotnet';
import type { Batch, Download, Runner } from '../runner';

const findAssembly = ({ file }: Download) => file.replace(/cs$/, 'dll');

function listJobs({ downloads, clients }: Batch): Job[] {
  const modelFiles = new Set(downloads.flatMap(({ models }) => models ?? []));
  return [
    ...downloads.map(({ file, models }) => ({ files: [file], models, isProgram: true })),
    ...[...modelFiles].map((file) => ({ files: [file], isProgram: false })),
    ...clients.map((cwd) => ({ files: globSync('*.cs', { cwd, absolute: true }), isProgram: false })),
  ];
}

async function prepare(downloads: Download[]): Promise<void> {
  const complaints = await compile(
    downloads.map((it) => ({
      files: [it.file],
      models: it.models,
      isProgram: true,
      output: findAssembly(it),
    })),
  );
  if (complaints.length > 0) throw new Error(complaints.join('\n'));
  downloads.map(findAssembly).forEach(writeRuntimeConfig);
}

export const runner: Runner = {
  check: (batches) => compile(batches.flatMap(listJobs)),
  prepare,
  // The header's own command takes seconds each time. The tests in `../csharp/` run that one.
  async run(download, env, args, onOutput) {
    if (!existsSync(findAssembly(download))) await prepare([download]);
    return dotnet([findAssembly(download), ...args], path.dirname(download.file), env, onOutput);
  },
};
