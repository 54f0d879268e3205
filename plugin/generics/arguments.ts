/** Finds, among a schema's properties, the type that a part of its name spells. */
import { memoize } from '../cache';
import type { Schema } from '../load/document';
import { toLetters } from '../words';
import {
  type Catalog,
  getSchemaSignature,
  getMapValue,
  isInlineStructure,
  isUntyped,
  listAllOfParents,
  unwrap,
} from './catalog';
import { dropNamespace, dropNamespaces, hasSeveralNames, MAX_NAME_LENGTH, toAngleBrackets } from './names';
import type { TypeArgument, SchemaArgument } from './types';
import { isScalarLabel, LIST, MAP, meansVoid, VOID } from './vocabulary';

/** How a generator flattens `Name<First, Second>` into a schema's name. */
export interface NameSyntax {
  /** Every way to read a text as a generic's name and the text of its arguments. */
  splitName: (text: string) => [name: string, rest: string][];
  /** Every way to read the text of several arguments as the first and the others. */
  splitArguments: (text: string) => [first: string, others: string][];
  /** Removes what the generator adds after a scalar's name. */
  trimLabel?: (text: string) => string;
  /** Whether the generator copies an argument's schema into the instance, in place of a `$ref`. */
  copiesArguments?: boolean;
}

/** An argument, and where an instance holds it. */
export interface ArgumentBinding {
  argument: TypeArgument;
  properties: string[];
  /** From the property down to the argument: empty when it is the property's type, `[]` for its items. */
  path: string;
  /** The schemas on that path, which must prove to be instances themselves. */
  through: Schema[];
  /** Each `$ref` on that path to a named list or map, with its target. The generic's template inlines the target. */
  aliases?: [Schema, Schema][];
}

type FoundArgument = Omit<ArgumentBinding, 'properties'>;

/** How many lists, maps and objects deep an argument is looked for. */
const MAX_DEPTH = 4;
// Nothing in a schema confirms a map's key, so each further word of it is one more way to read a name.
const MAX_KEY_WORDS = 4;

/** A name in comparable form, with and without namespaces. Drops NSwag's number for a duplicate, and Pydantic's `-Input`. */
function listNameVariants(name: string): string[] {
  if (name.length > MAX_NAME_LENGTH) return [name];
  const plain = toAngleBrackets(name).replace(/-(?:Input|Output)$|(?<=\p{Ll})\d$/u, '');
  return [toLetters(plain), toLetters(hasSeveralNames(plain) ? plain : dropNamespaces(plain))];
}

export interface ArgumentReader {
  /** The argument, if `text` spells exactly this type. */
  matchType: (text: string, schema: Schema) => TypeArgument | undefined;
  /** One binding for each property of `schema` that holds the type `text` spells. */
  findBindings: (text: string, schema: Schema) => ArgumentBinding[];
  /** For a schema that is already known to be the argument. `text` only supplies labels such as `Long` or `List`. */
  labelType: (text: string, schema: Schema) => TypeArgument;
  /** A schema for the type that `text` names, where that is one of the spec's schemas or a list of one. */
  lookUpType: (text: string, pointer: string) => Schema | undefined;
}

export function createArgumentReader(spelling: NameSyntax, catalog: Catalog): ArgumentReader {
  const getNameVariants = memoize(listNameVariants);
  const splitArguments = memoize(spelling.splitArguments);
  const splitCollection = memoize((text: string) => {
    const splits = spelling.splitName(text).map(([name, rest]) => ({ label: dropNamespace(name), rest }));
    // NSwag writes `User[]` as `UserOf`.
    const item = /^(.+)(?:\[\]|Of|-Array)$/.exec(text)?.[1];
    return {
      lists: [
        ...splits.filter(({ label }) => LIST.test(label)),
        ...(item ? [{ label: 'Array', rest: item }] : []),
      ],
      maps: splits.filter(({ label }) => MAP.test(label)),
      optional: splits.find(({ label }) => /^(?:Nullable|Optional|Option)$/.test(label))?.rest,
    };
  });
  const getLabel = memoize((text: string) =>
    // huma names an argument after Go's `interface {}`.
    dropNamespace(spelling.trimLabel?.(text) ?? text).replace(/^interface ?\{\}$/i, 'any'),
  );

  function spellsReference(text: string, key: string): boolean {
    const title = catalog.document.schemas.get(key)?.title;
    const forms = getNameVariants(text);
    return (
      [key, ...(title ? [title] : [])].some((name) =>
        getNameVariants(name).some((form) => forms.includes(form)),
      ) ||
      // swaggo spells an argument with its whole import path, and its key with the package alone.
      (key.includes('.') && text.endsWith(`_${key.replaceAll('.', '_')}`))
    );
  }

  /** springdoc writes a polymorphic argument as a `oneOf` of its subtypes. */
  function spellsParent(text: string, { oneOf }: Schema): boolean {
    const subtypes = (oneOf ?? []).flatMap((member) => catalog.findTarget(member) ?? []);
    return subtypes.flatMap(listAllOfParents).some((key) => spellsReference(text, key));
  }

  function matchCollection(
    text: string,
    node: Schema,
    readInner: ArgumentReader['matchType'],
  ): TypeArgument | undefined {
    // Some generators write a map as a bare object. Its value then has no schema, and so no parts.
    const value =
      getMapValue(node) ?? (node.types && isUntyped(node) ? { pointer: node.pointer } : undefined);
    if (node.items) {
      for (const { label, rest } of splitCollection(text).lists) {
        const item = readInner(rest, node.items);
        if (item) return { kind: 'list', label, item };
      }
    } else if (value) {
      for (const { label, rest } of splitCollection(text).maps) {
        for (const [key, valueText] of splitArguments(rest).slice(0, MAX_KEY_WORDS)) {
          const found = readInner(valueText, value);
          if (found) return { kind: 'map', label, keyLabel: toLabel(key), value: found };
        }
      }
    }
    return undefined;
  }

  function matchType(text: string, schema: Schema): TypeArgument | undefined {
    const node = unwrap(schema);
    const label = getLabel(text);
    const isEmpty = isUntyped(node) || VOID.test(dropNamespace(node.ref ?? ''));
    if (isEmpty && meansVoid(label, node, catalog)) return { kind: 'void', label };
    // This comes first, since a collection's name with its packages ends in `.Object`, as a plain one does.
    const collection = matchCollection(text, node, matchType);
    if (collection) return collection;
    if (node.ref !== undefined) {
      if (spellsReference(text, node.ref)) return { kind: 'schema', schema: node };
    } else if (isScalarLabel(label, node) || spellsParent(text, node)) {
      return { kind: 'schema', schema: node, label };
    }
    if (spelling.copiesArguments && isCopyOf(text, schema, catalog)) {
      return {
        kind: 'schema',
        schema: { pointer: node.pointer, ref: catalog.findKey(text) },
        replaces: node,
      };
    }
    const { optional } = splitCollection(text);
    return optional ? matchType(optional, node) : undefined;
  }

  function labelType(text: string, schema: Schema): TypeArgument {
    const node = unwrap(schema);
    const known = matchType(text, node) ?? matchCollection(text, node, labelType);
    if (known) return known;
    if (meansVoid(text, node, catalog)) return { kind: 'void', label: text };
    const label = toLabel(text);
    // `Annotated[str, ...]`, `Union[A, B]` and tsoa's `_metres-number_` say less than the schema does.
    const isLabelled = label && !/^_|</.test(label) && node.ref === undefined && !node.items;
    return {
      kind: 'schema',
      schema: node,
      ...(isLabelled && { label }),
      ...(isInlineStructure(node) && { spelledAs: text }),
    };
  }

  function lookUpType(text: string, pointer: string): Schema | undefined {
    const [list] = splitCollection(text).lists;
    const items = list && lookUpType(list.rest, pointer);
    if (items) return { pointer, types: ['array'], items };
    // The name of an inner instance may end in a bracket that the outer name shares.
    const ref = catalog.findKey(text) ?? catalog.findKey(`${text}_`);
    return ref === undefined ? undefined : { pointer, ref };
  }

  function findInside(text: string, schema: Schema, depth: number): FoundArgument | undefined {
    const argument = matchType(text, schema);
    if (argument) return { argument, path: '', through: [] };
    if (depth === MAX_DEPTH) return undefined;

    const node = unwrap(schema);
    const element = node.items ?? getMapValue(node);
    if (element) {
      const found = findInside(text, element, depth + 1);
      return found && { ...found, path: `${node.items ? '[]' : '{}'}${found.path}` };
    }
    // Only a schema that is named after the argument can be an instance that passes it on.
    const target = catalog.findTarget(node);
    if (node.ref !== undefined && !(target && hasArgumentInName(node.ref, text))) return undefined;
    if (target && (target.items ?? getMapValue(target))) {
      const found = findInside(text, target, depth + 1);
      return found && { ...found, aliases: [[node, target]] };
    }
    const found = findInFields(text, target ?? node, depth + 1);
    return found && target ? { ...found, through: [target, ...found.through] } : found;
  }

  const listArgumentForms = memoize((key: string) =>
    [key, catalog.document.schemas.get(key)?.title ?? '']
      .flatMap(spelling.splitName)
      .map(([, rest]) => getNameVariants(rest)[1]),
  );
  const hasArgumentInName = (key: string, text: string): boolean =>
    listArgumentForms(key).includes(getNameVariants(text)[1]);

  // Without this, schemas that share a suffix and all refer to each other are walked once for each path.
  const searched = new Map<Schema, Map<string, FoundArgument | undefined>>();
  function findInFields(text: string, schema: Schema, depth: number): FoundArgument | undefined {
    const fields = catalog.listFields(schema);
    if (fields.size === 0) return undefined;
    const results = searched.get(schema) ?? new Map<string, FoundArgument | undefined>();
    if (results.has(text)) return results.get(text);
    searched.set(schema, results.set(text, undefined));
    for (const [name, field] of fields) {
      const found = findInside(text, field, depth);
      if (found) return results.set(text, { ...found, path: `.${name}${found.path}` }).get(text);
    }
    return undefined;
  }

  function findBindings(text: string, schema: Schema): ArgumentBinding[] {
    return [...catalog.listFields(schema)].flatMap(([name, field]) => {
      const found = findInside(text, field, 0);
      return found ? { ...found, properties: [name] } : [];
    });
  }

  return { matchType, findBindings, labelType, lookUpType };
}

/** Whether `node` repeats in place the schema that `name` names. */
export function isCopyOf(name: string, node: Schema, catalog: Catalog): boolean {
  const original = catalog.document.schemas.get(catalog.findKey(name) ?? '');
  if (!original || !(isInlineStructure(original) || original.enum)) return false;
  return (
    unwrap(node).ref !== name && getSchemaSignature(node, catalog) === getSchemaSignature(original, catalog)
  );
}

/** The innermost type of an argument, inside any lists and maps. `Void` has none. */
export function getLeaf(argument: TypeArgument): SchemaArgument | undefined {
  if (argument.kind === 'list') return getLeaf(argument.item);
  if (argument.kind === 'map') return getLeaf(argument.value);
  return argument.kind === 'schema' ? argument : undefined;
}

function toLabel(text: string): string {
  return dropNamespaces(text.replace(/^Annotated<([^<>,]+),.*$/, '$1'));
}

export function bindProperty(property: string, argument: TypeArgument, path = ''): ArgumentBinding {
  return { argument, properties: [property], path, through: [] };
}

/** Whether the schemas alone confirm an argument. A scalar's name, such as `Object`, is also an ordinary word. */
export function isReference(argument: TypeArgument): boolean {
  if (argument.kind === 'list') return isReference(argument.item);
  if (argument.kind === 'map') return true;
  return argument.kind === 'schema' && (argument.schema.ref ?? argument.schema.oneOf) !== undefined;
}
