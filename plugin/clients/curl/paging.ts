/** The Bash that reads all pages, as `model/paging/next-page.ts` does. It prints whole pages, as they came. */
import type { Paging, ReplyPath } from '../../model/api';
import { NEXT_LINK_PATTERN, PAGING_FAULTS, startReading, URL_PATTERN } from '../../model/paging/next-page';
import { encodeComponent } from '../../model/wire/serialize';
import type { Call } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { indent } from '../printing/text';
import { printFilter } from './envelope';
import { quote } from './options';
import type { PagedRequest } from './paged-request';

export const PRINT_REPLY = `printf '%s\\n' "$(<"$reply")"`;

const FIELD = String.raw`# Reads from the reply. jq 1.6 would round a long number, so that becomes {"long": "..."}.
field() {
  LC_ALL=C grep -aoE '"([^"\\]|\\.)*"|[-0-9][-+.0-9eE]*|[^-"0-9]+' "$reply" |
    LC_ALL=C sed -E 's/^-?[0-9]{16,}$/{"long":"&"}/' | jq -cr "$1 | values" 2>/dev/null || true
}`;

const fail = (fault: keyof typeof PAGING_FAULTS): string => `fail ${quote(PAGING_FAULTS[fault])}`;

function readField(path: ReplyPath, filter = ''): string {
  return `$(field ${quote(printFilter(path) + filter)})`;
}

// Bash's arithmetic runs the commands in a text, so nothing from a server may reach it unless it is a number.
const AS_NUMBER = ' | tonumber | floor';

/** Sets `more` to true or false, where the reply says whether more follows. */
function listEndSteps({ end }: Paging): string[] {
  switch (end.kind) {
    case 'empty':
      return [];
    case 'hasNext':
    case 'isLast':
      return [`more=${readField(end.path, end.kind === 'isLast' ? ' | booleans | not' : ' | booleans')}`];
    case 'total':
      return [`[[ ${readField(end.path)} != "$count" ]] || break`];
    case 'totalPages':
      return [
        `pages=$((pages + 1)) last=${readField(end.path, AS_NUMBER)} more=false`,
        '[[ $pages == "$last" ]] || more=$( ((pages >= last)) || echo true)',
      ];
  }
}

function statesMore({ end }: Paging): boolean {
  return end.kind !== 'empty' && end.kind !== 'total';
}

function listRepeatSteps(paging: Paging & { kind: 'page' | 'offset' }): string[] {
  const { kind, first, positionPath, itemsPath, end } = paging;
  const start = positionPath ? readField(positionPath, ` // 0${AS_NUMBER}`) : 0;
  return [
    ...(first === undefined ? [`position=\${position:-${start}}`] : []),
    `items=${readField(itemsPath)}`,
    'if [[ $size -gt 0 && $items == "$previous" ]]; then',
    ...(kind === 'page'
      ? ['  # Page 1 repeats the first where the server counts from 1.', '  ((position++ != 1)) || continue']
      : []),
    `  ${end.kind === 'empty' ? 'break' : fail('stuck')}`,
    'fi',
  ];
}

function listCountedSteps(paging: Paging, checkTotal: string[]): string[] {
  const hasMore = statesMore(paging);
  return [
    ...checkTotal,
    ...(hasMore ? ['[[ $more != false ]] || break'] : []),
    `[[ $size -gt 0${hasMore ? ' || $more == true' : ''} ]] || break`,
    ...(hasMore && paging.kind === 'offset' ? [`[[ $size -gt 0 ]] || ${fail('stuck')}`] : []),
    `previous=$items position=$((position + ${paging.kind === 'page' ? 1 : 'size'}))`,
  ];
}

const RESOLVE_LINK = `page=\${target%%\\?*}
case $next in
  '' | 0 | http://* | https://*) ;;
  //*) next=\${page%%//*}$next ;;
  /*) next=$(origin "$page")$next ;;
  \\?*) next=$page$next ;;
  *) next=\${page%/*}/$next ;;
esac`;

function listLinkSteps(call: Call): string[] {
  return [
    `link=$next${call.method === 'GET' && !call.body ? '' : ' request=()'}`,
    ...listLinkCredentials(call).flatMap(({ name, variable }) => [
      `if [[ $${variable} && $(origin "$link") == "$(origin "$url")" && $link != *[?\\&]${encodeComponent(name)}=* ]]; then`,
      `  [[ $link == *\\?* ]] && link+='&' || link+='?'`,
      `  link+="${encodeComponent(name)}=$(encode "$${variable}")"`,
      'fi',
    ]),
  ];
}

function listFollowingSteps(
  call: Call,
  paging: Paging & { kind: 'cursor' | 'link' },
  checkTotal: string[],
): string[] {
  const { kind, nextPath, parameter, bodyPath } = paging;
  const hasMore = statesMore(paging);
  const advance = `position=${bodyPath ? readField(nextPath!, ' | .long? // tojson') : '$(encode "$next")'}`;
  const isEither = kind === 'link' && parameter !== undefined;
  const ifLink = (steps: string, otherwise = ''): string =>
    isEither ? `if [[ $next =~ ${URL_PATTERN} ]]; then\n${indent(steps, '  ')}\n${otherwise}fi` : steps;
  return [
    nextPath
      ? `next=${readField(nextPath, ' // "" | .long? // .')}`
      : `next=$(grep -i '^link:' "$reply.headers" | tr '\\r\\n' ',,' |\n  jq -Rr --arg next ${quote(NEXT_LINK_PATTERN)} 'match($next; "i").captures[0].string')`,
    ...(kind === 'link' ? [ifLink(RESOLVE_LINK)] : []),
    `if [[ ${hasMore ? '$more == false || ' : ''}\${next:-0} == 0 || "$followed <$target>" == *"<$next>"* ]]; then`,
    ...[...(hasMore ? [`[[ $more != true ]] || ${fail('stuck')}`] : []), ...checkTotal, 'break'].map(
      (step) => `  ${step}`,
    ),
    'fi',
    'followed+="<$next>"',
    kind === 'link' ? ifLink(listLinkSteps(call).join('\n'), `else\n  link='' ${advance}\n`) : advance,
  ];
}

/** `sending` gets one page. */
export function printPaging(call: Call, paging: Paging, first: PagedRequest, sending: string[]): string {
  const { pagePath, itemsPath, totalPath, end } = paging;
  const counted = paging.kind === 'page' || paging.kind === 'offset' ? paging : undefined;
  const { pagesRead, itemsRead, countsAll, followed } = startReading(paging, first.position);
  const checkTotal =
    totalPath && countsAll
      ? [`[[ $size -gt 0 || ${readField(totalPath, AS_NUMBER)} -le $count ]] || ${fail('stuck')}`]
      : [];
  const counts = checkTotal.length > 0 || end.kind === 'total';
  const steps = [
    ...sending,
    `if [[ ! $1 ]]; then\n  ${PRINT_REPLY}\n  break\nfi`,
    `[[ ${readField(pagePath, ' | values | type')} ]] || ${fail('noPage')}`,
    `size=${readField(itemsPath, ' // [] | arrays | length')}`,
    `[[ $size ]] || ${fail('noList')}`,
    ...(counted ? listRepeatSteps(counted) : []),
    PRINT_REPLY,
    ...(counts ? ['count=$((count + size))'] : []),
    ...listEndSteps(paging),
    ...(paging.kind === 'cursor' || paging.kind === 'link'
      ? listFollowingSteps(call, paging, checkTotal)
      : listCountedSteps(paging, checkTotal)),
  ];
  const state = [
    paging.parameter !== undefined && `position=${quote(first.written)}`,
    counted ? "previous=''" : `followed=${quote(followed.map((it) => `<${it}>`).join(''))}`,
    paging.kind === 'link' && "link=''",
    counts && `count=${itemsRead}`,
    end.kind === 'totalPages' && `pages=${pagesRead}`,
  ];
  return `${FIELD}\n\n${state.filter(Boolean).join(' ')}\nwhile true; do\n${indent(steps.join('\n'), '  ')}\ndone`;
}
