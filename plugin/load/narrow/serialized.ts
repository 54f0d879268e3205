/** Reads 3.2's `serializedValue` back into data, for client code and "Try it", which serialize values themselves. */
import { isJsonObject, parseJson, type Json, type JsonObject } from '../../json';
import type { Parameter, ParameterStyle, PartEncoding, Schema } from '../document';
import { setMember } from '../tree/collections';
import { decodePercents } from '../tree/pointer';

type ParameterFormat = Pick<Parameter, 'name' | 'in' | 'style' | 'explode' | 'mediaType' | 'wholeQuery'>;

/** Follows a schema's `$ref`. */
export type ResolveReference = (schema: Schema | undefined) => Schema | undefined;

type NameAndValue = [name: string, value: string];

const DELIMITERS: Partial<Record<ParameterStyle, RegExp>> = {
  spaceDelimited: /%20|[ +]/,
  pipeDelimited: /%7C|\|/i,
};

function splitPairs(text: string, separator: RegExp | string): NameAndValue[] {
  return text
    .split(separator)
    .filter(Boolean)
    .map((pair) => [decodePercents(pair.split('=')[0]!), pair.replace(/^[^=]*=?/, '')]);
}

function toScalar(text: string, schema: Schema | undefined): Json {
  const isText = !schema?.types?.length || schema.types.includes('string');
  return isText ? text : (parseJson(text) ?? text);
}

/** `page[size]=10` is `{ page: { size: '10' } }`. */
function nestPairs(pairs: NameAndValue[]): JsonObject {
  const root: JsonObject = {};
  for (const [name, value] of pairs) {
    const keys = name.split(/[[\]]+/).filter(Boolean);
    let object = root;
    for (const key of keys.slice(0, -1)) {
      if (!Object.hasOwn(object, key) || !isJsonObject(object[key])) setMember(object, key, {});
      object = object[key] as JsonObject;
    }
    setMember(object, keys.at(-1) ?? '', decodePercents(value));
  }
  return root;
}

function convertMembers(value: Json, schema: Schema | undefined, resolve: ResolveReference): Json {
  if (!isJsonObject(value)) return typeof value === 'string' ? toScalar(value, schema) : value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      convertMembers(member, resolve(schema?.properties?.get(key)), resolve),
    ]),
  );
}

export function decodeParameter(
  text: string,
  parameter: ParameterFormat,
  written: Schema | undefined,
  resolve: ResolveReference,
): Json {
  const { name, style, explode, mediaType } = parameter;
  const schema = resolve(written);
  const isEncoded = parameter.in !== 'header' && style !== 'cookie';
  const decode = (piece: string): string =>
    isEncoded ? decodePercents(parameter.in === 'query' ? piece.replaceAll('+', ' ') : piece) : piece;
  const hasName = style !== 'simple' && style !== 'label' && !parameter.wholeQuery && text.includes('=');
  const pairs: NameAndValue[] = hasName
    ? splitPairs(text.replace(/^\?/, ''), parameter.in === 'query' ? '&' : /; ?|&/)
    : [[name, style === 'label' ? text.replace(/^\./, '') : text]];
  const whole = pairs[0]?.[1] ?? '';

  if (mediaType) return (mediaType.includes('json') ? parseJson(decode(whole)) : undefined) ?? decode(whole);
  if (style === 'deepObject')
    return convertMembers(Object.values(nestPairs(pairs))[0] ?? {}, schema, resolve);
  const delimiter = DELIMITERS[style] ?? (style === 'label' && explode ? '.' : ',');
  const pieces = hasName && explode ? pairs.map(([, value]) => value) : whole.split(delimiter);
  if (schema?.items || schema?.types?.includes('array'))
    return pieces.map((piece) => toScalar(decode(piece), resolve(schema.items)));
  if (!schema?.properties && !schema?.types?.includes('object')) return toScalar(decode(whole), schema);

  const alternating = pieces.flatMap((key, at): NameAndValue[] =>
    at % 2 ? [] : [[decode(key), pieces[at + 1] ?? '']],
  );
  const members = !explode ? alternating : hasName ? pairs : splitPairs(whole, delimiter);
  return Object.fromEntries(
    members.map(([key, value]) => [key, toScalar(decode(value), resolve(schema.properties?.get(key)))]),
  );
}

/** An `application/x-www-form-urlencoded` body or query string. */
export function decodeForm(
  text: string,
  schema: Schema | undefined,
  encodings: PartEncoding[],
  resolve: ResolveReference,
): Json {
  const pairs = text.trim().split('&').filter(Boolean);
  const getName = (pair: string): string => decodePercents(pair.split('=')[0]!).replace(/\[.*/s, '');
  return Object.fromEntries(
    [...new Set(pairs.map(getName))].map((name) => {
      const member = resolve(resolve(schema)?.properties?.get(name));
      const own = pairs.filter((pair) => getName(pair) === name).join('&');
      const parameter = { name, in: 'query' as const, ...toFormStyle(member, encodings, name) };
      return [name, decodeParameter(own, parameter, member, resolve)];
    }),
  );
}

/** How a form writes a member. With no style stated it goes by its content type, which for an object is JSON. */
export function toFormStyle(
  member: Schema | undefined,
  encodings: PartEncoding[],
  name: string,
): FormStyle & Pick<Parameter, 'mediaType'> {
  const encoding = encodings.find((it) => it.property === name);
  const { isStated, ...style } = readFormStyle(encoding);
  const isObject = member?.properties !== undefined || member?.types?.includes('object');
  const mediaType = encoding?.contentType ?? (isObject ? 'application/json' : undefined);
  return { ...style, ...(!isStated && mediaType?.includes('json') && { mediaType }) };
}

type FormStyle = Pick<Parameter, 'style' | 'explode' | 'allowReserved'>;

/** With the defaults filled in. */
export function readFormStyle(stated: Partial<FormStyle> = {}): FormStyle & { isStated: boolean } {
  const { style = 'form', explode = style === 'form', allowReserved = false } = stated;
  return {
    style,
    explode,
    allowReserved,
    isStated: (stated.style ?? stated.explode ?? stated.allowReserved) !== undefined,
  };
}
