/** The Bash that reads all pages, as `model/paging/next-page.ts` does. It prints whole pages, since jq 1.6 rounds long ids. */
import { NEXT_LINK_PATTERN, PAGING_FAULTS, URL_PATTERN } from '../../model/paging/next-page';
import type { Paging, ReplyPath } from '../../model/api';
import { encodeComponent } from '../../model/wire/serialize';
import type { Call } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { indent } from '../printing/text';
import { quote } from './options';

export const PRINT_REPLY = `printf '%s\\n' "$(<"$reply")"`;

const STUCK = `fail ${quote(PAGING_FAULTS.stuck)}`;

function readField(path: ReplyPath, filter = ''): string {
  const steps = path.map((step) => {
    if (step === '*') return ' | [.[]?][0]';
    return /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${step === '-1' ? step : JSON.stringify(step)}]`;
  });
  return `$(jq -cr ${quote(steps.join('').replace(/^\.?/, '.') + filter)} "$reply")`;
}

/** Sets `more` to true, false or null. */
function readMore({ end }: Paging): string[] {
  if (end.kind !== 'hasNext' && end.kind !== 'isLast') return [];
  return [
    `more=${readField(end.path, end.kind === 'isLast' ? ' | booleans | not' : '')}`,
    '[[ $more != false ]] || break',
  ];
}

/** Ends the loop when the count is the reply's total. A total of pages also sets `more`. */
function compareWithTotal({ end }: Paging): string[] {
  if (end.kind !== 'total' && end.kind !== 'totalPages') return [];
  return [
    `count=$((count + ${end.kind === 'total' ? 'size' : 1})) total=${readField(end.path)}`,
    '[[ $count != "$total" ]] || break',
    ...(end.kind === 'totalPages'
      ? ['[[ $total =~ ^[0-9]+$ && $count -lt $total ]] && more=true || more=null']
      : []),
  ];
}

function listCountedSteps(paging: Paging & { kind: 'page' | 'offset' }): string[] {
  const { kind, first, positionPath, itemsPath, end } = paging;
  const statesMore = end.kind !== 'empty' && end.kind !== 'total';
  return [
    `items=${readField(itemsPath, ' // []')}`,
    ...(first === undefined
      ? [`position=\${position:-${positionPath ? readField(positionPath, ' // 0 | tonumber') : 0}}`]
      : []),
    `if [[ $items != '[]' && $items == "$previous" ]]; then`,
    ...(kind === 'page'
      ? ['  # Page 1 repeats the first where the server counts from 1.', '  ((position++ != 1)) || continue']
      : []),
    `  ${end.kind === 'empty' ? 'break' : STUCK}`,
    'fi',
    PRINT_REPLY,
    'previous=$items',
    `size=$(jq 'if type == "array" then length else error("The reply holds no list.") end' <<<"$items")`,
    ...readMore(paging),
    ...compareWithTotal(paging),
    statesMore ? '[[ $size -gt 0 || $more == true ]] || break' : '[[ $size -gt 0 ]] || break',
    ...(statesMore && kind === 'offset' ? [`[[ $size -gt 0 ]] || ${STUCK}`] : []),
    `position=$((position + ${kind === 'page' ? 1 : 'size'}))`,
  ];
}

function listLinkSteps(call: Call): string[] {
  const keys = listLinkCredentials(call);
  return [
    'page=${target%%\\?*}',
    'case $next in',
    '  http://* | https://*) link=$next ;;',
    '  //*) link=${page%%//*}$next ;;',
    '  /*) link=$(origin "$page")$next ;;',
    '  \\?*) link=$page$next ;;',
    '  *) link=${page%/*}/$next ;;',
    'esac',
    ...keys.flatMap(({ name, variable }) => [
      `if [[ $${variable} && $(origin "$link") == "$(origin "$url")" && $link != *[?\\&]${encodeComponent(name)}=* ]]; then`,
      `  [[ $link == *\\?* ]] && link+='&' || link+='?'`,
      `  link+="${encodeComponent(name)}=$(encode "$${variable}")"`,
      'fi',
    ]),
  ];
}

function listFollowingSteps(call: Call, paging: Paging & { kind: 'cursor' | 'link' }): string[] {
  const { kind, nextPath, parameter } = paging;
  const more = readMore(paging);
  const advance = 'position=$(encode "$next")';
  const follow = kind === 'link' ? listLinkSteps(call) : [advance];
  return [
    PRINT_REPLY,
    ...more,
    nextPath
      ? `next=${readField(nextPath, ' // empty')}`
      : `next=$(grep -i '^link:' "$reply.headers" | tr '\\r\\n' ',,' |\n  jq -Rr --arg next ${quote(NEXT_LINK_PATTERN)} 'match($next; "i").captures[0].string')`,
    `if [[ \${next:-0} == 0 || $next == "$previous" ]]; then`,
    ...(more.length > 0 ? [`  [[ $more != true ]] || ${STUCK}`] : []),
    '  break',
    'fi',
    'previous=$next',
    ...(kind === 'link' && parameter !== undefined
      ? [
          `if [[ $next =~ ${URL_PATTERN} ]]; then`,
          indent(follow.join('\n'), '  '),
          'else',
          `  link= ${advance}`,
          'fi',
        ]
      : follow),
  ];
}

/** `position` is the encoded value of the paging parameter in the first request, which `$query` lacks. */
export function printPaging(call: Call, paging: Paging, position: string): string {
  const { kind, parameter } = paging;
  const address = '$url${search:+?$search}';
  const steps = [
    parameter === undefined
      ? 'search=$query'
      : `search="$query\${position:+\${query:+&}${encodeComponent(parameter)}=$position}"`,
    `send "${kind === 'link' ? `\${link:-${address}}` : address}"`,
    `if [[ $1 != --all ]]; then\n  ${PRINT_REPLY}\n  break\nfi`,
    ...(paging.kind === 'cursor' || paging.kind === 'link'
      ? listFollowingSteps(call, paging)
      : listCountedSteps(paging)),
  ];
  return [
    '# Prints each page. Only --all needs jq.',
    `position=${quote(position)} previous= ${kind === 'link' ? 'link=' : 'count=0'}`,
    `while true; do\n${indent(steps.join('\n'), '  ')}\ndone`,
  ].join('\n');
}
