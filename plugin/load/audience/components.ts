/** Finds the components that only hidden parts reach, by comparing the references before and after. */
import { getOrCreate } from '../../cache';
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { getSecuritySection, listSections, walk, type ItemShape } from '../tree/grammar';
import { listMembers, removeWhere, toList } from '../tree/collections';
import { getAt, getTarget } from '../tree/pointer';
import { getMappedSchema } from './visibility';

interface ComponentUses {
  kind: ItemShape;
  uses: Set<Json>;
  /** The schemas that it extends with `allOf`. */
  bases: Json[];
}

/** Keyed by each component's object. The root's entry covers everything outside the components. */
export type ReferenceGraph = Map<Json, ComponentUses>;

function listUses(root: JsonObject, object: JsonObject, kind: ItemShape): Json[] {
  const mapped = listMembers(getMember(object.discriminator, 'mapping')).map(([, target]) =>
    getMappedSchema(root, target),
  );
  const schemes = toList(kind === 'operation' || kind === 'document' ? object.security : [])
    .flatMap(listMembers)
    .map(([name]) => getAt(root, [...getSecuritySection(root), name]));
  return [getTarget(root, object), ...mapped, ...schemes].filter(isJsonObject);
}

export function buildGraph(root: JsonObject): ReferenceGraph {
  const graph: ReferenceGraph = new Map();
  function add(owner: Json, value: Json, kind: ItemShape): void {
    const uses = new Set<Json>();
    walk(value, kind, (object, inner) => listUses(root, object, inner).forEach((target) => uses.add(target)));
    const bases = toList(getMember(value, 'allOf')).map((part) => getTarget(root, part));
    graph.set(owner, { kind, uses, bases: bases.filter(isJsonObject) });
  }

  const sections = listSections(root);
  const outside = Object.entries(root).filter(([key]) => !sections.some(({ keys }) => keys[0] === key));
  add(root, Object.fromEntries(outside), 'document');
  for (const { keys, kind } of sections) {
    for (const [, component] of listMembers(getAt(root, keys)))
      if (isJsonObject(component)) add(component, component, kind);
  }
  return graph;
}

export function listReachable(starts: Iterable<Json>, listNext: (from: Json) => Iterable<Json>): Set<Json> {
  const reached = new Set(starts);
  for (const from of reached) for (const next of listNext(from)) reached.add(next);
  return reached;
}

/** From each component to those that lead to it. */
function invert(owners: Iterable<Json>, listNext: (from: Json) => Json[]): Map<Json, Json[]> {
  const sources = new Map<Json, Json[]>();
  for (const from of owners) for (const to of listNext(from)) getOrCreate(sources, to, () => []).push(from);
  return sources;
}

/** From each component to its name, as `<kind> <name>`. */
export function nameComponents(root: JsonObject): Map<Json, string> {
  return new Map(
    listSections(root).flatMap(({ keys, kind }) =>
      listMembers(getAt(root, keys)).map(([name, component]) => [component, `${kind} ${name}`] as const),
    ),
  );
}

/** The names of the components that something in `former` uses, and in `root` no longer does. */
export function listLostUses(former: JsonObject, root: JsonObject): string[] {
  const [before, after] = [former, root].map((tree) => {
    const names = nameComponents(tree);
    const getUses = ({ uses }: ComponentUses): Set<string> =>
      new Set([...uses].flatMap((it) => names.get(it) ?? []));
    return new Map([...buildGraph(tree)].map(([owner, it]) => [names.get(owner), getUses(it)]));
  });
  return [...before!].flatMap(([owner, uses]) => [...uses].filter((name) => !after!.get(owner)?.has(name)));
}

/**
 * `lostEarlier` has the components that lost a reference to an overlay or a newer version, so `before` lacks it.
 * With `dropsUnused`, all unused components go too, except schemas and security schemes.
 */
export function removeUnreached(
  root: JsonObject,
  before: ReferenceGraph,
  lostEarlier: Json[],
  dropsUnused: boolean,
): void {
  const after = buildGraph(root);
  const getUses = (graph: ReferenceGraph, from: Json): Json[] => [...(graph.get(from)?.uses ?? [])];
  const getBases = (from: Json): Json[] => before.get(from)?.bases ?? [];
  const lost = [...before].flatMap(([owner, { uses }]) =>
    after.has(owner) ? [...uses].filter((target) => !after.get(owner)?.uses.has(target)) : [owner],
  );
  const usedByHidden = listReachable([...lost, ...lostEarlier], (from) => getUses(before, from));

  // A discriminator reaches its children without a reference to them.
  const children = invert(after.keys(), (child) => after.get(child)!.bases);
  const isPolymorphic = (schema: Json): boolean =>
    [...listReachable([schema], getBases)].some((base) => getMember(base, 'discriminator') !== undefined);
  const kept = listReachable([root], (from) => [
    ...getUses(after, from),
    ...(children.get(from) ?? []).filter((child) => !usedByHidden.has(child) && isPolymorphic(from)),
  ]);

  // An unreferenced schema, such as a subclass or a wrapper, is removed too if it uses or extends a removed one.
  const listNeighbours = (from: Json): Json[] => [...getUses(after, from), ...getBases(from)];
  const users = invert(after.keys(), listNeighbours);
  const isUnused = (component: Json): boolean => !kept.has(component);
  const removed = listReachable([...usedByHidden].filter(isUnused), (from) =>
    [...listNeighbours(from), ...(users.get(from) ?? [])].filter(isUnused),
  );

  for (const { keys, kind } of listSections(root)) {
    const mayStayUnused = !dropsUnused || kind === 'schema' || kind === 'securityScheme';
    removeWhere(
      getAt(root, keys),
      (component) =>
        isJsonObject(component) && (mayStayUnused ? removed.has(component) : isUnused(component)),
    );
  }
}
