/** An earlier release gave some instances a flat type. A program that imports such a name must still compile. */
import { spellTypeName } from '../printing/names';
import type { SharedCode } from './files';
import { printType } from './models';

export function printFormerTypes({ client, names }: SharedCode): string[] {
  const taken = new Set([names.client, ...names.types.values()]);
  for (const { parameters } of names.calls.values()) taken.add(parameters);

  return client.api.instances.flatMap((instance) => {
    const name = instance.origin?.formerName && spellTypeName(instance.origin.formerName);
    if (!name || taken.has(name)) return [];
    // The client lacks the types that no operation uses.
    let isComplete = true;
    const nameType = (id: string): string => {
      isComplete &&= names.types.has(id);
      return names.types.get(id) ?? '';
    };
    const type = printType(instance, { definitions: client.definitions, nameType });
    if (!isComplete) return [];
    taken.add(name);
    return `export type ${name} = ${type};`;
  });
}
