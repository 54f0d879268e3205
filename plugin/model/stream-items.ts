/** Finds what each item of an event stream or of JSON Lines holds, which specs describe in several ways. */
import type { Body } from './api';
import { getFields, resolveAlias } from './graph';
import type { Definitions, Type } from './types';
import type { StreamFraming } from './wire/transport';

const EVENT_MEMBER = /^(data|event|id|retry|comment)$/;
// Spring's SseEmitter and ResponseBodyEmitter, which springdoc describes as if they were sent.
const EMITTER_MEMBER = /^timeout$/;

function hasOnly(type: Type, pattern: RegExp, definitions: Definitions): boolean {
  const fields = getFields(type, definitions);
  return fields.length > 0 && fields.every(({ name }) => pattern.test(name));
}

/** The type of each item's JSON. Before 3.2, a spec gives that type itself, or a list of it. */
export function findItemType(body: Body, framing: StreamFraming, definitions: Definitions): Type | undefined {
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
