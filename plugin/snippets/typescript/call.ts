/** The call as a page shows it: one `fetch` with the example values in place. */
import { formatJson, formatText } from '../../json';
import { encodeComponent } from '../../model/serialize';
import {
  listExamplePairs,
  listExampleParts,
  listStatedCredentials,
  writeExampleRequest,
} from '../example-request';
import type { Call, CallBody, Credential, Part, Value } from '../plan';
import { toJson } from '../values';
import { mayLackResult, printPath, printResultType } from './client';
import { printType, type Scope } from './models';
import { printBodyExample, printFile } from './parameters';
import { nameToken } from './request';
import { interpolate, printList, printMember, quote } from './syntax';

type Pieces = Parameters<typeof interpolate>;

function joinPairs(pairs: string[], credentials: Credential[], separator: string): Pieces {
  return [
    ...pairs.map((pair): Pieces => [pair]),
    ...credentials.map((it): Pieces => [
      `${encodeComponent(it.name)}=`,
      { code: it.in === 'query' ? `encodeURIComponent(${nameToken(it)})` : nameToken(it) },
    ]),
  ].flatMap((pair, index) => (index === 0 ? pair : [separator, ...pair]));
}

function printPart(part: Part, value: Value): string {
  if (value.kind === 'file') return printFile(value, part);
  if (part.content !== 'json') return quote(formatText(toJson(value)));
  return `new Blob([${quote(formatJson(toJson(value)))}], { type: ${quote(part.contentType!)} })`;
}

/** The statements that make the body, and the member that passes it to `fetch`. */
function printBody(body: CallBody, scope: Scope): { statements: string[]; member: string } {
  switch (body.kind) {
    case 'json': {
      const literal = printBodyExample(body, scope);
      return {
        statements: [`const body: ${printType(body.type, scope)} = ${literal};`],
        member: `body: ${/\dn\b/.test(literal) ? 'writeJson' : 'JSON.stringify'}(body)`,
      };
    }
    case 'form':
      return { statements: [], member: `body: ${quote(listExamplePairs(body.fields).join('&'))}` };
    case 'multipart': {
      const appends = listExampleParts(body.parts).map(
        ({ part, value }) => `body.append(${quote(part.name)}, ${printPart(part, value)});`,
      );
      return { statements: ['const body = new FormData();', ...appends], member: 'body' };
    }
    default:
      return { statements: [], member: `body: ${printBodyExample(body, scope)}` };
  }
}

function printReading(call: Call, scope: Scope): string[] {
  const { result } = call;
  if (result.kind === 'empty') return [];
  if (result.kind !== 'json')
    return [`const result = await response.${result.kind === 'text' ? 'text' : 'blob'}();`];
  return [
    `const result: ${printResultType(call, scope)} =\n  await readJson(response);`,
    `console.log(${printPath('result', mayLackResult(call, scope), result.payloadPath, scope)});`,
  ];
}

export function printCall(call: Call, scope: Scope): string {
  const request = writeExampleRequest(call);
  const listCredentials = (location: Credential['in']): Credential[] =>
    listStatedCredentials(call).filter((it) => it.in === location);
  const query = joinPairs(request.query, listCredentials('query'), '&');
  const cookies = joinPairs(request.cookies, listCredentials('cookie'), '; ');
  const body = call.body && printBody(call.body, scope);
  const headers = [
    ...request.headers.map(([name, value]) => printMember(name, quote(value))),
    ...(cookies.length > 0 ? [`Cookie: ${interpolate(...cookies)}`] : []),
    ...listCredentials('header').map((it) => {
      const code = it.base64 ? `btoa(${nameToken(it)})` : nameToken(it);
      return printMember(it.name, it.prefix ? interpolate(it.prefix, { code }) : code);
    }),
  ];
  const options = [
    ...(call.method === 'GET' ? [] : [`method: ${quote(call.method)}`]),
    `headers: ${printList('{', headers, '}')}`,
    ...(body ? [body.member] : []),
  ];
  return [
    '// The download defines the types and functions used here.',
    ...(body?.statements ?? []),
    `const url = ${interpolate({ code: 'baseUrl' }, request.path, ...(query.length > 0 ? ['?', ...query] : []))};`,
    `const response = await fetch(url, ${printList('{', options, '}')});`,
    'if (!response.ok) throw await ApiProblemError.from(response);',
    ...printReading(call, scope),
  ].join('\n');
}
