/** An action that is there to hide something and finds nothing is an error: the part may only have been renamed. */
import { isJsonObject, type Json } from '../../json';
import { containsMark, createMarkTest, MARKS } from '../audience/marks';
import { Refusal } from '../limits';
import type { SourceFile } from '../parse/source';
import { getAt, joinPointer } from '../tree/pointer';
import { readActions, type Action } from './actions';

const hidesFromSomeone = createMarkTest({});

function isHiding(action: Action): boolean {
  if (action.kind !== 'update') return action.kind === 'remove';
  const mark = action.target.names?.at(-1)?.find((name) => MARKS.includes(name));
  return containsMark(mark ? { [mark]: action.value } : action.value, hidesFromSomeone);
}

/** The keys of each object that has nothing but marks, which an update would add if it is not there. */
function listMarkedKeys(value: Json, keys: string[] = []): string[][] {
  if (!isJsonObject(value)) return [];
  if (hidesFromSomeone(value) && Object.keys(value).every((key) => MARKS.includes(key))) return [keys];
  return Object.entries(value).flatMap(([key, member]) => listMarkedKeys(member, [...keys, key]));
}

/** What an action would hide by name and cannot find. A wildcard or a filter may match nothing. */
export function findMissedPlace(action: Action, targets: string[][], root: Json): string | undefined {
  const { names } = action.target;
  if (!names || !isHiding(action)) return undefined;
  if (targets.length === 0) return `The target ${action.path}`;
  const isMatched = (name: string, depth: number): boolean =>
    /^-\d/.test(name) || targets.some((keys) => keys[depth] === name);
  const [name] = names.flatMap((choices, depth) => choices.filter((it) => !isMatched(it, depth)));
  if (name !== undefined) return `"${name}" in the target`;

  const marked = action.kind === 'update' ? listMarkedKeys(action.value) : [];
  const absent = targets
    .filter((keys) => isJsonObject(getAt(root, keys)))
    .flatMap((keys) => marked.map((inner) => [...keys, ...inner]))
    .find((keys) => getAt(root, keys) === undefined);
  return absent && `${joinPointer(absent)} in the update`;
}

export function wouldHideIn(overlay: SourceFile, roots: Json[]): boolean {
  try {
    const actions = readActions(overlay).filter(isHiding);
    return actions.some(({ target }) => roots.some((root) => target(root).length > 0));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
