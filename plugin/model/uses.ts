import type { Api, Operation } from './api';
import { listMemberTypes } from './graph';
import { flattenType } from './type-expression';
import type { Definition, Definitions, Type } from './types';

export interface Uses {
  operations: Operation[];
  definitions: Definition[];
}

/** The ids of the types that these name, directly or inside an inline object. */
function listNamed(types: Type[], definitions: Definitions): Set<string> {
  const ids = new Set<string>();
  const queue = [...types];
  for (const type of queue) {
    for (const part of flattenType(type)) {
      if (part.kind !== 'named' || ids.has(part.id)) continue;
      ids.add(part.id);
      const definition = definitions.get(part.id)!;
      if (definition.anonymous) listMemberTypes(definition).forEach((member) => queue.push(member));
      if (definition.instance) queue.push(definition.instance.type);
    }
  }
  return ids;
}

function listOperationTypes({ parameters, requestBody, responses, callbacks }: Operation): Type[] {
  const typed = [
    ...parameters,
    ...(requestBody?.bodies ?? []),
    ...responses.flatMap(({ headers, bodies }) => [...headers, ...bodies]),
  ];
  return [...typed.map(({ type }) => type), ...callbacks.flatMap(listOperationTypes)];
}

/** For each definition's id, the operations and the named types that use it. */
export function findUses({ operations, definitions }: Api): Map<string, Uses> {
  const uses = new Map<string, Uses>(
    [...definitions.keys()].map((id) => [id, { operations: [], definitions: [] }]),
  );
  for (const operation of operations) {
    for (const id of listNamed(listOperationTypes(operation), definitions))
      uses.get(id)!.operations.push(operation);
  }
  for (const definition of definitions.values()) {
    if (definition.anonymous) continue;
    const ids = listNamed(listMemberTypes(definition), definitions);
    if (definition.kind === 'object') definition.parents.forEach((id) => ids.add(id));
    for (const id of ids) if (id !== definition.id) uses.get(id)!.definitions.push(definition);
  }
  return uses;
}
