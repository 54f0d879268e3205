import type { Api } from '../model/api';
import type { LanguageId } from '../options';
import { planClient } from './planning';
import { GENERATORS } from './languages';
import type { Client } from './plan';
import { listSamples } from './samples';
import type { ClientCode } from './types';

export function createClientCode(
  api: Api,
  languages: LanguageId[],
  { springBoot }: Partial<Pick<Client, 'springBoot'>> = {},
): ClientCode {
  const client = planClient(api, springBoot);
  const calls = new Map(client.calls.map((call) => [call.operation, call]));
  const codes = calls.size > 0 ? languages.map((id) => GENERATORS[id](client)) : [];
  return {
    getSnippets: (operation) => {
      const call = calls.get(operation);
      const generated = call ? codes.flatMap((code) => code.getSnippets(call)) : [];
      return [...generated, ...listSamples(operation, generated)];
    },
    clients: codes.flatMap((code) => code.clients ?? []),
    generatorPom: codes.find((code) => code.generatorPom)?.generatorPom,
  };
}
