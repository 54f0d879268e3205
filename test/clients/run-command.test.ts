import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { createClientCode } from '../../plugin/clients';
import { QUICK_START } from '../spring/maven';
import { loadApi } from '../support/apis';
import { DOTNET_SETTINGS } from './csharp/dotnet';
import { CHOSEN_LANGUAGES } from './languages';
import { createFolder, findSnippet, saveProject } from './projects';
import { startRecorder } from './recorder';
import { execute } from './runner';
import { takeTurn } from './turns';
import { json } from './wire/harness';

const NAMES = {
  java: 'com.acme.accounts:accounts',
  csharp: 'Acme.Accounts',
  typescript: '@acme/accounts',
  python: 'acme-accounts',
  go: 'example.com/acme/accounts',
};

it.each(CHOSEN_LANGUAGES.filter((it) => it !== 'curl'))(
  "%s: the header's command runs the example of a named package, and the page's program in its place",
  async (language) => {
    const api = await loadApi('test/fixtures/clients/replies.yaml');
    const settings = { clients: { names: NAMES, version: '2.3.4-beta.1' } };
    const { folder } = saveProject(createFolder(), api, language, settings);
    const { file, call } = findSnippet(api, language, 'listAccounts', settings);
    const example = path.join(folder, 'examples', file!.name);
    const text = readFileSync(example, 'utf8');
    expect(text.trimEnd().split('\n').length).toBeLessThanOrEqual(60);
    for (const { file: archive } of createClientCode(api, [language], settings).archives) {
      const entries = Object.entries(unzipSync(archive.print() as Uint8Array));
      const [, bytes] = entries.find(([name]) => name.endsWith(`/examples/${file!.name}`))!;
      expect(Buffer.from(bytes).toString()).toBe(text);
    }

    const page = { content: [{ id: 1, name: 'Zoë' }], hasNext: false };
    const { origin, requests, stop } = await startRecorder(() => json({ data: page }));
    onTestFinished(stop);
    const env = {
      ...DOTNET_SETTINGS,
      JDK_JAVA_OPTIONS: QUICK_START.join(' '),
      API_BASE_URL: origin,
      API_TOKEN: 'secret',
    };
    // The command then finds tsx without a download.
    if (language === 'typescript')
      symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'));
    const run = async (args: string) => {
      const command = `${/Run: (.*)/.exec(text)![1]} ${args}`;
      const start = () => execute('bash', ['-c', command], folder, env);
      const { status, stdout, stderr } = await (language === 'java' ? takeTurn('maven', start) : start());
      expect(status, stdout + stderr).toBe(0);
      return JSON.parse(stdout);
    };
    expect(await run('--all')).toMatchObject(page.content[0]);
    writeFileSync(example, call);
    expect(await run('')).toMatchObject(page);
    expect(requests.map(({ headers }) => [headers.authorization, headers['user-agent']])).toEqual(
      Array(2).fill(['Bearer secret', 'replies-client/2.3.4-beta.1']),
    );
  },
);
