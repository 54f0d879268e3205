/**
 * A comparison is a graph. Each operation is a node, and so is each pair of types that is compared. A pair is compared
 * once however many operations use it, which also ends cycles. A difference reaches the operations above its node.
 */
import type { Operation } from '../model/api';
import type { Definition, Definitions, Type } from '../model/types';
import { judge, type Effect, type Level, type Sender } from './levels';
import type { Pair } from './pairs';
import { say, type Phrase } from './phrase';

/** A type of the new version, or one of its fields. */
export interface Target {
  definition: string;
  field?: string;
  isNew?: boolean;
}

export interface Difference {
  level: Level;
  sender: Sender;
  message: Phrase;
  /** What to say when only one operation is reached, after that operation's name. */
  ofOperation?: Phrase;
  /** How the type that `message` names differs from the one that it replaces. */
  detail?: Phrase;
  target?: Target;
}

export interface Node {
  parents: Set<Node>;
  differences: Difference[];
  operation?: Operation;
}

export interface Comparison {
  definitions: Pair<Definitions>;
  /** Each version's types that have names, by those names. */
  byName: Pair<Map<string, Definition>>;
  nodes: Map<string, Node>;
  /** Work that waits, so that a long chain of types needs no deep stack. */
  queue: (() => void)[];
}

/** What a message is about: `Meta.serverTime`, or `items[].id` in the request body. */
export interface Subject {
  /** A type's name, or words for a part of an operation. */
  root: string | Phrase;
  path: string;
  /** Whether the root is a successful response's body. */
  isResult?: boolean;
}

/** Where two values are compared. */
export interface Place {
  comparison: Comparison;
  node: Node;
  sender: Sender;
  subject: Subject;
  target?: Target;
  /** Whether the value is sent in a URL or a header. */
  isText?: boolean;
  /** Whether the value is in an XML body. */
  isXml?: boolean;
  /** The field, body or parameter whose type expression this value is a part of. */
  declaration?: { subject: Subject; target?: Target; types: Pair<Type> };
  /** Inside a generic, the place where its instance stands. A difference in an argument is reported there. */
  instance?: Place;
  /** Set inside a type that took another's place. All differences there have that one cause. */
  replacement?: Pick<Difference, 'message' | 'ofOperation' | 'target'>;
}

export function describeSubject({ root, path }: Subject): Phrase {
  if (root === '') return path ? say`${path.replace(/^\./, '')}` : say`the value`;
  if (typeof root === 'string') return say`${root + path}`;
  return path ? say`${path.replace(/^\./, '')} in ${root}` : root;
}

export function descend(place: Place, step: string): Place {
  return { ...place, subject: { root: place.subject.root, path: place.subject.path + step } };
}

export function atRoot(place: Place, root: Subject['root']): Place {
  return { ...place, subject: { root, path: '' } };
}

export function reportMessage(place: Place, effect: Effect, said: NonNullable<Place['replacement']>): void {
  const { node, sender, replacement } = place;
  const cause = replacement
    ? { ...replacement, detail: said.message === replacement.message ? undefined : said.message }
    : said;
  node.differences.push({ level: judge(effect, sender), sender, ...cause });
}

/** Reports a sentence about the place's subject. */
export function report(place: Place, effect: Effect, predicate: Phrase): void {
  reportMessage(place, effect, {
    message: say`${describeSubject(place.subject)} ${predicate}`,
    target: place.target,
  });
}

export function addNode({ nodes }: Comparison, key: string, operation?: Operation): Node {
  const node = { parents: new Set<Node>(), differences: [], operation };
  nodes.set(key, node);
  return node;
}

/** Runs `compare` unless the same key has been compared for the same sender and cause. */
export function compareOnce(place: Place, key: unknown[], compare: (place: Place) => void): void {
  const { comparison } = place;
  const id = JSON.stringify([place.sender, place.isText, place.isXml, place.replacement?.message, ...key]);
  if (!comparison.nodes.has(id)) {
    const node = addNode(comparison, id);
    comparison.queue.push(() => compare({ ...place, node }));
  }
  comparison.nodes.get(id)!.parents.add(place.node);
}

export function findOperations(start: Node): Operation[] {
  const reached = new Set([start]);
  for (const { parents } of reached) parents.forEach((parent) => reached.add(parent));
  return [...reached].flatMap(({ operation }) => operation ?? []);
}
