/** An earlier release gave some instances a flat type. A program that imports such a name must still compile. */
import { flattenType } from '../../model/type-expression';
import { spellTypeName } from '../printing/names';
import { createContext, type SharedCode } from './files';
import { printType } from './models';

export function printFormerTypes(shared: SharedCode): string[] {
  const { client, names } = shared;
  const context = createContext(shared);
  const taken = new Set([names.client, ...names.types.values()]);
  for (const { parameters } of names.calls.values()) taken.add(parameters);

  return client.api.instances.flatMap((instance) => {
    const name = instance.origin?.formerName && spellTypeName(instance.origin.formerName);
    if (!name || taken.has(name)) return [];
    // The client lacks the types that no operation uses.
    if (flattenType(instance).some((part) => part.kind === 'named' && !names.types.has(part.id))) return [];
    taken.add(name);
    return `export type ${name} = ${printType(instance, context)};`;
  });
}
