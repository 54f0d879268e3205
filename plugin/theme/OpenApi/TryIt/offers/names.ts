/** Gives an id one key wherever it stands: `id` in an `Order`, `{id}` after `/orders`, and `order_id` all have the same. */
import { splitWords } from '@theme/OpenApiInternals';

const ID_WORD = /^(id|uid|uuid|guid|slug|sku|no)$/;
/** Words of a path or a type's name that name no resource. */
const FILLER =
  /^(add|all|by|create|created|del|delete|details?|dto|edit|find|full|get|id|info|insert|json|list|model|new|page|query|read|remove|resource|response|result|save|search|summary|update|v\d+|view|vo)$/;

const listWords = (name: string): string[] => splitWords(name).map((word) => word.toLowerCase());

/** The same for a word and its plural: category and categories, status and statuses. */
const toStem = (word: string): string => word.replace(/(?!^)[eisy]+$/, '');

/** The resource that a path or a type's name ends in. */
export function findResourceName(text: string): string {
  const names = text.split('/').map((segment) => listWords(segment).filter((word) => !FILLER.test(word)));
  return (
    names
      .findLast((words) => words.length > 0)
      ?.map(toStem)
      .join('') ?? ''
  );
}

/** `undefined` if the name is no id's. */
export function toIdKey(name: string, resource: string): string | undefined {
  const words = listWords(name);
  const last = words.pop() ?? '';
  return ID_WORD.test(last) ? `${words.map(toStem).join('') || resource} ${last}` : undefined;
}
