import type { Definition } from '../../model/types';

/** Caches a printer of models, since one type can appear in hundreds of downloads. */
export function printOnce<Printed>(
  print: (definition: Definition) => Printed,
): (definition: Definition) => Printed {
  const printed = new Map<Definition, Printed>();
  return (definition) => {
    if (!printed.has(definition)) printed.set(definition, print(definition));
    return printed.get(definition)!;
  };
}
