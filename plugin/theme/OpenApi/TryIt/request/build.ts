import {
  encodeComponent,
  REDIRECTS,
  serializeHeader,
  serializePairs,
  serializePath,
  type TryItData,
} from '@theme/OpenApiInternals';
import type { SentCredential } from '../credentials/secrets';
import { Failure } from '../failure';
import { writeBody, type WrittenBody } from './body';
import { readEntry, type RequestDraft } from './draft';
import { isUnderServer } from './server';

export interface PreparedRequest {
  url: string;
  /** The URL without credentials. */
  shownUrl: string;
  init: RequestInit;
  content?: WrittenBody;
}

// A browser resolves these, encoded or not, and the request would reach another resource.
const DOT_SEGMENT = /(^|\/)(\.|%2e){1,2}(\/|$)/i;

function writePath({ path, parameters }: TryItData, draft: RequestDraft): string {
  const pieces = path.map((piece) => {
    if (typeof piece === 'string') return piece;
    const parameter = parameters[piece]!;
    const value = readEntry(parameter, draft.parameters[piece]);
    const text = value === undefined ? '' : serializePath(parameter, value);
    if (text === '' || DOT_SEGMENT.test(text)) throw new Failure('segment', parameter.name);
    return text;
  });
  const written = pieces.join('');
  if (DOT_SEGMENT.test(written)) throw new Failure('segment', written);
  return written;
}

const getPairName = (pair: string): string => new URLSearchParams(pair).keys().next().value ?? '';

const joinUrl = (address: string, pairs: string[]): string =>
  pairs.length > 0 ? `${address}?${pairs.join('&')}` : address;

const mayCrossOrigins = (header: string): boolean =>
  REDIRECTS.crossOriginHeaders.some((name) => name.toLowerCase() === header);

/** `server` is absolute. Throws a `Failure` for what cannot be sent. */
export function buildRequest(
  data: TryItData,
  draft: RequestDraft,
  server: string,
  credentials: SentCredential[],
): PreparedRequest {
  const { page } = draft;
  const method = page?.link ? 'GET' : data.method;
  if (/^(CONNECT|TRACE|TRACK)$/.test(method)) throw new Failure('method', method);

  const headers = new Headers({ Accept: data.accept });
  let query: string[] = [];
  data.parameters.forEach((parameter, index) => {
    const value = readEntry(parameter, draft.parameters[index]);
    if (value === undefined) return;
    if (parameter.in === 'query') query.push(...serializePairs(parameter, value));
    if (parameter.in === 'header') headers.set(parameter.name, serializeHeader(parameter, value));
  });

  let address = server + writePath(data, draft);
  const position = data.paging?.bodyPath ? undefined : data.paging?.parameter;
  if (page?.link) {
    const link = new URL(page.link);
    address = link.origin + link.pathname;
    query = link.search.slice(1).split('&').filter(Boolean);
  } else if (page?.position !== undefined && position) {
    // The parameter may be a member of an exploded object, so its pair is replaced and not its control.
    const pair = `${encodeComponent(position)}=${encodeComponent(page.position)}`;
    query = [...query.filter((it) => getPairName(it) !== position), pair];
  }

  const body = page?.link ? undefined : data.bodies[draft.body];
  const content = body && writeBody(body, draft.bodies[draft.body] ?? [], data.bodies);
  if (content) headers.set('Content-Type', content.type);

  const isOwnServer = isUnderServer(address, server);
  const secretQuery: string[] = [];
  for (const { in: location, name, value } of isOwnServer ? credentials : []) {
    if (location === 'header') headers.set(name, value);
    else secretQuery.push(`${encodeComponent(name)}=${encodeComponent(value)}`);
  }
  const secretNames = secretQuery.map(getPairName);
  const shownQuery = query.filter((pair) => !secretNames.includes(getPairName(pair)));
  const sent = Array.from(headers).filter(([name]) => isOwnServer || mayCrossOrigins(name));
  const isSafeToRedirect = /^(GET|HEAD)$/.test(method) && sent.every(([name]) => mayCrossOrigins(name));

  return {
    url: joinUrl(address, [...shownQuery, ...secretQuery]),
    shownUrl: joinUrl(address, shownQuery),
    content,
    init: {
      method,
      headers: sent,
      body: content?.data,
      credentials: draft.withCookies && isOwnServer ? 'include' : 'same-origin',
      redirect: isSafeToRedirect && data.successRedirects.length === 0 ? 'follow' : 'manual',
    },
  };
}
