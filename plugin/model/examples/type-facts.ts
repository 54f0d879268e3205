/** Collects what a type, its variants and its rules say about one value. `repairs.ts` derives its repairs from this. */
import { getOrCreate } from '../../cache';
import { isJsonObject, type Json } from '../../json';
import { instantiate, listClauses, resolveAlias } from '../graph';
import { getTypeKey } from '../type-expression';
import type { Definitions, Field, Rule, Type } from '../types';
import type { ExtraMembers } from './keys';

export interface TypeFacts {
  /** The types of the value itself, with aliases resolved. Those under a `not` are included. */
  types: Type[];
  constants: Json[];
  fields: Field[];
  /** The members that rules name, with the types that the rules give them. */
  ruleMembers: Map<string, Type[]>;
  extraMembers: ExtraMembers[];
}

/** A union's variants are entered only if `entersVariants`, since a caller may have picked one. */
export function collectTypeFacts(
  roots: Type[],
  definitions: Definitions,
  entersVariants: boolean,
): TypeFacts {
  const facts: TypeFacts = { types: [], constants: [], fields: [], ruleMembers: new Map(), extraMembers: [] };
  const seen = new Set<string | Type>();

  function addRules(rules: Rule[] = []): void {
    for (const { value, required, members, rules: inner } of rules.flatMap(listClauses)) {
      for (const name of required) getOrCreate(facts.ruleMembers, name, () => []);
      for (const { name, type } of members) getOrCreate(facts.ruleMembers, name, () => []).push(type);
      if (value) addType(value);
      addRules(inner);
    }
  }

  function addType(declared: Type): void {
    if (seen.has(declared)) return;
    seen.add(declared);
    const type = resolveAlias(declared, definitions);
    facts.types.push(type);
    facts.constants.push(...(type.constants ?? []));
    if (type.kind === 'map') facts.extraMembers.push({ ...type, others: type.value });
    if (type.kind === 'named' && !seen.has(getTypeKey(type))) {
      seen.add(getTypeKey(type));
      const definition = instantiate(type, definitions);
      facts.constants.push(...(definition.constants ?? []).filter(isJsonObject));
      if (definition.kind !== 'alias') facts.fields.push(...definition.fields);
      if (definition.kind === 'object')
        facts.extraMembers.push({ ...definition, others: definition.additional });
      if (definition.kind === 'union') facts.extraMembers.push({ ...definition, closed: false });
      if (definition.kind === 'union' && entersVariants)
        definition.variants.forEach(({ type }) => addType(type));
      addRules(definition.rules);
    }
    if (type.not) addType(type.not);
    addRules(type.rules);
  }

  roots.forEach(addType);
  return facts;
}
