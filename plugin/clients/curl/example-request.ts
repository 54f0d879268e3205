/** A call with its example values written out, for code that shows one request and takes no arguments. */
import {
  serializeHeader,
  serializePairs,
  serializePath,
  type Serialization,
} from '../../model/wire/serialize';
import type { Call, Credential, Input, Part, Value } from '../plan';
import { toJson } from '../values';
import { getMainAccept } from '../printing/calls';

export interface ExampleRequest {
  path: string;
  /** Encoded `name=value` pairs. */
  query: string[];
  cookies: string[];
  /** With `Accept`, and with `Content-Type` unless that needs a boundary. */
  headers: [name: string, value: string][];
}

function toSerialization(input: Input): Serialization {
  return input.shape === 'json' ? { ...input, mediaType: 'application/json' } : input;
}

export function listExamplePairs(inputs: Input[]): string[] {
  return inputs.flatMap((input) =>
    input.value ? serializePairs(toSerialization(input), toJson(input.value)) : [],
  );
}

/** One entry for each part that is sent. */
export function listExampleParts(parts: Part[]): { part: Part; value: Value }[] {
  return parts.flatMap((part) => {
    const values = part.repeated && part.value?.kind === 'list' ? part.value.items : [part.value];
    return values.flatMap((value) => (value && value.kind !== 'null' ? [{ part, value }] : []));
  });
}

export function writeExampleRequest(call: Call): ExampleRequest {
  const { path, parameters, body } = call;
  const listSent = (location: Input['in']): Input[] =>
    parameters.filter((input) => input.in === location && input.value);
  const headers: ExampleRequest['headers'] = [['Accept', getMainAccept(call)]];
  if (body && body.kind !== 'multipart') headers.push(['Content-Type', body.contentType]);
  for (const input of listSent('header')) {
    headers.push([input.name, serializeHeader(toSerialization(input), toJson(input.value!))]);
  }
  return {
    path: path
      .map((piece) =>
        typeof piece === 'string' ? piece : serializePath(toSerialization(piece), toJson(piece.value!)),
      )
      .join(''),
    query: listExamplePairs(listSent('query')),
    cookies: listExamplePairs(listSent('cookie')),
    headers,
  };
}

/** The credentials that a page shows: not the token that a download offers where the spec asks for none. */
export function listStatedCredentials({ operation, credentials }: Call): Credential[] {
  const { security, parameters } = operation;
  return security.flat().length > 0 || parameters.some(({ name }) => /^authorization$/i.test(name))
    ? credentials.filter(({ alternative }) => !alternative)
    : [];
}
