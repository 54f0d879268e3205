/** Chooses the support code that a file needs: what its own code names, and what that names in turn. */

/** Top-level declarations, and the names that they use. */
export interface Block {
  text: string;
  names: ReadonlySet<string>;
}

export function listUsedNames(blocks: Block[]): Set<string> {
  return new Set(blocks.flatMap(({ names }) => [...names]));
}

/** `support` goes from the name that each block declares to the block. The result keeps its order. */
export function selectSupport<Item extends Block>(
  support: ReadonlyMap<string, Item>,
  used: Iterable<string>,
): Item[] {
  const names = new Set(used);
  for (const name of names) support.get(name)?.names.forEach((next) => names.add(next));
  return [...support].filter(([name]) => names.has(name)).map(([, block]) => block);
}
