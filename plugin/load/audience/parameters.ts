import { formatJson, getMember, isJsonObject, type Json } from '../../json';
import { walk } from '../tree/grammar';
import { removeWhere, toList } from '../tree/collections';
import { followReferences } from '../tree/pointer';
import { listRawOperations, type Visibility } from './visibility';

/**
 * An operation that hides one of its path's parameters would inherit it again once its own is gone.
 * So that parameter moves from the path to the operations that do not restate it.
 */
export function moveOverriddenParameters({ root, isHidden }: Visibility): void {
  function identify(written: Json): string {
    const parameter = followReferences(root, written).at(-1);
    return formatJson(['in', 'name'].map((key) => getMember(parameter, key) ?? null));
  }

  walk(root, 'document', (pathItem, kind) => {
    if (kind !== 'pathItem' || !pathItem.parameters) return;
    const operations = listRawOperations(pathItem).filter(isJsonObject);
    const own = operations.flatMap(({ parameters }) => toList(parameters));
    const hidden = new Set(own.filter((parameter) => isHidden(parameter, 'parameter')).map(identify));
    const moved = toList(pathItem.parameters).filter((parameter) => hidden.has(identify(parameter)));
    removeWhere(pathItem.parameters, (parameter) => moved.includes(parameter));
    for (const operation of operations) {
      const stated = toList(operation.parameters);
      const inherited = moved.filter((parameter) => !stated.map(identify).includes(identify(parameter)));
      if (inherited.length > 0) operation.parameters = [...structuredClone(inherited), ...stated];
    }
  });
}
