import path from 'node:path';
import { expect, it } from 'vitest';
import { loadApi } from '../../support/apis';
import { CHOSEN_LANGUAGES } from '../languages';
import { createFolder, saveProject } from '../projects';
import { execute } from '../runner';
import { installPythonTools } from '../runners/python';

it.runIf(CHOSEN_LANGUAGES.includes('python'))(
  'installs with pip, and behaves as a Python user expects',
  async () => {
    const [root, python] = [createFolder(), await installPythonTools()];
    const folders: string[] = [];
    for (const name of ['production', 'shapes']) {
      const api = await loadApi(`test/fixtures/clients/${name}.yaml`);
      folders.push(
        saveProject(path.join(root, name), api, 'python', { clients: { version: '1.2.0-SNAPSHOT' } }).folder,
      );
    }
    const target = path.join(root, 'site-packages');
    const tests = path.join(__dirname, 'test_values.py');
    for (const args of [
      ['pip', 'install', '--quiet', '--no-index', '--no-build-isolation', `--target=${target}`, ...folders],
      // mypy reads an installed package only if that has py.typed.
      ['mypy', '--strict', '--cache-dir=cache', tests],
      ['unittest', 'discover', '--start-directory', __dirname],
    ]) {
      const env = { PYTHONPATH: target, PYTHONDONTWRITEBYTECODE: '1' };
      const { status, stdout, stderr } = await execute(python, ['-m', ...args], root, env);
      expect(status, stdout + stderr).toBe(0);
    }
  },
);
