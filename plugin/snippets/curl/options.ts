import { formatJson, formatText } from '../../json';
import { listExamplePairs, listExampleParts, type ExampleRequest } from '../example-request';
import type { Call, CallBody, Credential, Part, Value } from '../plan';
import { toJson } from '../values';

/** A page names a file for the reader to supply. A download holds sample content in its place. */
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

function printPart({ name, content, contentType }: Part, value: Value, files: FileSource): string {
  const field = name.replaceAll('=', '%3D');
  if (content === 'text') return `--form-string ${quote(`${field}=${formatText(toJson(value))}`)}`;
  // Between curl's own quotes, `@`, `<` and `;` are text.
  const protect = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  const source =
    value.kind !== 'file'
      ? protect(formatJson(toJson(value)))
      : files === 'named'
        ? `@${value.name}`
        : `${protect(value.sample)};filename=${value.name}`;
  return `--form ${quote(`${field}=${source};type=${contentType}`)}`;
}

function printBody(body: CallBody, files: FileSource): string[] {
  switch (body.kind) {
    case 'json':
      return [`--data ${quote(formatJson(toJson(body.value), '  ', '  '))}`];
    case 'form':
      return listExamplePairs(body.fields).map((pair) => `--data ${quote(pair)}`);
    case 'multipart':
      return listExampleParts(body.parts).map(({ part, value }) => printPart(part, value, files));
    default:
      return [
        body.kind === 'binary' && files === 'named'
          ? '--data-binary @file'
          : `--data-raw ${quote(body.sample)}`,
      ];
  }
}

/** The method, the headers and the body, an option a line. */
export function printOptions(
  { method, body }: Call,
  { headers }: ExampleRequest,
  credentials: string[],
  files: FileSource,
): string[] {
  const data = body ? printBody(body, files) : [];
  // With `--request`, curl would repeat the method after a redirect that asks for GET.
  const implied = method === (data.length > 0 ? 'POST' : 'GET');
  return [
    ...(implied
      ? []
      : [method === 'HEAD' ? '--head' : `--request ${/^\w+$/.test(method) ? method : quote(method)}`]),
    ...headers
      .filter(([name, value]) => name !== 'Accept' || value !== '*/*')
      // curl takes `Name:` as a wish to remove the header.
      .map(([name, value]) => `--header ${quote(value ? `${name}: ${value}` : `${name};`)}`),
    ...credentials,
    ...data,
  ];
}

export function printHeaderCredential({ name, prefix, variable, base64 }: Credential): string {
  return base64
    ? `--user "$${variable}"`
    : `--header ${joinWord(`${name}: ${prefix}`, { expand: `$${variable}` })}`;
}
