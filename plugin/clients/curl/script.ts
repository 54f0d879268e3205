import { encodeComponent } from '../../model/wire/serialize';
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import { writeExampleRequest } from './example-request';
import type { Call, Credential } from '../plan';
import { describeDownload } from '../printing/text';
import { DIGEST, joinWord, listOptions, printHeaderCredential, quote } from './options';
import { PRINT_REPLY, printPaging } from './paging';
import { BASICS, printSend, printStreamReading } from './send';

const ENCODE = `# Percent-encodes its argument for a query.
encode() {
  local LC_ALL=C i byte
  for ((i = 0; i < \${#1}; i++)); do
    byte=\${1:i:1}
    [[ $byte == [A-Za-z0-9._~-] ]] || printf -v byte '%%%02X' $(($(printf %d "'$byte") & 255))
    printf %s "$byte"
  done
}`;

function printCredential(credential: Credential): string {
  const { variable, name } = credential;
  const key = encodeComponent(name);
  const statement = {
    header: `private+=(${printHeaderCredential(credential)})`,
    query: `query+="\${query:+&}${key}=$(encode "$${variable}")"`,
    cookie: `cookies+="\${cookies:+; }${key}=$${variable}"`,
  }[credential.in];
  return `if [[ $${variable} ]]; then\n  ${statement}\nfi`;
}

function printArray(name: string, options: string[]): string {
  return options.length > 1
    ? `${name}=(\n${options.map((option) => `  ${option}\n`).join('')})`
    : `${name}=(${options.join('')})`;
}

function printOutput({ result, stream }: Call): string {
  if (stream?.isMain) return printStreamReading(stream);
  if (result.kind === 'text' && result.location) return `printf '%s\\n' "$location"`;
  return result.kind === 'json' ? PRINT_REPLY : 'cat "$reply"';
}

export function printScript(call: Call, fileName: string): string {
  const { credentials, paging, stream, digest } = call;
  const request = writeExampleRequest(call);
  const { path, cookies } = request;
  const prefix = paging?.parameter === undefined ? undefined : `${encodeComponent(paging.parameter)}=`;
  const position = request.query.find((pair) => prefix && pair.startsWith(prefix));
  const query = request.query.filter((pair) => pair !== position);
  const needs = (location: Credential['in']): boolean => credentials.some((it) => it.in === location);
  const hasQuery = query.length > 0 || needs('query') || paging !== undefined;
  const hasCookies = cookies.length > 0 || needs('cookie');
  const options = listOptions(call, request, 'inline');
  const hasCursor = paging?.kind === 'cursor' || (paging?.kind === 'link' && prefix !== undefined);

  const blocks = [
    [
      '#!/usr/bin/env bash',
      ...describeDownload(call, `bash ${fileName}`, { hasDigest: true, needsClient: false }).map((line) =>
        `# ${line}`.trimEnd(),
      ),
    ].join('\n'),
    'set -e',
    BASICS,
    (needs('query') || hasCursor) && ENCODE,
    printSend(call),
    [
      `base_url=\${API_BASE_URL:-${quote(call.baseUrl)}}`,
      `timeout=\${API_TIMEOUT:-${TIMEOUT_SECONDS}}`,
      `url=${joinWord({ expand: '${base_url%/}' }, path)}`,
      ...(hasQuery ? [`query=${quote(query.join('&'))}`] : []),
      ...(hasCookies ? [`cookies=${quote(cookies.join('; '))}`] : []),
      printArray('request', [...options.method, ...options.body]),
      printArray('public', options.publicHeaders),
      printArray('private', options.privateHeaders),
      ...credentials.map(printCredential),
      ...(digest ? [`if [[ $API_TOKEN ]]; then\n  private+=(${DIGEST})\nfi`] : []),
      ...(hasCookies ? ['private+=(--header "Cookie: $cookies")'] : []),
    ].join('\n'),
    [
      'folder=$(mktemp -d)',
      `trap '${stream?.isMain ? 'kill $(jobs -pr) 2>/dev/null || true; ' : ''}rm -r "$folder"' EXIT`,
      'reply=$folder/reply',
      ...(stream?.isMain ? ['mkfifo "$reply.pipe"'] : []),
    ].join('\n'),
    paging
      ? printPaging(call, paging, position?.slice(prefix?.length) ?? '')
      : `send "$url${hasQuery ? '${query:+?$query}' : ''}"\n${printOutput(call)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
