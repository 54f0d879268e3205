import { copyFileSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { execute, type Batch, type Download, type Outcome, type Runner } from '../runner';

const CHECKER = path.resolve('test/clients/runners/check-go.go');
const OFFLINE = { GOTOOLCHAIN: 'local', GOPROXY: 'off', GOFLAGS: '', CGO_ENABLED: '0' };

function listFiles({ file, models }: Download): string[] {
  return models ? [file, models] : [file];
}

function listComplaints({ status, stdout, stderr }: Outcome): string[] {
  const lines = (stdout + stderr).split('\n').filter(Boolean);
  return status === 0 || lines.length > 0 ? lines : [`exit status ${status}`];
}

/** `go vet` needs a package for each download, so it gets each API's longest with and without the models file. */
function chooseForVet({ downloads }: Batch): Download[] {
  const longest = downloads.toSorted((left, right) => statSync(right.file).size - statSync(left.file).size);
  return [longest.find(({ models }) => models), longest.find(({ models }) => !models)].filter(
    (it) => it !== undefined,
  );
}

/** By the download that each was built from. */
const programs = new Map<string, string>();

export const runner: Runner = {
  check: async (batches) => {
    const module = mkdtempSync(path.join(tmpdir(), 'go-check-'));
    try {
      const list = path.join(module, 'downloads.json');
      writeFileSync(list, JSON.stringify(batches.flatMap(({ downloads }) => downloads)));
      const checked = await execute('go', ['run', CHECKER, list], module, OFFLINE);

      writeFileSync(path.join(module, 'go.mod'), 'module downloads\n\ngo 1.24\n');
      for (const [index, download] of batches.flatMap(chooseForVet).entries()) {
        const folder = path.join(module, `p${index}`);
        mkdirSync(folder);
        for (const file of listFiles(download)) copyFileSync(file, path.join(folder, path.basename(file)));
      }
      const vetted = await execute('go', ['vet', './...'], module, OFFLINE);
      return [checked, vetted].flatMap(listComplaints);
    } finally {
      rmSync(module, { recursive: true });
    }
  },
  prepare: async (downloads, root) => {
    writeFileSync(path.join(root, 'go.mod'), 'module downloads\n\ngo 1.24\n');
    // Linking takes most of the time, and less without symbols.
    const built = await execute('go', ['build', '-ldflags=-s -w', '-o', 'bin/', './...'], root, OFFLINE);
    if (built.status !== 0) throw new Error(built.stderr);
    for (const { file } of downloads)
      programs.set(file, path.join(root, 'bin', path.basename(path.dirname(file))));
  },
  run: (download, env, args, onOutput) => {
    const [folder, program] = [path.dirname(download.file), programs.get(download.file)];
    if (program) return execute(program, args, folder, env, onOutput);
    const files = listFiles(download).map((file) => path.basename(file));
    return execute('go', ['run', ...files, ...args], folder, { ...OFFLINE, ...env }, onOutput);
  },
};
