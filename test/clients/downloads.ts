import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import type { Api } from '../../plugin/model/api';
import type { LanguageId } from '../../plugin/options';
import { createClientCode } from '../../plugin/clients';
import type { Snippet, SourceFile } from '../../plugin/clients/types';
import { saveFile, type Batch, type Download } from './runner';

/** A folder that goes when the test ends, unless `CLIENT_KEEP` is set. */
export function createFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'clients-'));
  if (process.env.CLIENT_KEEP) console.log(`Keeping ${folder}`);
  else onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function findSnippet(api: Api, language: LanguageId, operationId: string): Snippet {
  const operation = api.operations.find((it) => it.operationId === operationId)!;
  return createClientCode(api, [language])
    .getSnippets(operation)
    .find(({ id }) => id === language)!;
}

export function saveDownload(folder: string, { id, file, models }: Snippet): Download {
  return { id, file: saveFile(folder, file!), models: models && saveFile(folder, models) };
}

function unpack(folder: string, archive: SourceFile): string {
  const entries = Object.entries(unzipSync(archive.print() as Uint8Array));
  for (const [name, content] of entries) saveFile(folder, { name, print: () => content });
  return path.join(folder, entries[0]![0].split('/')[0]!);
}

/** Writes all that one language has for an API. */
export function saveBatch(root: string, api: Api, language: LanguageId): Batch {
  const code = createClientCode(api, [language]);
  const folder = path.join(root, 'downloads');
  const snippets = api.operations.flatMap(code.getSnippets).filter(({ file }) => file);
  const models = new Map(
    [...new Set(snippets.map((it) => it.models))].map((it) => [it, it && saveFile(folder, it)]),
  );
  return {
    folder,
    downloads: snippets.map((it) => ({
      id: it.id,
      file: saveFile(folder, it.file!),
      models: models.get(it.models),
    })),
    clients: code.clients.map(({ file }) => unpack(root, file)),
  };
}
