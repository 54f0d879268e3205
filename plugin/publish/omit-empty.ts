/** Page data leaves out a list that is empty. */
export function omitEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
