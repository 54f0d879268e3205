import type { Body, Operation } from '../../model/api';
import { getFields, resolveAlias } from '../../model/graph';
import { findFraming, type StreamFraming } from '../../model/wire/transport';
import type { Definitions, Type } from '../../model/types';
import { readMediaType } from './media-types';
import type { Stream } from '../plan';

const EVENT_MEMBER = /^(data|event|id|retry|comment)$/;
// Spring's SseEmitter and ResponseBodyEmitter, which springdoc describes as if they were sent.
const EMITTER_MEMBER = /^timeout$/;

function hasOnly(type: Type, pattern: RegExp, definitions: Definitions): boolean {
  const fields = getFields(type, definitions);
  return fields.length > 0 && fields.every(({ name }) => pattern.test(name));
}

/** The type of each item's JSON. Before 3.2, a spec gives that type itself, or a list of it. */
function findItemType(body: Body, framing: StreamFraming, definitions: Definitions): Type | undefined {
  const whole = resolveAlias(body.type, definitions);
  let item = !body.streamed && whole.kind === 'list' ? whole.item : body.type;
  const data = getFields(item, definitions).find(({ name }) => name === 'data');
  // 3.2 describes the whole event, as Spring's ServerSentEvent does.
  if (framing === 'events' && (body.streamed ? data : data && hasOnly(item, EVENT_MEMBER, definitions)))
    item = data!.type;

  const resolved = resolveAlias(item, definitions);
  const isText = resolved.kind === 'scalar' && resolved.scalar === 'string';
  if (isText && resolved.content) return resolved.content;
  const isUnknown = isText || resolved.kind === 'any' || hasOnly(item, EMITTER_MEMBER, definitions);
  if (framing === 'lines') return isUnknown ? { kind: 'any' } : item;
  // Events of several shapes each describe the whole event, and their data need not be JSON.
  const union = resolved.kind === 'named' ? definitions.get(resolved.id) : undefined;
  const isEventUnion =
    union?.kind === 'union' && union.variants.every(({ type }) => hasOnly(type, EVENT_MEMBER, definitions));
  return isUnknown || isEventUnion ? undefined : item;
}

/** `preferred` is the body that the call's result comes from. */
export function planStream(
  { method, responses }: Operation,
  preferred: Body | undefined,
  definitions: Definitions,
): Stream | undefined {
  const bodies = responses.flatMap((response) => (response.outcome === 'success' ? response.bodies : []));
  const body = [...(preferred ? [preferred] : []), ...bodies].find(findFraming);
  if (!body || method === 'HEAD') return undefined;
  const framing = findFraming(body)!;
  return {
    framing,
    itemType: findItemType(body, framing, definitions),
    accept: `${readMediaType(body.mediaType) ?? '*/*'}, application/problem+json`,
    isMain: body === preferred,
  };
}
