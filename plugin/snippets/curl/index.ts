import { encodeComponent } from '../../model/serialize';
import { listStatedCredentials, writeExampleRequest } from '../example-request';
import type { Call, Credential, Language } from '../plan';
import { joinWord, printHeaderCredential, printOptions } from './options';
import { printScript } from './script';

function printCommand(call: Call): string {
  const request = writeExampleRequest(call);
  const credentials = listStatedCredentials(call);
  const listPieces = (
    pairs: string[],
    location: Credential['in'],
    separator: string,
  ): Parameters<typeof joinWord> =>
    [
      ...pairs.map((pair) => [pair]),
      ...credentials
        .filter((it) => it.in === location)
        .map((it) => [`${encodeComponent(it.name)}=`, { expand: `$${it.variable}` }]),
    ].flatMap((pair, index) => (index === 0 ? pair : [separator, ...pair]));
  const query = listPieces(request.query, 'query', '&');
  const cookies = listPieces(request.cookies, 'cookie', '; ');
  const identity = [
    ...(cookies.length > 0 ? [`--cookie ${joinWord(...cookies)}`] : []),
    ...credentials.filter((it) => it.in === 'header').map(printHeaderCredential),
  ];
  const url = joinWord(call.baseUrl + request.path, ...(query.length > 0 ? ['?', ...query] : []));
  return [`curl ${url}`, ...printOptions(call, request, identity, 'named')].join(' \\\n  ');
}

export const curl: Language = () => ({
  getSnippets: (call) => {
    const name = `${call.fileStem}.sh`;
    const file = { name, print: () => printScript(call, name) };
    return [{ id: 'curl', label: 'curl', syntax: 'bash', call: printCommand(call), file }];
  },
});
