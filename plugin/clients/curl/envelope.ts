/** The Bash that tells a failure inside a 2xx reply, as `model/wire/success.ts` does. */
import type { ReplyPath, SuccessRule } from '../../model/api';
import { GUESS_HINT, SUCCESS_PATTERNS } from '../../model/wire/success';
import { indent } from '../printing/text';
import { quote } from './options';

/** A path as a filter of jq. */
export function printFilter(path: ReplyPath): string {
  const steps = path.map((step) => {
    if (step === '*') return ' | [.[]?][0]';
    return /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${step === '-1' ? step : JSON.stringify(step)}]`;
  });
  return steps.join('').replace(/^\.?/, '.');
}

/** Gives `null` where a step on the way is no object. */
function read(path: ReplyPath | undefined): string {
  if (!path) return 'null';
  return path.length > 1 ? `[try (${printFilter(path)})][0]` : printFilter(path);
}

function printGuess({ message, payload }: SuccessRule): string {
  const { usualCode, saysSuccess, saysFailure } = SUCCESS_PATTERNS;
  return `(${read(message)} // "" | tostring) as $message | ($code | test("${usualCode}")) as $usual |
([${read(payload)}] - [null, false, "", [], {}] == []) as $empty | "\\($code) \\($message)" | ascii_downcase |
if test("${saysFailure}")
then $empty or ($usual | not)
else $empty and ($message != "" or ($usual | not)) and
  (test("${saysSuccess}") | not)
end | select(.) | ${JSON.stringify(GUESS_HINT)}`;
}

/** A program of jq. For a failure it prints the line that ends the error, and for a success nothing. */
function printVerdict(rule: SuccessRule): string {
  const { code, values, flag, members } = rule;
  const failed = '"The envelope reports a failure."';
  const isFlag = (value: boolean): string[] => (flag ? [`${read(flag)} == ${value}`] : []);
  const head = `objects | ${members ? `select(keys - ${JSON.stringify(members)} == []) | ` : ''}`;
  if (!code) return `${head}select(${read(flag)} == false) | ${failed}`;

  const start = `${head}(${read(code)} | if . == null then "" else tostring end) as $code |`;
  if (values) {
    const absent = isFlag(false)[0] ?? 'false';
    return `${start}\nselect(if $code == "" then ${absent} else [$code] - ${JSON.stringify(values)} != [] end) | ${failed}`;
  }
  return `${start}
if ${[...isFlag(false), '($code | test("^(-[0-9]+|[45][0-9][0-9])$"))'].join(' or ')} then ${failed}
elif ${[...isFlag(true), '$code == ""', '$code == "200"'].join(' or ')} then empty
else
${indent(printGuess(rule), '  ')}
end`;
}

export function printCheck(rule: SuccessRule): string {
  return `# This server may report a failure with a 2xx status.
check() {
  if ! command -v jq >/dev/null; then
    echo 'Without jq, a failure inside this reply goes unnoticed.' >&2
    return
  fi
  verdict=$(jq -r ${quote(`\n${indent(printVerdict(rule), '    ')}`)} "$reply" 2>/dev/null) || true
  [[ ! $verdict ]] || fail "HTTP $status" "$(<"$reply")" "$verdict"
}`;
}
