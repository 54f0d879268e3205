/** Reads an OpenAPI Overlay document. Whatever is unclear is an error, since the overlay may be there to hide something. */
import { formatText, getMember, isJsonObject, type Json } from '../../json';
import { Refusal } from '../limits';
import type { SourceFile } from '../parse/source';
import { compileQuery, type Query } from './jsonpath';

export type Action = {
  target: Query;
  path: string;
  /** Where it stands in the overlay. */ keys: string[];
} & ({ kind: 'remove' } | { kind: 'update'; value: Json } | { kind: 'copy'; from: Query } | { kind: 'none' });

const MEMBERS = ['target', 'description', 'update', 'copy', 'remove'];

function readAction(action: Json, keys: string[], { locate }: SourceFile): Action {
  const refuse = (key: string, message: string, remedy?: string): Refusal =>
    new Refusal(locate([...keys, key]), message, remedy);
  function readQuery(key: string): Query {
    const path = getMember(action, key);
    if (typeof path === 'string') return compileQuery(path.trim(), () => locate([...keys, key]));
    throw refuse(key, `The action's "${key}" must be a JSONPath, such as $.info.`);
  }

  const target = readQuery('target');
  const members = isJsonObject(action) ? action : {};
  const unknown = Object.keys(members).find((key) => !MEMBERS.includes(key) && !key.startsWith('x-'));
  if (unknown)
    throw refuse(unknown, `An action has no member "${unknown}".`, `Use one of: ${MEMBERS.join(', ')}.`);

  const { update, copy, remove = false } = members;
  const common = { target, keys, path: String(members.target) };
  if (typeof remove !== 'boolean') throw refuse('remove', '"remove" must be true or false.');
  if (remove) return { ...common, kind: 'remove' };
  if (update !== undefined && copy !== undefined)
    throw refuse('copy', 'The action has both "update" and "copy".', 'Make it two actions.');
  if (copy !== undefined) return { ...common, kind: 'copy', from: readQuery('copy') };
  return update === undefined ? { ...common, kind: 'none' } : { ...common, kind: 'update', value: update };
}

/** Throws a `Refusal` at the first mistake. */
export function readActions(overlay: SourceFile): Action[] {
  const { root, file, locate } = overlay;
  const version = getMember(root, 'overlay');
  if (version === undefined) {
    const message = 'This is not an overlay: it has no "overlay" version at the top.';
    throw new Refusal({ file, line: 1 }, message, 'Add one, such as "overlay: 1.1.0".');
  }
  if (!/^1($|\.[01](?!\d))/.test(formatText(version))) {
    const message = `The version "overlay: ${formatText(version).slice(0, 40)}" is not supported.`;
    throw new Refusal(locate(['overlay']), message, 'Overlay 1.0 and 1.1 are supported.');
  }
  const actions = getMember(root, 'actions');
  if (!Array.isArray(actions))
    throw new Refusal({ line: 1, ...locate(['actions']) }, 'An overlay must have a list of "actions".');
  return actions.map((action, index) => readAction(action, ['actions', String(index)], overlay));
}
