import {
  encodeComponent,
  formatText,
  serializePairs,
  type Part,
  type RequestBody,
} from '@theme/OpenApiInternals';
import { readEntry, type Entry } from './draft';

interface Content {
  type: string;
  data: string | Blob;
}

function listParts(part: Part, entry: Entry): { parameters: string; type?: string; data: string | Blob }[] {
  const parameters = `name="${part.name}"`;
  if (typeof entry !== 'string') {
    return entry.map((file) => ({
      parameters: `${parameters}; filename="${file.name.replace(/["\r\n]/g, encodeComponent)}"`,
      type: file.type || part.contentType,
      data: file,
    }));
  }
  const value = readEntry(part, entry);
  if (value === undefined) return [];
  const texts = part.editor === 'lines' && Array.isArray(value) ? value.map(formatText) : [entry];
  return texts.map((data) => ({ parameters, type: part.contentType, data }));
}

// FormData can give a part a content type only by making it a file, which most servers then refuse as a JSON field.
function writeMultipart(parts: Part[], entries: Entry[]): Content {
  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const pieces = parts
    .flatMap((part, index) => listParts(part, entries[index] ?? ''))
    .flatMap(({ parameters, type, data }) => [
      `--${boundary}\r\nContent-Disposition: form-data; ${parameters}\r\n`,
      type ? `Content-Type: ${type}\r\n\r\n` : '\r\n',
      data,
      '\r\n',
    ]);
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    data: new Blob([...pieces, `--${boundary}--\r\n`]),
  };
}

/** JSON goes as it was typed, valid or not: a reader may want to see how the server takes a mistake. */
export function writeBody(body: RequestBody, entries: Entry[]): Content | undefined {
  if (body.kind === 'multipart') return writeMultipart(body.inputs, entries);
  if (body.kind === 'form') {
    const pairs = body.inputs.flatMap((field, index) => {
      const value = readEntry(field, entries[index]);
      return value === undefined ? [] : serializePairs(field, value);
    });
    return { type: body.contentType, data: pairs.join('&') };
  }
  const [entry] = entries;
  const data = typeof entry === 'string' ? entry : entry?.[0];
  return data ? { type: body.contentType, data } : undefined;
}
