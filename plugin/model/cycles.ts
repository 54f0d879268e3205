import { listMemberTypes } from './graph';
import { flattenType } from './type-expression';
import type { Definitions } from './types';

/**
 * Maps each definition's id to a value that all members of its reference cycle share (its strongly connected
 * component). Kosaraju's algorithm, without recursion.
 */
export function findCycles(definitions: Definitions): Map<string, string> {
  const targets = new Map<string, string[]>();
  const sources = new Map<string, string[]>([...definitions.keys()].map((id) => [id, []]));
  for (const [id, definition] of definitions) {
    const ids = listMemberTypes(definition)
      .flatMap(flattenType)
      .flatMap((type) => (type.kind === 'named' ? type.id : []));
    targets.set(id, ids);
    for (const target of ids) sources.get(target)!.push(id);
  }

  const finished: string[] = [];
  const entered = new Set<string>();
  const stack = [...definitions.keys()].map((id) => ({ id, leaving: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.leaving) finished.push(top.id);
    if (entered.has(top.id)) continue;
    entered.add(top.id);
    stack.push({ id: top.id, leaving: true });
    for (const id of targets.get(top.id)!) stack.push({ id, leaving: false });
  }

  const cycles = new Map<string, string>();
  for (const root of finished.reverse()) {
    const members = [root];
    for (const id of members) {
      if (cycles.has(id)) continue;
      cycles.set(id, root);
      for (const source of sources.get(id)!) members.push(source);
    }
  }
  return cycles;
}
