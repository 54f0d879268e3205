/** Takes the paging parameter out of the example request, so that the script can set it for each page. */
import { unescape } from 'node:querystring';
import { formatJson, formatText, getMember, isJsonObject, type Json } from '../../json';
import type { Paging } from '../../model/api';
import { encodeComponent } from '../../model/wire/serialize';
import type { Call } from '../plan';
import { toJson } from '../values';
import { quote } from './options';

export interface PagedRequest {
  /** The parameter's value in the first request. */
  position?: string;
  /** The same as it is sent: percent-encoded in a query, and as JSON in a body. Empty where it is left out. */
  written: string;
  /** The other pairs of the query. */
  query: string[];
  /** A word of the shell with the JSON body, where that holds `$position`. */
  body?: string;
}

/** Text that no JSON has, since it would be escaped. */
const SLOT = '\u0001';

/** Writes the body with `SLOT` where the parameter goes. The body stays text, so that jq rounds no number in it. */
function writeBody(json: Json | undefined, [step, ...rest]: string[], margin: string): string {
  const inner = `${margin}  `;
  const others = Object.entries(isJsonObject(json) ? json : {})
    .filter(([key]) => key !== step)
    .map(([key, value]) => `\n${inner}${JSON.stringify(key)}: ${formatJson(value, '  ', inner)}`);
  const comma = others.length > 0 ? ',' : '';
  const name = `${JSON.stringify(step)}: `;
  const own =
    rest.length > 0
      ? `\n${inner}${name}${writeBody(getMember(json, step!), rest, inner)}${comma}`
      : `${SLOT}\${position:+${quote(name)}"$position"${comma}}${SLOT}`;
  return `{${own}${others.join(',')}\n${margin}}`;
}

/** Where the walk starts. A page or an offset reaches Bash's arithmetic, so it must be a number. */
function chooseStart(paging: Paging, given: Json | undefined): Json | undefined {
  if (paging.kind === 'cursor' || paging.kind === 'link') return given || undefined;
  return /^\d{1,15}$/.test(formatText(given ?? '')) ? Number(given) : paging.first;
}

export function splitRequest({ paging, body }: Call, query: string[]): PagedRequest {
  if (paging?.parameter === undefined) return { written: '', query };
  if (paging.bodyPath && body?.kind === 'json') {
    const [json, path] = [toJson(body.value), [...paging.bodyPath, paging.parameter]];
    const start = chooseStart(paging, path.reduce<Json | undefined>(getMember, json));
    const [before, member, after] = writeBody(json, path, '').split(SLOT);
    const word = quote(before!) + member + quote(after!);
    if (start === undefined) return { written: '', query, body: word };
    return { position: formatText(start), written: formatJson(start), query, body: word };
  }
  const prefix = `${encodeComponent(paging.parameter)}=`;
  const pair = query.find((it) => it.startsWith(prefix));
  const written = formatText(chooseStart(paging, pair?.slice(prefix.length)) ?? '');
  return { position: unescape(written) || undefined, written, query: query.filter((it) => it !== pair) };
}
