import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { createClientCode } from '../../plugin/clients';
import { GENERATORS } from '../../plugin/clients/languages';
import { listExamples } from '../../plugin/clients/packages';
import { planClient } from '../../plugin/clients/planning';
import type { ClientSettings, PackageFile, Snippet } from '../../plugin/clients/types';
import type { Api } from '../../plugin/model/api';
import type { LanguageId } from '../../plugin/options';
import type { Project } from './runner';

function makeFolder(onEnd: (remove: () => void) => void): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'clients-'));
  if (process.env.CLIENT_KEEP) console.log(`Keeping ${folder}`);
  else onEnd(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A folder that goes when the test ends, unless `CLIENT_KEEP` is set. */
export const createFolder = () => makeFolder(onTestFinished);

/** The same for a suite. Call it while tests are being collected, and its result in a hook or a test. */
export function createSuiteFolder(): () => string {
  let folder: string | undefined;
  let remove: (() => void) | undefined;
  afterAll(() => remove?.());
  return () => (folder ??= makeFolder((it) => (remove = it)));
}

/** `name` is the operation's id, or `GET /path`. */
export function findSnippet(
  api: Api,
  language: LanguageId,
  name: string,
  settings?: ClientSettings,
): Snippet {
  const operation = api.operations.find((it) => [it.operationId, `${it.method} ${it.path}`].includes(name));
  if (!operation) throw new Error(`${api.id} has no operation ${name}.`);
  return createClientCode(api, [language], settings).getSnippets(operation)[0];
}

/** The operation's download. With `page`, the program on its page under the same name. */
export function printExample({ file, call }: Snippet, page = false): PackageFile {
  return [`examples/${file!.name}`, page ? `${call}\n` : String(file!.print())];
}

/** A program of `programs/<language>/`, written for these tests, as an example. */
export function readProgram(language: LanguageId, name: string): PackageFile {
  const folder = path.join(__dirname, 'programs', language);
  const file = readdirSync(folder).find((it) => path.parse(it).name.toLowerCase() === name);
  if (!file) throw new Error(`${folder} has no program ${name}.`);
  return [`examples/${file}`, readFileSync(path.join(folder, file), 'utf8')];
}

/** Writes an API's client into `folder`, with these examples or else with all of its own. */
export function saveProject(
  folder: string,
  api: Api,
  language: LanguageId,
  { examples, ...settings }: ClientSettings & { examples?: PackageFile[] } = {},
): Project {
  const client = planClient(api, settings);
  const code = GENERATORS[language](
    client,
    language === 'curl' ? undefined : settings.clients?.names?.[language],
  );
  const chosen = examples ?? listExamples(client, code);
  for (const [name, text] of [...(code.packages[0]?.listFiles() ?? []), ...chosen]) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return { folder, examples: chosen.map(([name]) => path.basename(name)) };
}
