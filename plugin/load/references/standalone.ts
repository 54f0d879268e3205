import { getMember, type JsonObject } from '../../json';
import { walk } from '../tree/grammar';
import { findKeys, getAt } from '../tree/pointer';

/**
 * In a joined spec each `$ref` is a pointer from the top of the file, but other tools read one that stands under an `$id`
 * from that schema. So a schema that holds references loses its `$id`, and each `$anchor` is removed, since no reference uses one any more.
 */
export function removeObsoleteIdentifiers(root: JsonObject): void {
  const identified: JsonObject[] = [];
  let hasDynamicReferences = false;
  walk(root, 'document', (object, kind) => {
    if (kind !== 'schema') return;
    if (typeof object.$id === 'string' || typeof object.$anchor === 'string') identified.push(object);
    hasDynamicReferences ||= '$dynamicRef' in object;
  });

  for (const schema of identified) {
    if (!hasDynamicReferences) delete schema.$anchor;
    if (schema.$id === undefined) continue;
    walk(schema, 'schema', (inner) => {
      if (typeof inner.$ref !== 'string' || !inner.$ref.startsWith('#')) return;
      // What a `$dynamicRef` finds depends on each `$id`, so there the reference names its target's instead.
      const keys = hasDynamicReferences ? findKeys(root, inner.$ref) : undefined;
      const targetId = keys && getMember(getAt(root, keys), '$id');
      if (typeof targetId === 'string' && URL.canParse(targetId)) inner.$ref = targetId;
      else delete schema.$id;
    });
  }
}
