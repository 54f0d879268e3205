import type { Schema } from '../load/document';
import {
  type ArgumentReader,
  bindProperty,
  type Binding,
  createArgumentReader,
  type Spelling,
} from './arguments';
import { type Claim, describeFamily, sharesFieldNames } from './claims';
import { groupBy } from './collections';
import { type Catalog, getMapValue, isOpen, unwrap } from './catalog';
import { dropNamespace } from './names';
import type { Argument } from './types';
import { meansVoid } from './vocabulary';

// Bounds the work on a spec where thousands of different generics have one name.
const MAX_NAMESAKES = 16;

function followPath(schema: Schema | undefined, path: string): Schema | undefined {
  if (!schema || path === '') return schema;
  if (path.startsWith('[]')) return followPath(unwrap(schema).items, path.slice(2));
  return path.startsWith('{}') ? followPath(getMapValue(unwrap(schema)), path.slice(2)) : undefined;
}

/** Whether a type could go by a name that the spec does not give it, as an inline enum does. */
function mayBeUnnamed(argument: Argument): boolean {
  if (argument.kind === 'list') return mayBeUnnamed(argument.item);
  if (argument.kind !== 'schema') return true;
  const { label, schema } = argument;
  return (
    label !== undefined && (isOpen(schema) || (schema.enum ?? schema.format ?? schema.oneOf) !== undefined)
  );
}

function bindLike(
  model: Claim,
  text: string,
  schema: Schema,
  reader: ArgumentReader,
  catalog: Catalog,
): Binding | undefined {
  const [binding, ...others] = model.bindings;
  const property = binding?.properties[0];
  if (property === undefined || !binding || others.length > 0) return undefined;
  if (meansVoid(text, catalog.listFields(schema).get(property), catalog)) {
    return sharesFieldNames(schema, model, catalog)
      ? bindProperty(property, { kind: 'void', label: text })
      : undefined;
  }
  const node = followPath(catalog.listFields(schema).get(property), binding.path);
  if (!node || describeFamily(model.name, schema, [binding], catalog) !== model.family) return undefined;
  const exact = reader.matchType(text, node);
  const argument = exact ?? reader.labelType(text, node);
  return exact || mayBeUnnamed(argument) ? { ...binding, argument } : undefined;
}

/**
 * The schemas that share a known generic's name and other fields, but have no evidence of their own: their argument
 * is `Void`, an inline enum, or a formatted scalar of the team's own.
 */
export function findSiblings(known: Claim[], spelling: Spelling, catalog: Catalog): Claim[] {
  if (known.length === 0) return [];
  const reader = createArgumentReader(spelling, catalog);
  const claimed = new Set(known.map(({ schema }) => schema));
  const families = new Map(known.map((claim) => [claim.family, claim]));
  const models = groupBy(families.values(), ({ name }) => name);

  function findFamily(key: string, schema: Schema): Claim | undefined {
    const splits = spelling.splitName(key).toSorted(([a], [b]) => b.length - a.length);
    for (const [name, rest] of splits) {
      for (const model of models.get(dropNamespace(name))?.slice(0, MAX_NAMESAKES) ?? []) {
        const binding = bindLike(model, rest, schema, reader, catalog);
        const evidence = `"${key}" has the name and the other fields of the generic ${model.name}.`;
        if (binding) return { ...model, schema, bindings: [binding], evidence, javaAnnotation: undefined };
      }
    }
    return undefined;
  }

  const bases = new Set(known.map(({ base }) => base));
  return [...catalog.document.schemas]
    .filter(([key, schema]) => !claimed.has(schema) && !bases.has(key) && !models.has(dropNamespace(key)))
    .flatMap(([key, schema]) => findFamily(key, schema) ?? []);
}
