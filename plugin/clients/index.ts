import { memoize } from '../cache';
import type { Api } from '../model/api';
import type { ApiSettings } from '../options';
import { GENERATORS } from './languages';
import { addFileList, listExamples } from './packages';
import { planClient } from './planning';
import { zipFiles } from './printing/archive';
import { listSamples } from './samples';
import type { ClientCode, ClientSettings, Language } from './types';

/** An example is a download, and is also in each of its language's zips. */
function printEachOnce(code: ReturnType<Language>): ReturnType<Language> {
  const getSnippets: typeof code.getSnippets = (call) =>
    code
      .getSnippets(call)
      .map(({ file, ...snippet }) => ({ ...snippet, file: file && { ...file, print: memoize(file.print) } }));
  return { ...code, getSnippets: memoize(getSnippets) };
}

export function createClientCode(
  api: Api,
  tabs: ApiSettings['languages'],
  settings: ClientSettings = {},
): ClientCode {
  const client = planClient(api, settings);
  const calls = new Map(client.calls.map((call) => [call.operation, call]));
  const languages = calls.size > 0 ? tabs.filter((id) => id !== 'samples') : [];
  const codes = languages.map((id) =>
    printEachOnce(GENERATORS[id](client, id === 'curl' ? undefined : settings.clients?.names?.[id])),
  );
  return {
    getSnippets: (operation) => {
      const call = calls.get(operation);
      const generated = call ? codes.map((code) => code.getSnippets(call)) : [];
      const place = tabs.includes('samples') ? tabs.indexOf('samples') : generated.length;
      return generated.toSpliced(place, 0, listSamples(operation, generated.flat())).flat();
    },
    archives: codes.flatMap((code, index) =>
      code.packages.map(({ label, archive, folder, listFiles }) => ({
        language: languages[index]!,
        label,
        file: {
          name: `${archive}.zip`,
          print: () => zipFiles(folder, addFileList([...listFiles(), ...listExamples(client, code)])),
        },
      })),
    ),
    printGeneratorPom: () => codes.map((code) => code.printGeneratorPom?.()).find(Boolean),
  };
}
