import { formatText, getMember, isJsonObject, type Json } from '../json';
import type { PartEncoding } from '../load/document';
import type { Body, Operation } from '../model/api';
import { createExample } from '../model/examples';
import { getFields, resolveAlias } from '../model/graph';
import { encodeComponent } from '../model/serialize';
import type { Field } from '../model/types';
import { findShape, type Planning } from './inputs';
import type { Argument, CallBody, Input, Part } from './plan';
import { isFile, readValue, SAMPLE_CONTENT } from './values';

const DEFAULT_MEDIA_TYPES = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  text: 'text/plain',
  binary: 'application/octet-stream',
};

/** The first of a list of media types, unless it is a range or malformed. */
export function readMediaType(text: string | undefined): string | undefined {
  const first = text?.split(',')[0]!.trim() ?? '';
  return /^[\w.+-]+\/[\w.+-]+( ?; ?[\w.+-]+=[\w.+-]+)*$/.test(first) ? first : undefined;
}

/** A form's fields. Those of a union are its example's variant's, and those of a map its example's keys. */
function listFormFields({ type }: Body, example: Json, { definitions }: Planning): Field[] {
  const value = readValue(example, type, definitions);
  const fields = getFields(value.kind === 'variant' ? value.value.declared : type, definitions);
  if (fields.length > 0 || !isJsonObject(example)) return fields.filter((field) => !field.readOnly);
  const resolved = resolveAlias(type, definitions);
  return Object.keys(example).map((name) => ({
    name,
    type: resolved.kind === 'map' ? resolved.value : { kind: 'any' },
    required: false,
  }));
}

function planArgument(
  field: Field,
  example: Json,
  files: boolean,
  { definitions, identify }: Planning,
): Argument {
  const { name, type, required } = field;
  const json =
    getMember(example, name) ??
    (required ? createExample(type, { definitions, direction: 'request' }, name) : undefined);
  const value = json === undefined ? undefined : readValue(json, type, definitions, files);
  return { name, identifier: identify(name), description: type.description, type, required, value };
}

function planField(argument: Argument, encoding: PartEncoding | undefined, { definitions }: Planning): Input {
  const { style = 'form', explode = style === 'form', contentType } = encoding ?? {};
  const shape = findShape(argument.type, definitions);
  // With no style or explode of its own, a field is written by its content type, and an object's is JSON.
  const styled = encoding?.style !== undefined || encoding?.explode !== undefined;
  const json = !styled && (contentType?.includes('json') ?? shape === 'object');
  return { ...argument, in: 'form', style, explode, allowReserved: false, shape: json ? 'json' : shape };
}

function planPart(argument: Argument, encoding: PartEncoding | undefined, { definitions }: Planning): Part {
  const stated = readMediaType(encoding?.contentType)?.replace(/ ?;.*/, '');
  const type = resolveAlias(argument.type, definitions);
  const item = type.kind === 'list' ? resolveAlias(type.item, definitions) : type;
  // These would end the part's header. Browsers encode them so.
  const part = {
    ...argument,
    name: argument.name.replace(/["\\\p{Cc}]/gu, encodeComponent),
    repeated: type.kind === 'list',
  };
  if (isFile(item)) return { ...part, content: 'file', contentType: stated ?? DEFAULT_MEDIA_TYPES.binary };
  if (item.kind === 'scalar' && !stated?.includes('json')) return { ...part, content: 'text' };
  // Spring reads a list of objects from one part.
  return {
    ...part,
    content: 'json',
    repeated: false,
    contentType: stated?.includes('json') ? stated : DEFAULT_MEDIA_TYPES.json,
  };
}

export function planBody({ method, requestBody }: Operation, planning: Planning): CallBody | undefined {
  const body = requestBody?.bodies[0];
  // OpenAPI 3.0 has a body ignored for these methods, and `fetch` refuses one.
  if (!requestBody || !body || method === 'GET' || method === 'HEAD') return undefined;

  const { format: kind, type } = body;
  const { required } = requestBody;
  const example = body.examples[0]?.value ?? null;
  const stated = readMediaType(body.mediaType);
  // Raw bytes have no boundary to put in a multipart type.
  const contentType = stated && !stated.startsWith('multipart/') ? stated : DEFAULT_MEDIA_TYPES[kind];
  const planMembers = <Member>(
    plan: (argument: Argument, encoding: PartEncoding | undefined, planning: Planning) => Member,
  ): Member[] =>
    listFormFields(body, example, planning).map((field) => {
      const encoding = body.encoding.find(({ property }) => property === field.name);
      return plan(planArgument(field, example, kind === 'multipart', planning), encoding, planning);
    });

  switch (kind) {
    case 'json':
      return { kind, contentType, required, type, value: readValue(example, type, planning.definitions) };
    case 'form':
      return { kind, contentType, required, fields: planMembers(planField) };
    case 'multipart':
      return { kind, contentType, required, parts: planMembers(planPart) };
    case 'text':
      return {
        kind,
        contentType,
        required,
        sample: formatText(example ?? '').replace(/\p{Surrogate}|\0/gu, '\uFFFD'),
      };
    case 'binary':
      return { kind, contentType, required, sample: SAMPLE_CONTENT };
  }
}
