/** Compares two models of an API, and lists what changed on the wire and whom it breaks. */
import { groupBy } from '../group-by';
import type { Api, Operation } from '../model/api';
import type { Definition, Definitions } from '../model/types';
import { nameOperation, pairOperations } from './addresses';
import { joinByCause, type SharedCause } from './causes';
import { findOperations, type Comparison, type Difference, type ChangeTarget } from './comparison';
import { compareLevels, LEVELS, type Level, type Sender } from './levels';
import { compareOperations } from './operations';
import { mapPair, pluck, type Pair, type Pairing } from './pairs';
import { formatWording, say, toSentence, type Wording } from './wording';

/** One cause, with the operations that it reaches at one level. */
export interface Change {
  level: Level;
  message: Wording;
  /** Where the message says that one type replaced another, how the two differ. Where it sums up several, each of them. */
  details: Wording[];
  /** Those of the new version, or of the old one for an operation that was removed. */
  operations: Operation[];
  /** The types and fields of the new version that changed. */
  targets: ChangeTarget[];
}

export interface Changes {
  /** Worst first, then those that reach the most operations. */
  changes: Change[];
  operations: Pairing<Operation>;
}

type DifferenceWithOperations = Difference & { operations: Operation[] };

function indexByName(definitions: Definitions): Map<string, Definition> {
  return new Map([...definitions.values()].flatMap((it) => (it.anonymous ? [] : [[it.name, it]])));
}

function listDistinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

const DIRECTIONS: Record<Sender, Wording> = {
  client: [', in what clients send'],
  server: [', in what clients receive'],
};

/** A cause that is breaking for some operations and safe for others gives a change for each level. */
function splitByLevel(
  differences: DifferenceWithOperations[],
  order: Map<Operation, number>,
): (Change & { cause?: SharedCause })[] {
  const listed = new Set<Operation>();
  const groups = LEVELS.flatMap((level) => {
    const own = differences.filter((difference) => difference.level === level);
    const operations = [...new Set(own.flatMap((it) => it.operations))].filter((it) => !listed.has(it));
    operations.forEach((operation) => listed.add(operation));
    return operations.length > 0
      ? [{ level, own, operations: operations.sort((left, right) => order.get(left)! - order.get(right)!) }]
      : [];
  });
  return groups.map(({ level, own, operations }) => {
    const { message, ofOperation, sender, cause } = own[0]!;
    const said =
      ofOperation && operations.length === 1 ? say`${nameOperation(operations[0]!)} ${ofOperation}` : message;
    const hasOneDirection =
      groups.length > 1 &&
      own.every((it) => it.sender === sender) &&
      differences.some((it) => it.sender !== sender);
    const details = differences
      .filter((it) => it.detail && it.operations.includes(operations[0]!))
      .sort((left, right) => compareLevels(left.level, right.level));
    const direction = hasOneDirection ? DIRECTIONS[sender] : [];
    return {
      level,
      message: toSentence([...said, ...direction]),
      cause: cause && { ...cause, predicate: [...cause.predicate, ...direction] },
      details: listDistinct(details.map(({ detail }) => toSentence(detail!))),
      operations,
      targets: listDistinct(own.flatMap(({ target }) => target ?? [])),
    };
  });
}

export function compareApis(apis: Pair<Api>): Changes {
  const definitions = pluck(apis, 'definitions');
  const comparison: Comparison = {
    definitions,
    byName: mapPair(definitions, indexByName),
    nodes: new Map(),
    queue: [],
  };
  const operations = pairOperations(pluck(apis, 'operations'));
  compareOperations(operations, apis, comparison);
  // Comparing one pair of types may queue others, and `for...of` sees them.
  for (const compare of comparison.queue) compare();

  const differences = [...comparison.nodes.values()].flatMap((node) => {
    const reached = node.differences.length > 0 ? findOperations(node) : [];
    return node.differences.map((difference) => ({ ...difference, operations: reached }));
  });
  const byCause = groupBy(differences, ({ message }) => formatWording(message));
  const order = new Map(
    [...apis.after.operations, ...operations.removed].map((operation, index) => [operation, index]),
  );
  const entries = [...byCause.values()].flatMap((same) => splitByLevel(same, order));
  const changes = joinByCause(entries, order).sort(
    (left, right) =>
      compareLevels(left.level, right.level) || right.operations.length - left.operations.length,
  );
  return { changes, operations };
}
