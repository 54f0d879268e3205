import { encodeComponent } from '../../model/wire/serialize';
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import { writeExampleRequest } from './example-request';
import type { Call, Credential } from '../plan';
import { describeDownload } from '../printing/text';
import { printCheck } from './envelope';
import { DIGEST, joinWord, listOptions, printHeaderCredential, quote } from './options';
import { splitRequest, type PagedRequest } from './paged-request';
import { PRINT_REPLY, printPaging } from './paging';
import { BASICS, needsMediaType, printSend, printStreamReading } from './send';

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

function printOutput({ result, stream, success }: Call): string {
  if (stream?.isMain) return printStreamReading(stream, success !== undefined);
  if (result.kind === 'text' && result.location) return `printf '%s\\n' "$location"`;
  return result.kind === 'json' ? PRINT_REPLY : 'cat "$reply"';
}

function printArguments({ paging }: Call): string {
  if (!paging) return `[[ ! $* ]] || fail 'This operation has no pages, and takes no arguments.'`;
  return `[[ ! $* || $* == --all ]] || fail 'The only argument is --all.'
[[ ! $* ]] || command -v jq >/dev/null || fail '--all needs jq.'`;
}

/** The statements that get one reply, and fail unless it is a success. */
function listSending(call: Call, hasQuery: boolean, { body }: PagedRequest): string[] {
  const { paging, success, stream } = call;
  const parameter = body ? undefined : paging?.parameter;
  const query = parameter === undefined ? hasQuery && 'query' : 'search';
  const address = query ? `$url\${${query}:+?$${query}}` : '$url';
  return [
    parameter !== undefined &&
      `search="$query\${position:+\${query:+&}${encodeComponent(parameter)}=$position}"`,
    body && `${paging?.kind === 'link' ? '[[ $link ]] || ' : ''}request=("\${options[@]}" --data ${body})`,
    `send "${paging?.kind === 'link' ? `\${link:-${address}}` : address}"`,
    success && !stream?.isMain && `${needsMediaType(call) ? '[[ ! $type =~ [/+]json ]] || ' : ''}check`,
  ].filter((statement) => typeof statement === 'string');
}

export function printScript(call: Call, fileName: string): string {
  const { credentials, paging, stream, digest, success } = call;
  const request = writeExampleRequest(call);
  const { path, cookies } = request;
  const paged = splitRequest(call, request.query);
  const needs = (location: Credential['in']): boolean => credentials.some((it) => it.in === location);
  const pagesByQuery = paging?.parameter !== undefined && !paged.body;
  const hasQuery = paged.query.length > 0 || needs('query') || pagesByQuery;
  const hasCookies = cookies.length > 0 || needs('cookie');
  const options = listOptions(call, request, 'inline');
  const hasCursor = pagesByQuery && (paging.kind === 'cursor' || paging.kind === 'link');
  const sending = listSending(call, hasQuery, paged);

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
    success && printCheck(success),
    [
      printArguments(call),
      `base_url=\${API_BASE_URL:-${quote(call.baseUrl)}}`,
      `timeout=\${API_TIMEOUT:-${TIMEOUT_SECONDS}}`,
      `url=${joinWord({ expand: '${base_url%/}' }, path)}`,
      ...(hasQuery ? [`query=${quote(paged.query.join('&'))}`] : []),
      ...(hasCookies ? [`cookies=${quote(cookies.join('; '))}`] : []),
      // Each page has a body of its own, which is the last option.
      paged.body
        ? printArray('options', [...options.method, ...options.body.slice(0, -1)])
        : printArray('request', [...options.method, ...options.body]),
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
    paging ? printPaging(call, paging, paged, sending) : [...sending, printOutput(call)].join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
