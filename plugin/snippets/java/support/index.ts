import { findNames } from '../imports';
import { printBlock } from '../layout';
import type { SupportClass } from './class';
import { JSON_CLASS } from './json';
import { PARAMETERS_CLASS } from './parameters';
import { PROBLEM_CLASS } from './problem';
import { TRANSPORT_CLASS } from './transport';

interface Support {
  name: string;
  print: (modifiers: string) => string;
  /** The names that it uses. */
  names: Set<string>;
}

// Each leans only on those after it.
const CLASSES = [TRANSPORT_CLASS, PARAMETERS_CLASS, PROBLEM_CLASS, JSON_CLASS];

// The members are fixed texts with a few variants, so this stays small.
const memberNames = new Map<string, Set<string>>();

function selectMembers(support: SupportClass, used: Set<string>): Support {
  const names = new Set<string>();
  const uses = (name: string): boolean => used.has(name) || names.has(name);
  const include = (member: string): string => {
    if (!memberNames.has(member)) memberNames.set(member, findNames(member.replaceAll(/::(\w+)/g, '.$1(')));
    memberNames.get(member)!.forEach((name) => names.add(name));
    return member;
  };
  const core = include(support.printCore(uses));
  const methods = Object.entries(support.methods);
  const chosen = new Set<string>();
  for (let count = -1; count < chosen.size;) {
    count = chosen.size;
    for (const [name, method] of methods) if (uses(`${name}(`)) chosen.add(include(method));
  }
  const { name, javadoc, parent } = support;
  const members = [core, ...methods.map(([, method]) => method).filter((method) => chosen.has(method))];
  const head = `final class ${name}${parent ? ` extends ${parent}` : ''}`;
  return { name, names, print: (modifiers) => printBlock(`/** ${javadoc} */\n${modifiers}${head}`, members) };
}

/** The support that code with these names needs, and no more. */
export function selectSupport(names: Iterable<string>): Support[] {
  const used = new Set(names);
  return CLASSES.flatMap((candidate) => {
    if (!used.has(candidate.name)) return [];
    const support = selectMembers(candidate, used);
    support.names.forEach((name) => used.add(name));
    return [support];
  });
}
