import { formatText, isJsonObject, type Json } from '../../json';
import type { Operation, Parameter } from '../../model/api';
import { resolveAlias } from '../../model/graph';
import { encodeComponent, encodeHeaderText, listKeptCharacters } from '../../model/wire/serialize';
import type { Definitions, Type } from '../../model/types';
import type { Credential, Input } from '../plan';
import { readValue } from '../values';

export interface PlanningContext {
  definitions: Definitions;
  /** Gives an argument its identifier. */
  identify: (name: string) => string;
}

// OpenAPI says to ignore parameters with the first three names. HTTP libraries set the other headers themselves, and
// refuse a caller's.
const MANAGED_HEADER =
  /^(accept|content-type|authorization|accept-encoding|connection|content-length|cookie|expect|host|keep-alive|transfer-encoding|upgrade)$/i;

/** RFC 9110's `token`, which the name of a header, a cookie or a method must be. */
export function isHttpToken(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

export function findShape(type: Type, definitions: Definitions): Input['shape'] {
  const resolved = resolveAlias(type, definitions);
  if (resolved.kind === 'scalar') return 'scalar';
  if (resolved.kind === 'list' || resolved.kind === 'tuple') return 'list';
  const object = resolved.kind === 'named' && definitions.get(resolved.id)!.kind === 'object';
  return object || resolved.kind === 'map' ? 'object' : 'unknown';
}

function mapStrings(json: Json, change: (text: string) => string): Json {
  if (typeof json === 'string') return change(json);
  if (Array.isArray(json)) return json.map((item) => mapStrings(item, change));
  if (!isJsonObject(json)) return json;
  return Object.fromEntries(
    Object.entries(json).map(([key, member]) => [change(key), mapStrings(member, change)]),
  );
}

function chooseExample({ in: location, example, mediaType }: Parameter): Json {
  if (location === 'header' && !mediaType?.includes('json')) return mapStrings(example, encodeHeaderText);
  // An empty or dotted segment would lead to another resource, even when encoded.
  return location === 'path' && /^\.{0,2}$/.test(formatText(example ?? '')) ? 'example' : example;
}

function planParameter(parameter: Parameter, { definitions, identify }: PlanningContext): Input {
  const { name, description, type, style, explode, mediaType } = parameter;
  const required = parameter.required || parameter.in === 'path';
  const example = chooseExample(parameter);
  return {
    name,
    identifier: identify(name),
    description,
    type,
    required,
    value:
      required || (parameter.sent && example !== null) ? readValue(example, type, definitions) : undefined,
    in: parameter.in,
    style,
    explode,
    allowReserved: parameter.allowReserved,
    keep: listKeptCharacters(parameter, parameter.in),
    wholeQuery: parameter.wholeQuery,
    shape: mediaType?.includes('json') ? 'json' : findShape(type, definitions),
  };
}

/** Some specs tell operations apart by a query in the path, as in `/files?action=copy`. */
function listFixedQuery(query: string, declared: Parameter[]): Parameter[] {
  return [...new URLSearchParams(query)]
    .filter(([name]) => !declared.some((parameter) => parameter.in === 'query' && parameter.name === name))
    .map(([name, example]) => ({
      name,
      in: 'query',
      type: { kind: 'scalar', scalar: 'string' },
      example: declared.find((parameter) => `{${parameter.name}}` === example)?.example ?? example,
      required: true,
      sent: true,
      deprecated: false,
      style: 'form',
      explode: true,
      allowReserved: false,
    }));
}

/** Encodes what may not stand in a URL's path, and leaves what is encoded already. */
export function encodePathText(text: string): string {
  return text.replace(/%(?![0-9A-Fa-f]{2})|[^\w%/.~:@!$&()*+,;=-]+/g, encodeComponent);
}

export function planParameters(
  operation: Operation,
  credentials: Credential[],
  context: PlanningContext,
): { path: (string | Input)[]; parameters: Input[] } {
  // Springfox ends a path with a template for its query: `/pets{?name,tag}`.
  const [, template = '', query = ''] = /^((?:\{[^}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(
    operation.path.replace(/\{[?&][^}]*\}/g, ''),
  )!;
  const canSend = ({ name, in: location }: Parameter): boolean => {
    if (credentials.some((it) => it.in === location && it.name.toLowerCase() === name.toLowerCase()))
      return false;
    if (location === 'path') return template.includes(`{${name}}`);
    return location !== 'header' || (isHttpToken(name) && !MANAGED_HEADER.test(name));
  };
  const parameters = [...listFixedQuery(query, operation.parameters), ...operation.parameters]
    .filter(canSend)
    .map((parameter) => planParameter(parameter, context));
  const path = template
    .replace(/^\/?/, '/')
    .split(/(\{[^}]*\})/)
    .filter(Boolean)
    .map(
      (piece) =>
        parameters.find((it) => it.in === 'path' && `{${it.name}}` === piece) ?? encodePathText(piece),
    );
  return { path, parameters };
}
