import type { Conventions } from '../model/api';
import { getFields, instantiate, listMemberTypes, referTo, resolveAlias } from '../model/graph';
import { flattenType, getTypeKey, mapChildTypes } from '../model/type-expression';
import type {
  Definition,
  Definitions,
  Field,
  ScalarType,
  Type,
  UnionDefinition,
  Variant,
} from '../model/types';
import { toPascalCase } from '../words';

/** A field that is read-only or write-only is absent in one direction, whatever `required` says. */
export function isAlwaysPresent(field: Field): boolean {
  return field.required && !field.readOnly && !field.writeOnly;
}

/** Whether a request can send the field as `null` or leave it out, which a server may read as "clear" and "keep". */
export function isClearable(field: Field, definitions: Definitions): boolean {
  return !field.required && !field.readOnly && resolveAlias(field.type, definitions).nullable === true;
}

/** Whether a number needs a type that keeps every digit, such as `BigDecimal`. */
export function isDecimal({ scalar, format }: ScalarType, { decimals }: Conventions): boolean {
  return scalar === 'number' && (format === undefined ? decimals : !/^(float|double|u?int)/.test(format));
}

/** The scalar of a named enum, if it is of a kind for which the language declares a type. */
export function findEnum(definition: Definition, scalars: ScalarType['scalar'][]): ScalarType | undefined {
  const type =
    definition.kind === 'alias' && definition.parameters.length === 0 ? definition.type : undefined;
  return type?.kind === 'scalar' && type.values?.length && scalars.includes(type.scalar) ? type : undefined;
}

/**
 * Replaces an alias's reference to itself with `any`. Java has no aliases and writes each out in full, which would
 * never end.
 */
function cutAliasCycles(definitions: Map<string, Definition>): void {
  const open = new Set<string>();
  const done = new Set<string>();
  const cut = (type: Type): Type => {
    if (type.kind === 'named' && open.has(type.id)) return { kind: 'any', description: type.description };
    if (type.kind === 'named') visit(definitions.get(type.id)!);
    return mapChildTypes(type, cut);
  };
  const visit = (definition: Definition): void => {
    if (definition.kind !== 'alias' || done.has(definition.id)) return;
    done.add(definition.id);
    open.add(definition.id);
    definitions.set(definition.id, { ...definition, type: cut(definition.type) });
    open.delete(definition.id);
  };
  definitions.forEach(visit);
}

interface LeafVariant extends Variant {
  /** The shared fields of the unions that it is nested in. */
  shared: Field[];
}

/** The union's variants, with nested unions replaced by their own variants. */
function listLeaves(root: UnionDefinition, definitions: Definitions): LeafVariant[] {
  const seen = new Set([root.id]);
  const expand = (union: UnionDefinition, outer: Omit<LeafVariant, 'type'>): LeafVariant[] =>
    union.variants.flatMap((variant) => {
      const selects = union.discriminator === root.discriminator && variant.values.length > 0;
      const leaf = {
        values: selects ? variant.values : outer.values,
        shared: [...outer.shared, ...union.fields],
      };
      const resolved = resolveAlias(variant.type, definitions);
      const inner = resolved.kind === 'named' ? instantiate(resolved, definitions) : undefined;
      if (inner?.kind !== 'union') return [{ ...leaf, type: variant.type }];
      // A base class that can be an instance itself is among its own variants.
      if (seen.has(inner.id)) {
        return inner.id === union.id && union.fields.length > 0 ? [{ ...leaf, type: { kind: 'any' } }] : [];
      }
      seen.add(inner.id);
      return expand(inner, leaf);
    });
  return expand(root, { values: [], shared: [] });
}

/** A spec may leave the discriminator out of a variant's fields, though a request must send it. */
function listTagField({ discriminator }: UnionDefinition, values: string[]): Field[] {
  if (discriminator === undefined || values.length === 0) return [];
  const type: Type = { kind: 'scalar', scalar: 'string', values: values.map((value) => ({ value })) };
  return [{ name: discriminator, type, required: true }];
}

/**
 * Moves a union's shared fields into its variants. Returns the union, then a new object for each variant that lacked
 * those fields.
 */
function flattenUnion(union: UnionDefinition, definitions: Definitions): Definition[] {
  const added: Definition[] = [];
  const complete = ({ type, shared, values }: LeafVariant): Type => {
    const resolved = resolveAlias(type, definitions);
    const own = getFields(resolved, definitions);
    const lacking = [...listTagField(union, values), ...shared].filter(
      ({ name }) => !own.some((field) => field.name === name),
    );
    if (lacking.length === 0 || !['named', 'any', 'map'].includes(resolved.kind)) return type;

    const base = resolved.kind === 'named' ? instantiate(resolved, definitions) : undefined;
    const suffix = base && !base.anonymous ? toPascalCase(base.name) : `Variant${added.length + 1}`;
    const definition: Definition = {
      kind: 'object',
      id: `${union.id} variant ${added.length}`,
      name: union.name + suffix,
      anonymous: true,
      parameters: union.parameters,
      description: base?.description,
      fields: [...new Map([...lacking, ...own].map((field) => [field.name, field])).values()],
      additional: base?.kind === 'object' ? base.additional : undefined,
      parents: [],
    };
    added.push(definition);
    return referTo(definition);
  };

  const byType = new Map<string, Variant>();
  for (const leaf of listLeaves(union, definitions)) {
    const type = complete(leaf);
    const key = type.kind === 'scalar' && type.values ? `enum ${byType.size}` : getTypeKey(type);
    byType.set(key, { type, values: [...new Set([...(byType.get(key)?.values ?? []), ...leaf.values])] });
  }
  const variants = [...byType.values()];
  if (variants.length === 0) {
    return [
      union.fields.length > 0
        ? { ...union, kind: 'object', parents: [] }
        : { ...union, kind: 'alias', type: { kind: 'any' } },
    ];
  }
  const values = variants.flatMap((variant) => variant.values);
  const isUnambiguous =
    variants.every((variant) => variant.values.length > 0) && new Set(values).size === values.length;
  return [
    { ...union, fields: [], variants, discriminator: isUnambiguous ? union.discriminator : undefined },
    ...added,
  ];
}

/**
 * The definitions in a form that any language can print. No alias holds itself. A union has no fields, at least
 * one variant, and no union among them. It keeps its discriminator only if each value selects just one variant.
 */
export function prepareDefinitions(given: Definitions): Definitions {
  const definitions = new Map(given);
  cutAliasCycles(definitions);
  return new Map(
    [...definitions.values()]
      .flatMap((definition) =>
        definition.kind === 'union' ? flattenUnion(definition, definitions) : [definition],
      )
      .map((definition) => [definition.id, definition]),
  );
}

/** The definitions that `roots` refer to, directly or not, nearest first. */
export function listReachableDefinitions(roots: Type[], definitions: Definitions): Definition[] {
  const ids = new Set<string>();
  const add = (types: Type[]): void =>
    types.flatMap(flattenType).forEach((type) => type.kind === 'named' && ids.add(type.id));
  add(roots);
  for (const id of ids) add(listMemberTypes(definitions.get(id)!));
  return [...ids].map((id) => definitions.get(id)!);
}
