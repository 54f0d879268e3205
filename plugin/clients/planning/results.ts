import type { Body, Operation } from '../../model/api';
import { getFields, referTo, resolveAlias } from '../../model/graph';
import { getPayloadPath } from '../../model/layers';
import { findPageFields } from '../../model/paging/fields';
import { findFraming, listSuccessRedirects } from '../../model/wire/transport';
import { getTypeKey } from '../../model/type-expression';
import type { Definition, Definitions, NamedType, Type } from '../../model/types';
import { capitalize } from '../../words';
import { readMediaType } from './media-types';
import type { CallPaging, PayloadStep, Result } from '../plan';

/** Prefers a complete reply to a stream, which a client usually has to ask for. */
function chooseBody(bodies: Body[]): Body | undefined {
  // FastAPI lists JSON with an empty schema beside the media type that an operation really sends.
  const isPlaceholder = ({ format, type, generated }: Body): boolean =>
    format === 'json' && type.kind === 'any' && generated === true;
  const isRaw = (body: Body): boolean =>
    body.format === 'binary' || body.type.kind === 'scalar' || findFraming(body) !== undefined;
  const candidates =
    bodies[0] && isPlaceholder(bodies[0]) && bodies.some(isRaw) ? bodies.filter(isRaw) : bodies;
  return candidates.find((body) => !findFraming(body)) ?? candidates[0];
}

/** The preferred body of each success status, or `undefined` for a status with none. */
export function listSuccessBodies({ method, responses }: Operation): (Body | undefined)[] {
  return responses
    .filter(({ outcome }) => outcome === 'success')
    .map(({ status, bodies }) => (method === 'HEAD' || status === '204' ? undefined : chooseBody(bodies)));
}

function isJson(body: Body | undefined): body is Body {
  return body?.format === 'json' && !body.streamed;
}

/** One type for the JSON of all success statuses. Where they differ it holds a union, added to `definitions`. */
export function uniteSuccessTypes(
  operation: Operation,
  name: string,
  definitions: Map<string, Definition>,
): Type | undefined {
  const unite = (all: Type[]): Type | undefined => {
    const types = [...new Map(all.map((type) => [getTypeKey(type), type])).values()];
    const [first] = types;
    if (types.length <= 1) return first;
    const isSibling = (type: Type): type is NamedType =>
      type.kind === 'named' && first?.kind === 'named' && type.id === first.id && type.arguments.length === 1;
    if (types.every(isSibling)) {
      return {
        kind: 'named',
        id: types[0]!.id,
        arguments: [unite(types.flatMap((type) => type.arguments))!],
      };
    }
    const union: Definition = {
      kind: 'union',
      id: `${operation.slug} result`,
      name: `${capitalize(name)}Result`,
      anonymous: true,
      parameters: [],
      fields: [],
      variants: types.map((type) => ({ type, values: [] })),
      exclusive: false,
    };
    definitions.set(union.id, union);
    return referTo(union);
  };
  return unite(
    listSuccessBodies(operation)
      .filter(isJson)
      .map(({ type }) => type),
  );
}

/** The fields along a path, if each is one of an object. */
function planPayloadPath(root: Type, definitions: Definitions): PayloadStep[] {
  const path: PayloadStep[] = [];
  for (const name of getPayloadPath(root, definitions)) {
    const type = resolveAlias(path.at(-1)?.type ?? root, definitions);
    const owner = type.kind === 'named' ? definitions.get(type.id) : undefined;
    const field = getFields(type, definitions).find((it) => it.name === name);
    if (!field || owner?.kind !== 'object') return [];
    path.push({ ...field, owner });
  }
  return path;
}

export function planResult(operation: Operation, type: Type | undefined, definitions: Definitions): Result {
  const bodies = listSuccessBodies(operation);
  const present = bodies.filter((body) => body !== undefined);
  const redirects = listSuccessRedirects(operation);
  if (present.length === 0)
    return redirects.some((code) => code !== 304) ? { kind: 'text', location: true } : { kind: 'raw' };
  if (!type || !isJson(present[0]))
    return { kind: present.some(({ format }) => format === 'binary') ? 'binary' : 'text' };
  // Only a conditional request gets a 304.
  const isConditional = operation.parameters.some((it) => it.in === 'header' && /^if-/i.test(it.name));
  const optional =
    present.length < bodies.length ||
    redirects.some((code) => code === 302 || (code === 304 && isConditional));
  return { kind: 'json', type, optional, payloadPath: planPayloadPath(type, definitions) };
}

/** A server that honours `Accept` sends a problem only to a client that takes one. */
export function planAccept(operation: Operation, result: Result): string {
  const stated = readMediaType(listSuccessBodies(operation).find(Boolean)?.mediaType);
  const wanted = stated ?? (result.kind === 'json' ? 'application/json' : undefined);
  return wanted ? [...new Set([wanted, 'application/problem+json'])].join(', ') : '*/*';
}

export function planPaging(
  { paging }: Operation,
  result: Result,
  definitions: Definitions,
): CallPaging | undefined {
  const items =
    paging && result.kind === 'json'
      ? findPageFields(result.type, definitions, paging.itemsPath)?.items
      : undefined;
  return paging && items?.path.join() === paging.itemsPath.join()
    ? { ...paging, itemType: items.type.item }
    : undefined;
}
