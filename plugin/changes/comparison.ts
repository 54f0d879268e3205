/**
 * A comparison is a graph. Each operation is a node, and so is each pair of types that is compared. A pair is compared
 * once however many operations use it, which also ends cycles. A difference reaches the operations above its node.
 */
import type { Operation } from '../model/api';
import type { Definition, Definitions, Type } from '../model/types';
import type { SharedCause } from './causes';
import { getLevel, type Effect, type Level, type Sender } from './levels';
import type { Pair } from './pairs';
import { say, type Wording } from './wording';

/** A type of the new version, or one of its fields. */
export interface ChangeTarget {
  definition: string;
  field?: string;
  isNew?: boolean;
}

export interface Difference {
  level: Level;
  sender: Sender;
  message: Wording;
  /** What to say when only one operation is reached, after that operation's name. */
  ofOperation?: Wording;
  /** How the type that `message` names differs from the one that it replaces. */
  detail?: Wording;
  target?: ChangeTarget;
  cause?: SharedCause;
}

interface ComparisonNode {
  parents: Set<ComparisonNode>;
  differences: Difference[];
  operation?: Operation;
}

export interface Comparison {
  definitions: Pair<Definitions>;
  /** Each version's types that have names, by those names. */
  byName: Pair<Map<string, Definition>>;
  nodes: Map<string, ComparisonNode>;
  /** Pending comparisons, so that a long chain of types needs no deep stack. */
  queue: (() => void)[];
}

/** What a message is about: `Meta.serverTime`, or `items[].id` in the request body. */
export interface MessageSubject {
  /** A type's name, or words for a part of an operation. */
  root: string | Wording;
  path: string;
  /** Whether the root is a successful response's body. */
  isResult?: boolean;
}

/** Where in the API two values are being compared, which decides the level and the wording of a difference. */
export interface ComparisonPlace {
  comparison: Comparison;
  node: ComparisonNode;
  sender: Sender;
  subject: MessageSubject;
  target?: ChangeTarget;
  /** Set where the value travels as text: in a URL, a header or a form. So do its members, but not theirs. */
  text?: { isMember?: boolean; isItem?: boolean; jsonParts?: string[] };
  /** Inside a variant of a `oneOf` that another overlaps. There, to allow more values or fewer may both refuse one. */
  isAmbiguous?: boolean;
  /** Whether the value is in an XML body. */
  isXml?: boolean;
  /** The field, body or parameter whose type expression this value is a part of. */
  declaration?: { subject: MessageSubject; target?: ChangeTarget; types: Pair<Type> };
  /** Inside a generic, the place where its instance stands. A difference in an argument is reported there. */
  instance?: ComparisonPlace;
  /** Set inside a type that replaced another. All differences inside it are reported as that one change. */
  replacement?: Pick<Difference, 'message' | 'ofOperation' | 'target' | 'cause'>;
}

export function describeSubject({ root, path }: MessageSubject): Wording {
  if (root === '') return path ? say`${path.replace(/^\./, '')}` : say`the value`;
  if (typeof root === 'string') return say`${root + path}`;
  if (path === '[]') return say`an item of ${root}`;
  return path ? say`${path.replace(/^\./, '')} in ${root}` : root;
}

export function descend(place: ComparisonPlace, step: string): ComparisonPlace {
  return { ...place, subject: { root: place.subject.root, path: place.subject.path + step } };
}

export function atRoot(place: ComparisonPlace, root: MessageSubject['root']): ComparisonPlace {
  return { ...place, subject: { root, path: '' } };
}

const OVERLAP = say`the variants of a ${'oneOf'} overlap here, and a value that fits two of them is invalid`;

export function reportMessage(
  place: ComparisonPlace,
  effect: Effect,
  message: Wording,
  more?: Omit<Difference, 'level' | 'sender' | 'message'>,
): void {
  const { node, sender, replacement } = place;
  const cause = replacement
    ? { ...replacement, detail: message === replacement.message ? undefined : message }
    : { message, ...more };
  const level = getLevel(effect, sender);
  const isInDoubt = place.isAmbiguous && level === 'safe' && effect !== 'harmless';
  node.differences.push({ level, sender, ...cause, ...(isInDoubt && { level: 'risky', detail: OVERLAP }) });
}

/** Reports a sentence about the place's subject. `summary` is what it has in common with others of the same cause. */
export function report(place: ComparisonPlace, effect: Effect, predicate: Wording, summary?: Wording): void {
  const subject = describeSubject(place.subject);
  // Two fields that were both removed have nothing in common, but two that have the same new limit do.
  const isSpecific = summary ?? predicate.some((part) => typeof part !== 'string');
  reportMessage(place, effect, say`${subject} ${predicate}`, {
    target: place.target,
    cause: isSpecific ? { subject, predicate: summary ?? predicate, isSummary: Boolean(summary) } : undefined,
  });
}

export function addNode({ nodes }: Comparison, key: string, operation?: Operation): ComparisonNode {
  const node = { parents: new Set<ComparisonNode>(), differences: [], operation };
  nodes.set(key, node);
  return node;
}

/** Runs `compare` unless the same key has been compared for the same sender and cause. */
export function compareOnce(
  place: ComparisonPlace,
  key: unknown[],
  compare: (place: ComparisonPlace) => void,
): void {
  const { comparison } = place;
  const id = JSON.stringify([
    place.sender,
    place.text,
    place.isXml,
    Boolean(place.isAmbiguous),
    place.replacement?.message,
    ...key,
  ]);
  if (!comparison.nodes.has(id)) {
    const node = addNode(comparison, id);
    comparison.queue.push(() => compare({ ...place, node }));
  }
  comparison.nodes.get(id)!.parents.add(place.node);
}

/** Whether `compare` finds only safe differences. It reports none of them. */
export function isHarmless(place: ComparisonPlace, compare: (place: ComparisonPlace) => void): boolean {
  const comparison: Comparison = { ...place.comparison, nodes: new Map(), queue: [] };
  compare({ ...place, comparison, node: addNode(comparison, '') });
  for (const next of comparison.queue) next();
  return [...comparison.nodes.values()].every(({ differences }) =>
    differences.every(({ level }) => level === 'safe'),
  );
}

export function findOperations(start: ComparisonNode): Operation[] {
  const reached = new Set([start]);
  for (const { parents } of reached) parents.forEach((parent) => reached.add(parent));
  return [...reached].flatMap(({ operation }) => operation ?? []);
}
