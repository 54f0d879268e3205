import { collectFlags } from '../load/schema/keywords';
import { mergeConstraints } from './constraints';
import { mapChildTypes } from './type-expression';
import type { Clause, Definition, Definitions, Field, NamedType, Keywords, Rule, Type } from './types';

export const ANY: Type = { kind: 'any' };

/** The types that a definition refers to directly. */
export function listMemberTypes(definition: Definition): Type[] {
  if (definition.kind === 'alias') return [definition.type];
  const fieldTypes = definition.fields.map((field) => field.type);
  if (definition.kind === 'union') return [...fieldTypes, ...definition.variants.map(({ type }) => type)];
  return definition.additional ? [...fieldTypes, definition.additional] : fieldTypes;
}

/** A rule's clauses. A condition's outcomes come before its `if`, so that a repair tries to meet them first. */
export function listClauses(rule: Rule): Clause[] {
  if (rule.kind === 'if') return [rule.then ?? [], rule.else ?? [], rule.if].flat();
  return 'options' in rule ? rule.options : [rule.clause];
}

export function mapMemberTypes(
  definition: Definition,
  change: (type: Type, field?: Field) => Type,
): Definition {
  if (definition.kind === 'alias') return { ...definition, type: change(definition.type) };
  const fields = definition.fields.map((field) => {
    const type = change(field.type, field);
    return { ...field, ...collectFlags(type), type };
  });
  if (definition.kind === 'object') {
    return { ...definition, fields, additional: definition.additional && change(definition.additional) };
  }
  const variants = definition.variants.map((variant) => ({ ...variant, type: change(variant.type) }));
  return { ...definition, fields, variants };
}

export function substitute(type: Type, parameters: string[], typeArguments: Type[]): Type {
  if (type.kind !== 'parameter') {
    return mapChildTypes(type, (child) => substitute(child, parameters, typeArguments));
  }
  const { kind, name, ...keywords } = type;
  const argument = typeArguments[parameters.indexOf(name)];
  return argument ? { ...keywords, ...argument } : type;
}

/** The type's definition, with its arguments in place of the parameters. */
export function instantiate(type: NamedType, definitions: Definitions): Definition {
  const definition = definitions.get(type.id)!;
  return definition.parameters.length === 0
    ? definition
    : mapMemberTypes(definition, (member) => substitute(member, definition.parameters, type.arguments));
}

/** A generic applied to its own parameters, as `Page<T>`; any other definition as itself. */
export function referTo(definition: Definition): NamedType {
  const parameters = definition.parameters.map((name): Type => ({ kind: 'parameter', name }));
  return { kind: 'named', id: definition.id, arguments: parameters };
}

/**
 * A copy of the type with more keywords. A title or description replaces the type's own; constraints and rules are added
 * to its own.
 */
export function addKeywords<T extends Type>(type: T, keywords: Keywords): T {
  const result = { ...type, ...keywords };
  if (type.constraints && keywords.constraints)
    result.constraints = mergeConstraints(type.constraints, keywords.constraints);
  if (type.xml && keywords.xml) result.xml = { ...type.xml, ...keywords.xml };

  const rules = [...(type.rules ?? []), ...(keywords.rules ?? [])];
  const blank = { required: [], members: [], rules: [] };
  const pattern = type.constraints?.pattern;
  if (pattern !== undefined && pattern !== result.constraints?.pattern) {
    rules.push({ kind: 'also', clause: { ...blank, value: { kind: 'any', constraints: { pattern } } } });
  }
  if (type.not && keywords.not) rules.push({ kind: 'not', clause: { ...blank, value: type.not } });
  return rules.length > 0 ? { ...result, rules } : result;
}

/** Follows aliases to the type behind them. The outermost alias's keywords win. A cycle of aliases gives `any`. */
export function resolveAlias(type: Type, definitions: Definitions): Type {
  const seen = new Set<string>();
  let current = type;
  while (current.kind === 'named' && definitions.get(current.id)!.kind === 'alias') {
    if (seen.has(current.id)) return { kind: 'any' };
    seen.add(current.id);
    const { kind, id, arguments: _, origin, bare, label, ...keywords } = current;
    const [target] = listMemberTypes(instantiate(current, definitions));
    current = addKeywords(target!, keywords);
  }
  return current;
}

/** The fields of an object or union, with arguments in place. Any other type has none. */
export function getFields(type: Type, definitions: Definitions): Field[] {
  const resolved = resolveAlias(type, definitions);
  if (resolved.kind !== 'named') return [];
  const definition = instantiate(resolved, definitions);
  return definition.kind === 'alias' ? [] : definition.fields;
}

/** The types, and the variants of each union among them, with no aliases. */
export function listVariants(types: Type[], definitions: Definitions): Type[] {
  const seen = new Set<string>();
  const found = types.map((type) => resolveAlias(type, definitions));
  for (const type of found) {
    const definition = type.kind === 'named' && !seen.has(type.id) && instantiate(type, definitions);
    if (!definition || definition.kind !== 'union') continue;
    seen.add(definition.id);
    for (const variant of definition.variants) found.push(resolveAlias(variant.type, definitions));
  }
  return found;
}

/** The type of the item at this index of a list or a tuple, where it is stated. */
export function getItemType(type: Type, index: number): Type | undefined {
  return type.kind === 'list'
    ? type.item
    : type.kind === 'tuple'
      ? (type.items[index] ?? type.rest)
      : undefined;
}
