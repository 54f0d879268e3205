import {
  encodeComponent,
  serializeHeader,
  serializePairs,
  serializePath,
  type TryItData,
} from '@theme/OpenApiInternals';
import type { Proof } from '../credentials/proofs';
import { Failure } from '../failure';
import { writeBody } from './body';
import { readEntry, type Draft } from './draft';

interface PreparedRequest {
  url: string;
  /** The URL without credentials. */
  shownUrl: string;
  init: RequestInit;
}

// A browser resolves these, encoded or not, and the request would reach another resource.
const DOT_SEGMENT = /(^|\/)(\.|%2e){1,2}(\/|$)/i;

function writePath({ path, parameters }: TryItData, draft: Draft): string {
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

/** `server` is absolute. Throws a `Failure` for what cannot be sent. */
export function buildRequest(
  data: TryItData,
  draft: Draft,
  server: string,
  proofs: Proof[],
): PreparedRequest {
  const { method } = data;
  if (/^(CONNECT|TRACE|TRACK)$/.test(method)) throw new Failure('method', method);

  const headers = new Headers({ Accept: data.accept });
  const query: string[] = [];
  data.parameters.forEach((parameter, index) => {
    const value = readEntry(parameter, draft.parameters[index]);
    if (value === undefined) return;
    if (parameter.in === 'query') query.push(...serializePairs(parameter, value));
    if (parameter.in === 'header') headers.set(parameter.name, serializeHeader(parameter, value));
  });

  const body = data.bodies[draft.body];
  const content = body && writeBody(body, draft.bodies[draft.body] ?? []);
  if (content) headers.set('Content-Type', content.type);

  const secretQuery: string[] = [];
  for (const { in: location, name, value } of proofs) {
    if (location === 'header') headers.set(name, value);
    else secretQuery.push(`${encodeComponent(name)}=${encodeComponent(value)}`);
  }

  const address = server + writePath(data, draft);
  const withQuery = (pairs: string[]): string =>
    pairs.length > 0 ? `${address}?${pairs.join('&')}` : address;
  return {
    url: withQuery([...query, ...secretQuery]),
    shownUrl: withQuery(query),
    init: {
      method,
      headers,
      body: content?.data,
      credentials: draft.withCookies ? 'include' : 'same-origin',
    },
  };
}
