/** A discriminator names each variant by a value, which must be removed when the variant is hidden. */
import { getOrCreate } from '../../cache';
import { formatText, getMember, type Json, type JsonObject } from '../../json';
import { listMembers, removeWhere, toList } from '../tree/collections';
import { getSchemaSection, walk } from '../tree/grammar';
import { decodePercents, getAt } from '../tree/pointer';
import { listIncludedSchemas } from './parts';
import { getMappedSchema, type Visibility } from './visibility';

/** The name of the discriminator's property. In Swagger 2.0, `discriminator` is that name itself. */
export function readDiscriminator({ discriminator }: JsonObject): string | undefined {
  const property = getMember(discriminator, 'propertyName') ?? discriminator;
  return typeof property === 'string' ? property : undefined;
}

/** As `[name, schema]`. All schemas are searched, since a base need not list its subclasses. */
function listHiddenSubclasses({ root, isHidden }: Visibility, base: JsonObject): [string, Json][] {
  const extendsBase = (schema: Json): boolean =>
    listIncludedSchemas(root, [schema], ['allOf']).includes(base);
  return listMembers(getAt(root, getSchemaSection(root))).filter(([, schema]) =>
    listIncludedSchemas(root, [schema], ['allOf']).some(
      (part) => part !== base && isHidden(part, 'schema') && extendsBase(part),
    ),
  );
}

function findHiddenVariants(visibility: Visibility, schema: JsonObject, property: string): string[] {
  const { root, isHidden } = visibility;
  const listed = [...toList(schema.oneOf), ...toList(schema.anyOf)];
  const getName = (variant: Json): string =>
    decodePercents(formatText(getMember(variant, '$ref') ?? '').replace(/.*\//s, ''));
  const readOwnValues = (variant: Json): Json[] =>
    listIncludedSchemas(root, [variant], ['allOf'], (part) => part === schema).flatMap((part) => [
      ...['x-discriminator-value', 'x-ms-discriminator-value'].flatMap((key) => toList(part[key])),
      ...listIncludedSchemas(root, [getMember(part.properties, property)], ['allOf']).flatMap((it) =>
        toList(it.enum).length > 1 ? [] : toList(it.const ?? it.enum),
      ),
    ]);
  const hidden: [string, Json][] = [
    ...listed.filter((it) => isHidden(it, 'schema')).map((it): [string, Json] => [getName(it), it]),
    ...listHiddenSubclasses(visibility, schema),
  ];
  const hiddenSchemas = new Set(hidden.map(([name]) => getMappedSchema(root, name) ?? null));
  const mapping = new Map(listMembers(getMember(schema.discriminator, 'mapping')));
  const values = hidden.flatMap(([name, variant]) => [name, ...readOwnValues(variant).map(formatText)]);
  return [...new Set([...mapping.keys(), ...values])].filter((value) => {
    const target = getMappedSchema(root, mapping.get(value) ?? null);
    return target === undefined
      ? values.includes(value)
      : isHidden(target, 'schema') || hiddenSchemas.has(target);
  });
}

const known = new WeakMap<JsonObject, string[]>();

/** The values of a schema's discriminator that select a hidden schema. */
export function listHiddenVariants(visibility: Visibility, schema: JsonObject): string[] {
  const property = readDiscriminator(schema);
  if (property === undefined) return [];
  return getOrCreate(known, schema, () => findHiddenVariants(visibility, schema, property).filter(Boolean));
}

/** Lists such as `x-enum-varnames` are parallel to `all`, the whole `enum`, so they lose the items at the same indexes. */
export function removeValues(
  declaration: JsonObject,
  values: string[],
  all = [...toList(declaration.enum)],
): void {
  const isValue = (value: Json): boolean => typeof value !== 'object' && values.includes(String(value));
  removeWhere(declaration, (value, key) => /^(example|x-example|default)$/.test(key) && isValue(value));
  removeWhere(declaration.examples, isValue);
  const isGone = all.map(isValue);
  if (!isGone.includes(true)) return;
  for (const [key, list] of Object.entries(declaration)) {
    if (!/^(enum$|x-enum)/.test(key)) continue;
    if (key !== 'enum' && Array.isArray(list) && list.length === all.length)
      declaration[key] = list.filter((_item, index) => !isGone[index]);
    else removeWhere(list, (_label, value) => values.includes(value));
  }
  if (toList(declaration.enum).length === 0) delete declaration.enum;
}

export function removeHiddenVariants(visibility: Visibility): void {
  const { root } = visibility;
  const removals: (() => void)[] = [];
  walk(root, 'document', (schema, kind) => {
    if (kind !== 'schema') return;
    // A subclass may repeat its base's list of values.
    for (const base of listIncludedSchemas(root, [schema], ['allOf'])) {
      const values = listHiddenVariants(visibility, base);
      if (values.length === 0) continue;
      const declarations = listIncludedSchemas(root, [schema], ['allOf', 'oneOf', 'anyOf']).map((part) =>
        getMember(part.properties, readDiscriminator(base) ?? ''),
      );
      removals.push(() => {
        removeWhere(getMember(base.discriminator, 'mapping'), (_target, value) => values.includes(value));
        for (const declaration of listIncludedSchemas(root, declarations, ['allOf']))
          removeValues(declaration, values);
      });
    }
  });
  for (const remove of removals) remove();
}
