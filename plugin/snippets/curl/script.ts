import { encodeComponent } from '../../model/serialize';
import type { Field } from '../../model/types';
import { listExamplePairs, writeExampleRequest } from '../example-request';
import type { Call, Credential, Walk } from '../plan';
import { describeDownload } from '../text';
import { joinWord, printHeaderCredential, printOptions, quote } from './options';

const ENCODE = `# Percent-encodes its argument for a query.
encode() {
  local LC_ALL=C i byte
  for ((i = 0; i < \${#1}; i++)); do
    byte=\${1:i:1}
    [[ $byte == [A-Za-z0-9._~-] ]] || printf -v byte '%%%02X' $(($(printf %d "'$byte") & 255))
    printf %s "$byte"
  done
}`;

const SEND = `# Saves the reply's body. On a problem it prints that, with its title and code, and exits.
send() {
  local status
  status=$(curl --silent --show-error --location "\${options[@]}" \\
    --output "$reply" --write-out '%{http_code}' --url "$1")
  if [[ $status != 2* ]]; then
    printf 'HTTP %s\\n%s\\n' "$status" "$(<"$reply")" >&2
    exit 1
  fi
}`;

const PRINT_LINE = `printf '%s\\n' "$(<"$reply")"`;

function printCredential(credential: Credential): string {
  const { variable, name } = credential;
  const key = encodeComponent(name);
  const statement = {
    header: `options+=(${printHeaderCredential(credential)})`,
    query: `query+="\${query:+&}${key}=$(encode "$${variable}")"`,
    cookie: `cookies+="\${cookies:+; }${key}=$${variable}"`,
  }[credential.in];
  return `if [[ $${variable} ]]; then\n  ${statement}\nfi`;
}

function readField(path: Field[], filter: string): string {
  const steps = path.map(({ name }) =>
    /^[A-Za-z_]\w*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`,
  );
  return `$(jq -r ${quote(`${steps.join('').replace(/^\.?/, '.')}${filter}`)} "$reply")`;
}

/** The lines that set `position` to the first page's pair, and those that move it on or end the walk. */
function listWalkSteps(walk: Walk): { start: string[]; advance: string[] } {
  const name = encodeComponent(walk.input.name);
  if (walk.kind === 'offset') {
    return { start: ['offset=0'], advance: ['offset=$((offset + count))', `position="${name}=$offset"`] };
  }
  if (walk.kind === 'cursor') {
    const cursor = `cursor=${readField(walk.nextPath, ' // empty')}`;
    return {
      start: [],
      advance: [cursor, '[[ $cursor ]] || break', `position="${name}=$(encode "$cursor")"`],
    };
  }
  const { first, end } = walk;
  const tests = end && {
    hasNext: `${readField(end.path, '')} == true`,
    isLast: `${readField(end.path, '')} != true`,
    totalPages: `${first === 0 ? '$((page + 1))' : '$page'} -lt ${readField(end.path, ' | numbers')}`,
  };
  return {
    start: [`page=${first}`],
    advance: [
      ...(tests ? [`[[ ${tests[end.kind]} ]] || break`] : []),
      'page=$((page + 1))',
      `position="${name}=$page"`,
    ],
  };
}

function printWalk(walk: Walk): string {
  const { start, advance } = listWalkSteps(walk);
  const steps = [
    'search="$query${query:+${position:+&}}$position"',
    'send "$url${search:+?$search}"',
    PRINT_LINE,
    '[[ $1 == --all ]] || break',
    `count=${readField(walk.itemsPath, ' | length')}`,
    '[[ $count -gt 0 ]] || break',
    ...advance,
  ];
  return [
    '# Prints each page. Only --all needs jq, to tell the last one.',
    ...start,
    `position=${quote(listExamplePairs([walk.input]).join('&'))}`,
    'while true; do',
    ...steps.map((step) => `  ${step}`),
    'done',
  ].join('\n');
}

export function printScript(call: Call, fileName: string): string {
  const { credentials, walk, result } = call;
  const request = writeExampleRequest(call);
  const { path, cookies } = request;
  const query = listExamplePairs(
    call.parameters.filter((input) => input.in === 'query' && input !== walk?.input),
  );
  const needs = (location: Credential['in']): boolean => credentials.some((it) => it.in === location);
  const hasQuery = query.length > 0 || needs('query') || walk !== undefined;
  const hasCookies = cookies.length > 0 || needs('cookie');
  const options = printOptions(call, request, [], 'inline');
  const once = `send "$url${hasQuery ? '${query:+?$query}' : ''}"\n${result.kind === 'json' ? PRINT_LINE : 'cat "$reply"'}`;

  const blocks = [
    [
      '#!/usr/bin/env bash',
      ...describeDownload(call, `bash ${fileName}`).map((line) => `# ${line}`.trimEnd()),
    ].join('\n'),
    'set -e',
    (needs('query') || walk?.kind === 'cursor') && ENCODE,
    SEND,
    [
      `base_url=\${API_BASE_URL:-${quote(call.baseUrl)}}`,
      `url=${joinWord({ expand: '${base_url%/}' }, path)}`,
      ...(hasQuery ? [`query=${quote(query.join('&'))}`] : []),
      ...(hasCookies ? [`cookies=${quote(cookies.join('; '))}`] : []),
      options.length > 0 ? `options=(\n${options.map((option) => `  ${option}\n`).join('')})` : 'options=()',
      ...credentials.map(printCredential),
      ...(hasCookies ? ['options+=(--header "Cookie: $cookies")'] : []),
    ].join('\n'),
    `reply=$(mktemp)\ntrap 'rm -f "$reply"' EXIT`,
    walk ? printWalk(walk) : once,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
