import type { JavaContext } from '../context';
import { findNames, qualifyHiddenClasses } from '../imports';
import { printBlock } from '../layout';
import { adaptToJackson } from '../spring-boot';
import type { SupportClass } from './class';
import { JSON_CLASS } from './json';
import { MULTIPART_CLASS } from './multipart';
import { PAGING_CLASS } from './paging';
import { PARAMETERS_CLASS } from './parameters';
import { PROBLEM_CLASS } from './problem';
import { SILENCE_LIMIT_CLASS } from './silence-limit';
import { STREAM_CLASS } from './streams';
import { TRANSPORT_CLASS } from './transport';

interface PrintedSupport {
  name: string;
  /** Whether a whole client's caller names it. */
  isPublic?: boolean;
  print: (modifiers: string) => string;
  /** The names that it uses. */
  names: Set<string>;
}

// The order matters: a class may call the optional methods only of classes after it.
const CLASSES = [
  PAGING_CLASS,
  STREAM_CLASS,
  MULTIPART_CLASS,
  TRANSPORT_CLASS,
  SILENCE_LIMIT_CLASS,
  PARAMETERS_CLASS,
  PROBLEM_CLASS,
  JSON_CLASS,
];

// The members are fixed texts with a few variants, so this stays small.
const memberNames = new Map<string, Set<string>>();

function selectMembers(support: SupportClass, used: Set<string>, context: JavaContext): PrintedSupport {
  const { springBoot, hiddenClasses } = context;
  const { name, javadoc, parent, isPublic } = support;
  const names = findNames(parent ?? '');
  const uses = (wanted: string): boolean => used.has(wanted) || names.has(wanted);
  const include = (source: string): string => {
    const member = adaptToJackson(source, springBoot);
    if (!memberNames.has(member)) memberNames.set(member, findNames(member.replaceAll(/::(\w+)/g, '.$1(')));
    memberNames.get(member)!.forEach((it) => names.add(it));
    return member;
  };
  const core = include(support.printCore(uses, springBoot));
  const methods = Object.entries(support.methods);
  const chosen = new Map<string, string>();
  // A chosen method may call others, so repeat until a pass adds none.
  let count: number;
  do {
    count = chosen.size;
    for (const [key, method] of methods) {
      if (!chosen.has(key) && uses(`${key}(`)) chosen.set(key, include(method));
    }
  } while (chosen.size > count);
  const members = [core, ...methods.map(([key]) => chosen.get(key) ?? '')];
  const print = (modifiers: string): string => {
    const head = `/** ${javadoc} */\n${modifiers}final class ${name}${parent ? ` ${parent}` : ''}`;
    return qualifyHiddenClasses(printBlock(head, members), hiddenClasses, springBoot);
  };
  return { name, isPublic, names, print };
}

/** The support that code with these names needs, and no more. */
export function selectSupport(names: Iterable<string>, context: JavaContext): PrintedSupport[] {
  const used = new Set(names);
  return CLASSES.flatMap((candidate) => {
    if (!used.has(candidate.name)) return [];
    const support = selectMembers(candidate, used, context);
    support.names.forEach((name) => used.add(name));
    return [support];
  });
}
