import {
  encodeComponent,
  formatText,
  listIndexed,
  serializePairs,
  type PartInput,
  type RequestBody,
} from '@theme/OpenApiInternals';
import { readEntry, type InputValue } from './draft';
import { fillPasswords } from './passwords';

interface FilledPart {
  name: string;
  type?: string;
  data: string | File;
}

export interface WrittenBody {
  type: string;
  data: string | Blob;
  parts?: FilledPart[];
}

function listParts(part: PartInput, entry: InputValue): FilledPart[] {
  const { name, contentType } = part;
  if (typeof entry !== 'string')
    return entry.map((file) => ({ name, type: file.type || contentType, data: file }));
  const value = readEntry(part, entry);
  if (value === undefined) return [];
  if (part.indexed) return listIndexed(name, value).map(([key, it]) => ({ name: key, data: formatText(it) }));
  const texts = part.editor === 'lines' && Array.isArray(value) ? value.map(formatText) : [entry];
  return texts.map((data) => ({ name, type: contentType, data }));
}

// FormData can give a part a content type only by making it a file, which most servers then refuse as a JSON field.
function writeMultipart(contentType: string, parts: FilledPart[]): WrittenBody {
  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const pieces = parts.flatMap(({ name, type, data }) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`,
    typeof data === 'string' ? '\r\n' : `; filename="${data.name.replace(/["\r\n]/g, encodeComponent)}"\r\n`,
    type ? `Content-Type: ${type}\r\n\r\n` : '\r\n',
    data,
    '\r\n',
  ]);
  return {
    type: `${contentType}; boundary=${boundary}`,
    data: new Blob([...pieces, `--${boundary}--\r\n`]),
    parts,
  };
}

/** A file goes under its own type if the operation takes that, by name or in a range. */
function findFileType({ type }: File, chosen: RequestBody, bodies: RequestBody[]): string {
  const ranges = [type, type.replace(/\/.*/, '/*'), '*/*'];
  const isTaken = bodies.some(
    (body) =>
      body.kind === 'binary' &&
      body.accepted.split(',').some((it) => ranges.includes(it.trim().toLowerCase())),
  );
  return type && isTaken ? type : chosen.contentType;
}

/**
 * `body` is one of the operation's `bodies`. JSON goes as it was typed, valid or not: a reader may want to see how the
 * server takes a mistake.
 */
export function writeBody(
  body: RequestBody,
  entries: InputValue[],
  bodies: RequestBody[],
): WrittenBody | undefined {
  if (body.kind === 'multipart') {
    return writeMultipart(
      body.contentType,
      body.inputs.flatMap((part, index) => listParts(part, entries[index] ?? '')),
    );
  }
  if (body.kind === 'form') {
    const pairs = body.inputs.flatMap((field, index) => {
      const value = readEntry(field, entries[index]);
      return value === undefined ? [] : serializePairs(field, value);
    });
    return { type: body.contentType, data: pairs.join('&') };
  }
  if (body.kind === 'binary') {
    const [file] = entries[0] as File[];
    return file && { type: findFileType(file, body, bodies), data: file };
  }
  const data = fillPasswords(entries as string[], body.passwords);
  return data ? { type: body.contentType, data } : undefined;
}
