/** Finds the operations that a pasted request is for: a URL, a line of a log, or a curl command. */
import type { SearchTarget } from './targets';

/** A URL in segments. `host` is absent from a relative one. */
interface Address {
  host?: string;
  segments: string[];
}

const MAX_LENGTH = 2000;
const ABSOLUTE = /^(?:[\w{}+.-]+:)?\/\/(?:[^/@]*@)?([^/]*)(.*)/s;
const METHOD = /(?:^|\s|-X)['"]?(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)['"]?(?=\s|$)/i;
const CURL_BODY = /\s(-d|-F|--data[\w-]*|--form|--json)\s/;

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function parseAddress(url: string): Address {
  const bare = url.replace(/[?#].*/s, '').toLowerCase();
  const [, host, path = bare] = ABSOLUTE.exec(bare) ?? [];
  return { host: host?.replace(/:(80|443)$/, ''), segments: path.split('/').filter(Boolean).map(decode) };
}

/** Whether `text` is `template` with something in the place of each `{variable}`. */
function fills(template: string, text: string): boolean {
  const [first = '', ...rest] = template.split(/(?:\{[^}]*\})+/);
  const last = rest.pop();
  if (last === undefined) return template === text;
  let end = first.length;
  for (const literal of rest) {
    const at = text.indexOf(literal, end + 1);
    if (at < 0) return false;
    end = at + literal.length;
  }
  return text.startsWith(first) && text.endsWith(last) && end < text.length - last.length;
}

function fillsAt(templates: string[], segments: string[], start: number): boolean {
  return templates.every((template, index) => fills(template, segments[start + index] ?? ''));
}

/** How well an operation fits: by its server, from 0 to 3, and by the characters of its path that are no variable. */
function measureFit(
  { host, segments }: Address,
  path: string,
  servers: Address[],
): [number, number] | undefined {
  const templates = parseAddress(path).segments;
  const literals = templates.join('').replace(/\{[^}]*\}/g, '').length;
  const start = segments.length - templates.length;
  const based = servers.filter((server) => fillsAt(server.segments, segments, 0));
  const isOwnHost = (server: Address) => host !== undefined && fills(server.host ?? '', host);
  if (start >= 0 && fillsAt(templates, segments, start)) {
    const exact = based.filter((server) => server.segments.length === start);
    if (exact.some(isOwnHost)) return [3, literals];
    // The reader's own host, or a gateway's prefix, may stand before the path.
    return literals > 0 ? [exact.length > 0 || start === 0 ? 2 : 1, literals] : undefined;
  }
  // A last variable may hold a file's path, slashes and all.
  const isOpenEnded =
    literals > 0 &&
    templates.at(-1)!.endsWith('}') &&
    based.some((server) => fillsAt(templates, segments, server.segments.length));
  return isOpenEnded ? [0, literals] : undefined;
}

export function findRequested(targets: SearchTarget[], query: string): SearchTarget[] {
  const text = query.slice(0, MAX_LENGTH);
  const words = text.split(/[\s'"`<>]+/).filter((word) => word.includes('/'));
  const url = words.find((word) => word.includes('://')) ?? words[0];
  if (!url) return [];
  const address = parseAddress(/^[\w-]+(\.[\w-]+)+(:\d+)?\/|^[\w-]+:\d+\//.test(url) ? `//${url}` : url);
  const method = METHOD.exec(text)?.[1]?.toUpperCase() ?? (CURL_BODY.test(text) ? 'POST' : 'GET');
  const parsed = new Map<string[] | undefined, Address[]>();
  const fits = targets.flatMap((target) => {
    const { path, servers } = target;
    if (!path?.startsWith('/')) return [];
    if (!parsed.has(servers)) parsed.set(servers, (servers ?? ['']).map(parseAddress));
    const fit = measureFit(address, path, parsed.get(servers)!);
    if (!fit) return [];
    // Some specs tell operations of one path apart by a query or a fragment in it: `/responses?beta=true`.
    const suffix = /[?#](.*)/.exec(path)?.[1];
    const bonus = suffix === undefined ? 0 : url.includes(suffix, url.search(/[?#]|$/)) ? 0.5 : -0.5;
    return { target, server: fit[0], literals: fit[1] + bonus, method: Number(target.method === method) };
  });
  const best = Math.max(...fits.map(({ server }) => server));
  // Only a named method outranks a closer path.
  const named = Number(METHOD.test(text));
  return fits
    .filter(({ server }) => server === best)
    .sort((a, b) => named * (b.method - a.method) || b.literals - a.literals || b.method - a.method)
    .map(({ target }) => target);
}
