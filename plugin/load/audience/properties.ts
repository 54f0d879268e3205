/** A property that is hidden in one part of a composed schema is hidden in all of them. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { walk } from '../tree/grammar';
import { listMembers, removeWhere, toList } from '../tree/collections';
import { getTarget } from '../tree/pointer';
import { ALTERNATIVES, findHiddenNames, listNames, listIncludedSchemas } from './parts';
import { readDiscriminator } from './variants';
import type { Visibility } from './visibility';

/** Without the property, a rule about it would say something else: `not: { required: [a] }` would forbid every value. */
function removeRules(root: Json, schema: JsonObject, names: Set<string>): void {
  const isNamed = (name: Json): boolean => typeof name === 'string' && names.has(name);
  const isAboutName = (rule: Json | undefined): boolean =>
    listIncludedSchemas(root, [rule], ['allOf', ...ALTERNATIVES]).some((part) =>
      [...listNames([part]), ...toList(part.required)].some(isNamed),
    );
  if (isAboutName(schema.if)) removeWhere(schema, (_rule, key) => /^(if|then|else)$/.test(key));
  if (isAboutName(schema.not)) delete schema.not;
  for (const key of ['oneOf', 'anyOf'])
    removeWhere(
      schema[key],
      (choice) => !getMember(choice, 'properties') && toList(getMember(choice, 'required')).some(isNamed),
    );
}

function removeNames(visibility: Visibility, schema: Json, names: Set<string>, bases: Json[]): void {
  if (!isJsonObject(schema) || visibility.isHidden(schema, 'schema')) return;
  const base = getTarget(visibility.root, schema);
  if (isJsonObject(base) && !bases.includes(base)) {
    const hiddenThere = findHiddenNames(visibility, [base], ['allOf']);
    const declared = listNames(listIncludedSchemas(visibility.root, [base], ['allOf']));
    if (declared.some((name) => names.has(name) && !hiddenThere.has(name))) {
      // The base shows the property to its other children, so this one gets a copy of the base without it.
      const { discriminator, oneOf, anyOf, ...copy } = structuredClone(base);
      delete schema.$ref;
      schema.allOf = [copy, ...toList(schema.allOf)];
      bases = [...bases, base];
    }
  }
  const isNamed = (_member: Json, key: string): boolean => names.has(key);
  const dependencies = [schema.dependentSchemas, schema.dependentRequired, schema.dependencies];
  for (const collection of [schema.properties, schema.required, ...dependencies])
    removeWhere(collection, isNamed);
  for (const [, dependent] of dependencies.flatMap(listMembers)) {
    if (Array.isArray(dependent)) removeWhere(dependent, isNamed);
    else if (getMember(dependent, '$ref') === undefined) removeNames(visibility, dependent, names, bases);
  }
  removeRules(visibility.root, schema, names);
  if (Array.isArray(schema.required) && schema.required.length === 0) delete schema.required;
  const property = readDiscriminator(schema);
  if (property !== undefined && names.has(property)) delete schema.discriminator;

  for (const part of toList(schema.allOf)) removeNames(visibility, part, names, bases);
  for (const part of ALTERNATIVES.flatMap((keyword) => toList(schema[keyword]))) {
    if (getMember(part, '$ref') === undefined) removeNames(visibility, part, names, bases);
  }
}

export function removeHiddenProperties(visibility: Visibility): void {
  // The removals wait until every schema is read, since a child finds its hidden properties in its base.
  const removals: (() => void)[] = [];
  walk(visibility.root, 'document', (object, kind) => {
    if (kind === 'mediaType' && object.encoding) {
      const names = findHiddenNames(visibility, [object.schema], ['allOf', 'oneOf', 'anyOf']);
      removeWhere(object.encoding, (_encoding, name) => names.has(name));
    }
    if (kind !== 'schema') return;
    const names = findHiddenNames(visibility, [object], ['allOf']);
    if (names.size > 0) removals.push(() => removeNames(visibility, object, names, []));
  });
  for (const remove of removals) remove();
}
