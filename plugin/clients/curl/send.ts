/** The Bash that sends a request and reads a stream, by the rules of `model/wire/transport.ts`. */
import { EVENT_STREAMS, NOT_A_STREAM, REDIRECTS } from '../../model/wire/transport';
import type { Call, Stream } from '../plan';
import { indent } from '../printing/text';
import { quote } from './options';

const CURL = 'curl --silent --show-error --globoff "${request[@]}" "${public[@]}" "${kept[@]}" \\';

export const BASICS = `fail() {
  printf '%s\\n' "$@" >&2
  exit 1
}

origin() {
  [[ $1 =~ ^[^/]*//[^/?#]* ]] && printf %s "\${BASH_REMATCH[0]}"
}`;

/** A reply that need not be JSON is an envelope only if its media type says so. */
export function needsMediaType({ success, result }: Call): boolean {
  return success !== undefined && result.kind !== 'json';
}

function printTransfer(call: Call): string {
  const keepsHeaders = call.paging?.kind === 'link' && !call.paging.nextPath;
  const [format, names] = needsMediaType(call)
    ? ['%{http_code}^%{content_type}^%{redirect_url}', 'IFS=^ read -r status type location']
    : ['%{http_code} %{redirect_url}', 'read -r status location'];
  return `: >"$reply"
result=$(${CURL}
  --connect-timeout "$timeout" --speed-limit 1 --speed-time "$timeout" \\${keepsHeaders ? '\n  --dump-header "$reply.headers" \\' : ''}
  --output "$reply" --write-out '${format}' --url "$target")
${names} <<<"$result"`;
}

// curl's own limits would cut a quiet stream, so the script waits for the headers itself.
function printOpening({ digest, stream, success }: Call): string {
  const keepsType = stream?.framing === 'events' || success !== undefined;
  return `${CURL}
  --no-buffer --include --suppress-connect-headers --write-out '%{stderr}%{redirect_url}' \\
  --url "$target" >"$reply.pipe" 2>"$reply.log" &
exec <"$reply.pipe"
status=100${keepsType ? " type=''" : ''}
while [[ $status == 1*${digest ? ' || $status == 401' : ''} ]]; do
  if ! IFS=$' \\r' read -r -t "$timeout" _ status _; then
    kill $! 2>/dev/null || true
    fail "The server did not answer. $(<"$reply.log")"
  fi
  while read -r line && [[ $line != $'\\r' ]]; do
    ${keepsType ? '[[ $line != [Cc]ontent-[Tt]ype:* ]] || type=$line' : 'continue'}
  done
done
if [[ $status != 2* ]]; then
  cat >"$reply"
  wait $! || fail "$(<"$reply.log")"
  location=$(<"$reply.log")
fi`;
}

export function printSend(call: Call): string {
  const { method, body, successRedirects, stream } = call;
  const redirects = [...REDIRECTS.repeated, REDIRECTS.seeOther].sort().join('|');
  const steps = [
    '[[ $(origin "$target") == "$(origin "$url")" ]] || kept=()',
    stream?.isMain ? printOpening(call) : printTransfer(call),
    '[[ $status != 2* ]] || return 0',
    ...(successRedirects.length > 0
      ? [`if [[ $status =~ ${successRedirects.join('|')} ]]; then\n  : >"$reply"\n  return\nfi`]
      : []),
    `[[ $status =~ ${redirects} && $location == http* ]] || break`,
    ...(['GET', 'HEAD'].includes(method) && !body
      ? []
      : [`[[ $status != ${REDIRECTS.seeOther} ]] || request=()`]),
    'target=$location',
  ];
  return `# A redirect keeps the method and the body, and takes no credentials to another origin.
send() {
  local request=("\${request[@]}") kept=("\${private[@]}")
  target=$1
  for _ in {0..${REDIRECTS.limit}}; do
${indent(steps.join('\n'), '    ')}
  done
  fail "HTTP $status" "$(<"$reply")"
}`;
}

const READ_LINES = `while IFS= read -r line || [[ $line ]]; do
  line=\${line//[$'\\r\\036']/}
  [[ ! $line ]] || printf '%s\\n' "$line"
done`;

const READ_EVENTS = `[[ $type != *json* ]] || fail ${quote(NOT_A_STREAM)}
event='' data=''
while IFS= read -r text || [[ $text ]]; do
  # A stream may start with a byte-order mark, and a line may end in CR, LF or both.
  text=\${text#$'\\xef\\xbb\\xbf'} text=\${text%$'\\r'}
  while IFS= read -r line; do
    value=\${line#*:}
    case $line in
      data:*) data+=\${value# }$'\\n' ;;
      event:*) event=\${value# } ;;
      '')
        [[ $data != ${quote(EVENT_STREAMS.endMark)}$'\\n' ]] || exit 0
        [[ $event =~ ^(${EVENT_STREAMS.keepAliveEvents.join('|')})$ ]] || printf %s "$data"
        event='' data=''
        ;;
    esac
  done <<<"\${text//$'\\r'/$'\\n'}"
done`;

export function printStreamReading({ framing }: Stream, hasCheck: boolean): string {
  const check = `if [[ $type =~ /json ]]; then\n  cat >"$reply"\n  check\n  exec <"$reply"\nfi\n`;
  return `${hasCheck ? check : ''}${framing === 'events' ? READ_EVENTS : READ_LINES}\nwait $! || fail "$(<"$reply.log")"`;
}
