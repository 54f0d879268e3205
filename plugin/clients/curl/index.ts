import { encodeComponent } from '../../model/wire/serialize';
import { listStatedCredentials, writeExampleRequest } from './example-request';
import { PAGE_WIDTH } from '../printing/layout';
import type { Call, Credential } from '../plan';
import type { Language } from '../types';
import { DIGEST, joinWord, listOptions, printHeaderCredential } from './options';
import { printScript } from './script';

type Pieces = Parameters<typeof joinWord>;

function printCommand(call: Call): string {
  const request = writeExampleRequest(call);
  const credentials = listStatedCredentials(call);
  const listPairs = (pairs: string[], location: Credential['in']): Pieces[] => [
    ...pairs.map((pair) => [pair]),
    ...credentials
      .filter((it) => it.in === location)
      .map((it) => [`${encodeComponent(it.name)}=`, { expand: `$${it.variable}` }]),
  ];
  const join = (pairs: Pieces[], separator: string): Pieces =>
    pairs.flatMap((pair, index) => (index === 0 ? pair : [separator, ...pair]));
  const [query, cookies] = [listPairs(request.query, 'query'), listPairs(request.cookies, 'cookie')];
  const options = listOptions(call, request, 'named');

  const address = call.baseUrl + request.path;
  const whole = `curl ${joinWord(address, ...(query.length > 0 ? ['?', ...join(query, '&')] : []))}`;
  // With `--get`, curl puts the data in the query, so a long one can have a line for each pair.
  const splits = call.method === 'GET' && !call.body && query.length > 0 && whole.length > PAGE_WIDTH - 2;
  return [
    ...(splits
      ? [
          `curl ${joinWord(address)}`,
          ...query.map((pair, index) => `${index === 0 ? '--get ' : ''}--data ${joinWord(...pair)}`),
        ]
      : [whole]),
    ...options.method,
    ...(call.stream?.isMain ? ['--no-buffer'] : []),
    ...(call.result.kind === 'text' && call.result.location ? [`--write-out '%{redirect_url}'`] : []),
    ...options.publicHeaders,
    ...options.privateHeaders,
    ...(cookies.length > 0 ? [`--cookie ${joinWord(...join(cookies, '; '))}`] : []),
    ...credentials.filter((it) => it.in === 'header').map(printHeaderCredential),
    ...(call.digest ? [DIGEST] : []),
    ...options.body,
  ]
    .map((option) => option.replace(/^--header/, '-H'))
    .join(' \\\n  ');
}

export const curl: Language = () => ({
  getSnippets: (call) => {
    const name = `${call.fileStem}.sh`;
    const file = { name, print: () => printScript(call, name) };
    return [{ id: 'curl', label: 'curl', syntax: 'bash', call: printCommand(call), file }];
  },
  packages: [],
});
