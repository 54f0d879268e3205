import type { Api } from '../model/api';
import type { LanguageId } from '../options';
import { GENERATORS } from './languages';
import { addFileList, listExamples } from './packages';
import { planClient } from './planning';
import { zipFiles } from './printing/archive';
import { listSamples } from './samples';
import type { ClientCode, ClientSettings } from './types';

export function createClientCode(
  api: Api,
  languages: LanguageId[],
  settings: ClientSettings = {},
): ClientCode {
  const client = planClient(api, settings);
  const calls = new Map(client.calls.map((call) => [call.operation, call]));
  const codes = (calls.size > 0 ? languages : []).map((id) => ({
    id,
    code: GENERATORS[id](client, id === 'curl' ? undefined : settings.clients?.names?.[id]),
  }));
  return {
    getSnippets: (operation) => {
      const call = calls.get(operation);
      const generated = call ? codes.flatMap(({ code }) => code.getSnippets(call)) : [];
      return [...generated, ...listSamples(operation, generated)];
    },
    archives: codes.flatMap(({ id, code }) =>
      id === 'curl'
        ? []
        : code.packages.map(({ label, archive, folder, listFiles }) => ({
            language: id,
            label,
            file: {
              name: `${archive}.zip`,
              print: () => zipFiles(folder, addFileList([...listFiles(), ...listExamples(client, code)])),
            },
          })),
    ),
    printGeneratorPom: () => codes.map(({ code }) => code.printGeneratorPom?.()).find(Boolean),
  };
}
