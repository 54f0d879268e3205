import { formatJson, formatText } from '../../json';
import { listIndexed } from '../../model/wire/serialize';
import { REDIRECTS } from '../../model/wire/transport';
import { listExamplePairs, listExampleParts, type ExampleRequest } from './example-request';
import { DEFAULT_MEDIA_TYPES } from '../planning/media-types';
import type { Call, CallBody, Credential, Part, Value } from '../plan';
import { toJson } from '../values';

/**
 * Where an upload's content comes from: the page names a file for the reader to supply, and a download has sample
 * content inline.
 */
type FileSource = 'named' | 'inline';

/** Nothing is special between single quotes. No argument can hold a NUL. */
export function quote(text: string): string {
  return `'${text.replaceAll('\0', '').replaceAll("'", `'\\''`)}'`;
}

/** One word of the shell, from text and from what the shell is to expand. */
export function joinWord(...pieces: (string | { expand: string })[]): string {
  if (pieces.every((piece) => typeof piece === 'string')) return quote(pieces.join(''));
  const written = pieces.map((piece) => {
    if (typeof piece !== 'string') return piece.expand;
    return /["$`\\!]/.test(piece) ? `"${quote(piece)}"` : piece;
  });
  return `"${written.join('')}"`;
}

function printParts({ name, content, contentType }: Part, value: Value, files: FileSource): string[] {
  const nameField = (text: string): string => text.replaceAll('=', '%3D');
  if (!contentType || content === 'indexed') {
    const texts = content === 'indexed' ? listIndexed(name, toJson(value)) : [[name, toJson(value)] as const];
    return texts.map(([key, json]) => `--form-string ${quote(`${nameField(key)}=${formatText(json)}`)}`);
  }
  // Between curl's own quotes, `@`, `<` and `;` are text.
  const protect = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  const source =
    value.kind !== 'file'
      ? protect((content === 'text' ? formatText : formatJson)(toJson(value)))
      : files === 'named'
        ? `@${value.name}`
        : `${protect(value.sample)};filename=${value.name}`;
  return [`--form ${quote(`${nameField(name)}=${source};type=${contentType}`)}`];
}

function printBody(body: CallBody, files: FileSource): string[] {
  switch (body.kind) {
    case 'json':
      return [`--data ${quote(formatJson(toJson(body.value), '  ', '  '))}`];
    case 'form':
      return listExamplePairs(body.fields).map((pair) => `--data ${quote(pair)}`);
    case 'multipart':
      return listExampleParts(body.parts).flatMap(({ part, value }) => printParts(part, value, files));
    default:
      return [
        body.kind === 'binary' && files === 'named'
          ? '--data-binary @file'
          : `--data-raw ${quote(body.sample)}`,
      ];
  }
}

// curl reads `Name:` as "remove this header", so an empty value is written `Name;`.
function printHeader([name, value]: [string, string]): string {
  return `--header ${quote(value ? `${name}: ${value}` : `${name};`)}`;
}

/** A request's options, grouped by what a redirect does to them. `body` has its `Content-Type`. */
export function listOptions(
  { method, body }: Call,
  { headers }: ExampleRequest,
  files: FileSource,
): Record<'method' | 'publicHeaders' | 'privateHeaders' | 'body', string[]> {
  const data = body ? printBody(body, files) : [];
  const implied = method === (data.length > 0 ? 'POST' : 'GET');
  const sent = headers.filter(
    ([name, value]) => name !== 'Content-Type' && (name !== 'Accept' || value !== '*/*'),
  );
  const isPublic = ([name]: [string, string]): boolean =>
    REDIRECTS.crossOriginHeaders.some((it) => it.toLowerCase() === name.toLowerCase());
  // curl adds the boundary to a multipart type, and gives `form-data` itself.
  const typed = body && body.contentType !== DEFAULT_MEDIA_TYPES.multipart;
  return {
    method: implied
      ? []
      : [method === 'HEAD' ? '--head' : `--request ${/^\w+$/.test(method) ? method : quote(method)}`],
    publicHeaders: sent.filter(isPublic).map(printHeader),
    privateHeaders: sent.filter((header) => !isPublic(header)).map(printHeader),
    body: [...(typed ? [printHeader(['Content-Type', body.contentType])] : []), ...data],
  };
}

export const DIGEST = '--digest --user "$API_TOKEN"';

export function printHeaderCredential({ name, prefix, variable, base64 }: Credential): string {
  return base64
    ? `--user "$${variable}"`
    : `--header ${joinWord(`${name}: ${prefix}`, { expand: `$${variable}` })}`;
}
