import path from 'node:path';
import { loadApi, readApi } from '../../support/apis';
import { createFolder, saveProject } from '../projects';
import { execute, type Project, type Runner } from '../runner';
import { PAGING_SPEC } from '../wire/paging-styles';

async function checkScripts(command: string, args: string[], projects: Project[]): Promise<string[]> {
  const complaints = [];
  for (const { folder, examples } of projects) {
    const files = examples.map((name) => path.join(folder, 'examples', name));
    const { stdout, stderr } = await execute(command, [...args, ...files], folder);
    complaints.push(...(stdout + stderr).split('\n').filter(Boolean));
  }
  return complaints;
}

export const runner: Runner = {
  // A script holds only the rules that it needs, so the linter reads scripts that need all of them.
  lintRuntime: async () => {
    const names = ['production', 'replies', 'requests'];
    const apis = await Promise.all(names.map((name) => loadApi(`test/fixtures/clients/${name}.yaml`)));
    const projects = [...apis, readApi(PAGING_SPEC)].map((api) => saveProject(createFolder(), api, 'curl'));
    return checkScripts('shellcheck', ['--format=gcc', '--severity=warning'], projects);
  },
  check: (projects) => checkScripts('bash', ['-c', 'for file; do bash -n "$file"; done', 'check'], projects),
  prepare: async () => {},
  run: ({ folder }, example, env, args, onOutput) =>
    execute('bash', [example, ...args], path.join(folder, 'examples'), env, onOutput),
};
