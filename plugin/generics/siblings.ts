import type { Schema } from '../load/document';
import {
  type ArgumentReader,
  bindProperty,
  type ArgumentBinding,
  createArgumentReader,
  type NameSyntax,
} from './arguments';
import { type Claim, getFamilyKey, sharesFieldNames } from './claims';
import { groupBy } from '../group-by';
import { type Catalog, getMapValue, isUntyped, unwrap } from './catalog';
import { dropNamespace } from './names';
import type { TypeArgument } from './types';
import { meansVoid } from './vocabulary';

// Bounds the work on a spec where thousands of different generics have one name.
const MAX_NAMESAKES = 16;

function followPath(schema: Schema | undefined, path: string): Schema | undefined {
  if (!schema || path === '') return schema;
  if (path.startsWith('[]')) return followPath(unwrap(schema).items, path.slice(2));
  return path.startsWith('{}') ? followPath(getMapValue(unwrap(schema)), path.slice(2)) : undefined;
}

/** Whether the server may have a name for this type that the spec has lost, as with an inline enum. */
function mayBeUnnamed(argument: TypeArgument): boolean {
  if (argument.kind === 'list') return mayBeUnnamed(argument.item);
  if (argument.kind !== 'schema') return true;
  const { label, schema } = argument;
  return (
    label !== undefined && (isUntyped(schema) || (schema.enum ?? schema.format ?? schema.oneOf) !== undefined)
  );
}

function bindAsSibling(
  sibling: Claim,
  text: string,
  schema: Schema,
  reader: ArgumentReader,
  catalog: Catalog,
): ArgumentBinding | undefined {
  const [binding, ...others] = sibling.bindings;
  const property = binding?.properties[0];
  if (property === undefined || !binding || others.length > 0) return undefined;
  if (meansVoid(text, catalog.listFields(schema).get(property), catalog)) {
    return sharesFieldNames(schema, sibling, catalog)
      ? bindProperty(property, { kind: 'void', label: text })
      : undefined;
  }
  const node = followPath(catalog.listFields(schema).get(property), binding.path);
  if (!node || getFamilyKey(sibling.name, schema, [binding], catalog) !== sibling.family) return undefined;
  const exact = reader.matchType(text, node);
  const argument = exact ?? reader.labelType(text, node);
  return exact || mayBeUnnamed(argument) ? { ...binding, argument } : undefined;
}

/**
 * The schemas that share a known generic's name and other fields, but have no evidence of their own: their argument
 * is `Void`, an inline enum, or a formatted scalar of the team's own.
 */
export function findSiblings(known: Claim[], spelling: NameSyntax, catalog: Catalog): Claim[] {
  if (known.length === 0) return [];
  const reader = createArgumentReader(spelling, catalog);
  const claimed = new Set(known.map(({ schema }) => schema));
  const families = new Map(known.map((claim) => [claim.family, claim]));
  const familiesByName = groupBy(families.values(), ({ name }) => name);

  function findFamily(key: string, schema: Schema): Claim | undefined {
    const splits = spelling.splitName(key).toSorted(([a], [b]) => b.length - a.length);
    for (const [name, rest] of splits) {
      for (const sibling of familiesByName.get(dropNamespace(name))?.slice(0, MAX_NAMESAKES) ?? []) {
        const binding = bindAsSibling(sibling, rest, schema, reader, catalog);
        const evidence = `"${key}" has the name and the other fields of the generic ${sibling.name}.`;
        if (binding) return { ...sibling, schema, bindings: [binding], evidence, javaAnnotation: undefined };
      }
    }
    return undefined;
  }

  const bases = new Set(known.map(({ base }) => base));
  return [...catalog.document.schemas]
    .filter(
      ([key, schema]) => !claimed.has(schema) && !bases.has(key) && !familiesByName.has(dropNamespace(key)),
    )
    .flatMap(([key, schema]) => findFamily(key, schema) ?? []);
}
