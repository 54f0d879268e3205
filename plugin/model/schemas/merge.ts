import type { Constraints, EnumValue, Schema } from '../../load/document';
import { formatJson } from '../../json';
import type { Notes } from '../types';

export type Schemas = ReadonlyMap<string, Schema>;

/** One of the schemas that `allOf` and `$ref` lay over each other. */
export interface Part {
  schema: Schema;
  /** The key of the named schema that it was inherited from. */
  inheritedFrom?: string;
}

/** A schema's parts, ancestors first and each once. `enter` says which references to follow. */
export function listParts(root: Schema, enter: (key: string) => Schema | undefined): Part[] {
  const parts: Part[] = [];
  const seen = new Set([root]);
  // A loop and not recursion: a chain of parents can be longer than the stack.
  const stack: (Part & { opened?: boolean })[] = [{ schema: root }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { schema, inheritedFrom, opened } = top;
    if (opened) {
      parts.push({ schema, inheritedFrom });
      continue;
    }
    stack.push({ ...top, opened: true });
    const target = schema.ref === undefined ? undefined : enter(schema.ref);
    const below: Part[] = [
      ...(target ? [{ schema: target, inheritedFrom: schema.ref }] : []),
      ...(schema.allOf ?? []).map((member) => ({ schema: member, inheritedFrom })),
    ];
    for (const part of below.reverse()) {
      if (!seen.has(part.schema)) stack.push(part);
      seen.add(part.schema);
    }
  }
  return parts;
}

/** The keyword's value in the last schema that has it, which is the most specific. */
export function pickLast<Key extends keyof Schema>(schemas: Schema[], key: Key): Schema[Key] | undefined {
  return schemas.findLast((schema) => schema[key] !== undefined)?.[key];
}

/** Each property, with every schema that the parts give for it. */
export function mergeProperties(schemas: Schema[]): Map<string, Schema[]> {
  const merged = new Map<string, Schema[]>();
  for (const { properties } of schemas) {
    for (const [name, property] of properties ?? [])
      merged.set(name, [...(merged.get(name) ?? []), property]);
  }
  return merged;
}

/** The values that all the enums allow, or else the last's, with the names and descriptions that any gives them. */
export function mergeEnums(enums: EnumValue[][]): EnumValue[] | undefined {
  if (enums.length < 2) return enums[0];
  const known = new Map(
    enums.toReversed().flatMap((values) => values.map((entry) => [formatJson(entry.value), entry])),
  );
  const allowed = enums.map((values) => new Set(values.map(({ value }) => formatJson(value))));
  const last = enums.at(-1)!;
  const shared = last.filter(({ value }) => allowed.every((values) => values.has(formatJson(value))));
  return (shared.length > 0 ? shared : last).map((entry) => {
    const wider = known.get(formatJson(entry.value));
    return {
      ...entry,
      name: entry.name ?? wider?.name,
      description: entry.description ?? wider?.description,
    };
  });
}

/** A value must meet every part's limits, so the tighter one holds. */
function mergeConstraints(earlier: Constraints = {}, later: Constraints): Constraints {
  const tighter = Object.entries(earlier).filter(([keyword, limit]) => {
    const other = later[keyword as keyof Constraints] ?? limit;
    return (
      (/^min|Minimum$/.test(keyword) && limit > other) || (/^max|Maximum$/.test(keyword) && limit < other)
    );
  });
  return { ...earlier, ...later, ...Object.fromEntries(tighter) };
}

/** The properties that cannot be sent with the rest: those of a `oneOf`'s later choices, and of `not`. */
export function listExcludedProperties({ oneOf = [], not }: Schema): string[] {
  const [first = [], ...others] = oneOf.filter(isRestriction).map(({ required = [] }) => required);
  const forbidden = not && isRestriction(not) ? (not.required ?? []).slice(-1) : [];
  return [...others.flat().filter((name) => !first.includes(name)), ...forbidden];
}

/** Only the notes that are there, so that spreading them hides no others. */
export function mergeNotes(schemas: Schema[]): Notes {
  const notes: Notes = {};
  for (const schema of schemas) {
    if (schema.description) notes.description = schema.description;
    if (schema.nullable) notes.nullable = true;
    if (schema.default !== undefined) notes.default = schema.default;
    if (schema.examples?.length) notes.examples = schema.examples;
    if (schema.constraints) notes.constraints = mergeConstraints(notes.constraints, schema.constraints);
  }
  return notes;
}

/** Whether a schema says more of a value's shape than its JSON type. */
export function hasShape(schema: Schema): boolean {
  const { properties, items, prefixItems, oneOf, anyOf, additionalProperties } = schema;
  return Boolean(
    properties?.size ||
    items ||
    prefixItems ||
    oneOf?.length ||
    anyOf?.length ||
    schema.enum?.length ||
    additionalProperties,
  );
}

/** A branch such as `{ required: [a] }` limits its parent, and is no type of its own. */
export function isRestriction(schema: Schema): boolean {
  const typed = schema.ref !== undefined || schema.allOf || schema.types || schema.format || hasShape(schema);
  return !typed && Boolean(schema.required ?? schema.constraints ?? schema.not);
}

export function isNull(schema: Schema): boolean {
  return Boolean(schema.nullable) && (schema.types?.length === 0 || schema.enum?.length === 0);
}

/** The schema `false`, which no value fits. */
export function isFalse({ not }: Schema): boolean {
  return (
    not !== undefined && Object.entries(not).every(([key, value]) => key === 'pointer' || value === undefined)
  );
}
