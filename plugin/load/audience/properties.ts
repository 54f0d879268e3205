/** A property that is hidden in one part of a composed schema is hidden in all of them. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { walk } from '../grammar';
import { listMembers, removeWhere, toList } from '../collections';
import { getMappedSchema, getTarget, type Visibility } from './visibility';

export const ALTERNATIVES = ['oneOf', 'anyOf', 'if', 'then', 'else', 'not'];

/** The schemas, and all that they take in through `$ref` and the given keywords. */
export function listParts(root: Json, schemas: (Json | undefined)[], keywords: string[]): JsonObject[] {
  const parts = new Set(schemas.filter(isJsonObject));
  for (const part of parts) {
    const inner = [getTarget(root, part), ...keywords.flatMap((keyword) => toList(part[keyword]))];
    for (const schema of inner) if (isJsonObject(schema)) parts.add(schema);
  }
  return [...parts];
}

function listNames(parts: JsonObject[]): string[] {
  return parts.flatMap((part) => listMembers(part.properties).map(([name]) => name));
}

/** The properties that are marked in some part, and those that only a hidden part declares. */
export function findHiddenNames(
  { root, isHidden }: Visibility,
  schemas: (Json | undefined)[],
  keywords: string[],
): Set<string> {
  const parts = listParts(root, schemas, keywords);
  const marked = parts
    .flatMap((part) => listMembers(part.properties))
    .filter(([, property]) => isHidden(property, 'schema'))
    .map(([name]) => name);
  const hiddenParts = parts.filter((part) => isHidden(part, 'schema'));
  if (hiddenParts.length === 0) return new Set(marked);
  const shown = new Set(listNames(parts.filter((part) => !hiddenParts.includes(part))));
  return new Set([...marked, ...listNames(hiddenParts).filter((name) => !shown.has(name))]);
}

/** The values of a discriminator that select a hidden schema. */
export function listHiddenVariants({ root, isHidden }: Visibility, schema: JsonObject): string[] {
  const mapped = listMembers(getMember(schema.discriminator, 'mapping'))
    .filter(([, target]) => isHidden(getMappedSchema(root, target), 'schema'))
    .map(([value]) => value);
  const named = [...toList(schema.oneOf), ...toList(schema.anyOf)]
    .filter((variant) => isHidden(variant, 'schema'))
    .flatMap((variant) =>
      String(getMember(variant, '$ref') ?? '')
        .split('/')
        .slice(-1),
    );
  return [...mapped, ...named].filter(Boolean);
}

function removeNames(visibility: Visibility, schema: Json, names: Set<string>, bases: Json[]): void {
  if (!isJsonObject(schema) || visibility.isHidden(schema, 'schema')) return;
  const base = getTarget(visibility.root, schema);
  if (isJsonObject(base) && !bases.includes(base)) {
    const hiddenThere = findHiddenNames(visibility, [base], ['allOf']);
    const declared = listNames(listParts(visibility.root, [base], ['allOf']));
    if (declared.some((name) => names.has(name) && !hiddenThere.has(name))) {
      // The base shows the property to its other children, so this one gets a copy of the base without it.
      const { discriminator, oneOf, anyOf, ...copy } = structuredClone(base);
      delete schema.$ref;
      schema.allOf = [copy, ...toList(schema.allOf)];
      bases = [...bases, base];
    }
  }
  const isNamed = (_member: Json, key: string): boolean => names.has(key);
  for (const key of ['properties', 'required', 'dependentSchemas', 'dependentRequired'])
    removeWhere(schema[key], isNamed);
  for (const [, dependents] of listMembers(schema.dependentRequired)) removeWhere(dependents, isNamed);
  if (Array.isArray(schema.required) && schema.required.length === 0) delete schema.required;
  const property = getMember(schema.discriminator, 'propertyName') ?? schema.discriminator;
  if (typeof property === 'string' && names.has(property)) delete schema.discriminator;

  for (const part of toList(schema.allOf)) removeNames(visibility, part, names, bases);
  for (const part of ALTERNATIVES.flatMap((keyword) => toList(schema[keyword]))) {
    if (getMember(part, '$ref') === undefined) removeNames(visibility, part, names, bases);
  }
}

function removeVariants(visibility: Visibility, schema: JsonObject): void {
  const values = listHiddenVariants(visibility, schema);
  const property = getMember(schema.discriminator, 'propertyName');
  const isVariant = (_member: Json, key: string): boolean => values.includes(key);
  removeWhere(getMember(schema.discriminator, 'mapping'), isVariant);
  if (typeof property !== 'string') return;
  const declarations = listParts(visibility.root, [schema], ['allOf', 'oneOf', 'anyOf']).map((part) =>
    getMember(part.properties, property),
  );
  for (const declaration of listParts(visibility.root, declarations, ['allOf']))
    removeEnumValues(declaration, values);
}

/** Lists such as `x-enum-varnames` run beside the values, and lose the same places. */
function removeEnumValues(schema: JsonObject, values: string[]): void {
  const isGone = toList(schema.enum).map(
    (value) => typeof value !== 'object' && values.includes(String(value)),
  );
  if (!isGone.includes(true)) return;
  for (const [key, list] of Object.entries(schema)) {
    if (!/^(enum$|x-enum)/.test(key)) continue;
    if (Array.isArray(list)) schema[key] = list.filter((_item, index) => !isGone[index]);
    else removeWhere(list, (_label, value) => values.includes(value));
  }
}

export function removeHiddenProperties(visibility: Visibility): void {
  // Every schema is judged before any is changed, since a child learns what is hidden from its base.
  const removals: (() => void)[] = [];
  walk(visibility.root, 'document', (object, kind) => {
    if (kind === 'mediaType' && object.encoding) {
      const names = findHiddenNames(visibility, [object.schema], ['allOf', 'oneOf', 'anyOf']);
      removeWhere(object.encoding, (_encoding, name) => names.has(name));
    }
    if (kind !== 'schema') return;
    if (object.discriminator) removeVariants(visibility, object);
    const names = findHiddenNames(visibility, [object], ['allOf']);
    if (names.size > 0) removals.push(() => removeNames(visibility, object, names, []));
  });
  for (const remove of removals) remove();
}
