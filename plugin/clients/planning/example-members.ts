import { getMember, isJsonObject, type Json } from '../../json';
import type { Operation } from '../../model/api';
import type { Definitions } from '../../model/types';
import type { Value } from '../plan';
import { readValue } from '../values';

/** The ids of the objects for which the example has a member that the value lacks a field for. */
function listOverfull(json: Json | undefined, value: Value, definitions: Definitions): string[] {
  const visit = (inner: Json | undefined, part: Value): string[] => listOverfull(inner, part, definitions);
  switch (value.kind) {
    case 'variant':
      return visit(json, value.value);
    case 'list':
    case 'tuple':
      return Array.isArray(json) ? value.items.flatMap((item, index) => visit(json[index], item)) : [];
    case 'map':
      return value.entries.flatMap(([key, member]) => visit(getMember(json, key), member));
    case 'object': {
      const definition = definitions.get(value.type.id)!;
      const names = definition.kind === 'object' ? definition.fields.map(({ name }) => name) : [];
      const hasMore = isJsonObject(json) && Object.keys(json).some((key) => !names.includes(key));
      const inner = value.members.flatMap(({ field, value: it }) => visit(getMember(json, field.name), it));
      return hasMore ? [definition.id, ...inner] : inner;
    }
    default:
      return [];
  }
}

/**
 * An object allows further members unless its schema forbids them. Where a request's example has some, the type gets a
 * place for them, so that typed code sends all that the page shows.
 */
export function admitExampleMembers(operations: Operation[], given: Definitions): Definitions {
  const definitions = new Map(given);
  for (const { requestBody } of operations) {
    const body = requestBody?.bodies[0];
    const example = body?.format === 'json' && !body.generated ? body.examples[0]?.value : undefined;
    if (!body || example === undefined) continue;
    for (const id of listOverfull(example, readValue(example, body.type, given), given)) {
      const definition = definitions.get(id)!;
      if (definition.kind === 'object' && !definition.closed && !definition.additional)
        definitions.set(id, { ...definition, additional: { kind: 'any' } });
    }
  }
  return definitions;
}
