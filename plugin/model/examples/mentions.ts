/** Gathers all that a type says about one value, wherever it says it. A repair takes its ideas from this. */
import { isJsonObject, type Json } from '../../json';
import { instantiate, resolveAlias } from '../graph';
import { getTypeKey } from '../type-expression';
import type { Clause, Definitions, Field, Rule, Type } from '../types';
import type { OpenMembers } from './keys';

export interface Mentions {
  /** Types of the value itself, with no aliases. Some it must match, and some it must not. */
  types: Type[];
  constants: Json[];
  fields: Field[];
  /** The members that rules speak of, with the types that the rules give them. */
  ruled: Map<string, Type[]>;
  open: OpenMembers[];
}

function listClauses(rule: Rule): Clause[] {
  if (rule.kind === 'if') return [rule.then ?? [], rule.else ?? [], rule.if].flat();
  return 'options' in rule ? rule.options : [rule.clause];
}

/** A union's variants are entered only if `entersVariants`, since a caller may have picked one. */
export function gatherMentions(roots: Type[], definitions: Definitions, entersVariants: boolean): Mentions {
  const mentions: Mentions = { types: [], constants: [], fields: [], ruled: new Map(), open: [] };
  const seen = new Set<string | Type>();

  function addRules(rules: Rule[] = []): void {
    for (const { value, required, members, rules: inner } of rules.flatMap(listClauses)) {
      for (const name of required) mentions.ruled.set(name, mentions.ruled.get(name) ?? []);
      for (const { name, type } of members)
        mentions.ruled.set(name, [...(mentions.ruled.get(name) ?? []), type]);
      if (value) addType(value);
      addRules(inner);
    }
  }

  function addType(declared: Type): void {
    if (seen.size === seen.add(declared).size) return;
    const type = resolveAlias(declared, definitions);
    mentions.types.push(type);
    mentions.constants.push(...(type.constants ?? []));
    if (type.kind === 'map') mentions.open.push({ ...type, others: type.value });
    if (type.kind === 'named' && seen.size < seen.add(getTypeKey(type)).size) {
      const definition = instantiate(type, definitions);
      mentions.constants.push(...(definition.constants ?? []).filter(isJsonObject));
      if (definition.kind !== 'alias') mentions.fields.push(...definition.fields);
      if (definition.kind === 'object') mentions.open.push({ ...definition, others: definition.additional });
      if (definition.kind === 'union') mentions.open.push({ ...definition, others: undefined });
      if (definition.kind === 'union' && entersVariants)
        definition.variants.forEach(({ type }) => addType(type));
      addRules(definition.rules);
    }
    if (type.not) addType(type.not);
    addRules(type.rules);
  }

  roots.forEach(addType);
  return mentions;
}
