// Also runs in the browser.
/**
 * Neighbouring pages repeat most of each other's rows, so a bundle of pages stores each repeated value once.
 *
 * A packed value is JSON in which a string may start with a prefix:
 * - `~12` stands for `shared[12]`.
 * - `^-name`, under the key `anchor`, is the anchor of the nearest enclosing row with `-name` added. Without this, the
 *   rows of one type would differ in every place where the type is used.
 * - `'` escapes a string that starts with one of these prefixes.
 */
export interface Packed {
  shared: unknown[];
  values: unknown[];
}

const HAS_PREFIX = /^[~^']/;
/** A shorter value costs less to repeat than to refer to. */
const MIN_SHARED_LENGTH = 12;

/** What the anchors of the rows inside a value start with. A payload's rows have no `-payload` in theirs. */
function toParentAnchor(anchor: string): string {
  return anchor.endsWith('-payload') ? anchor.slice(0, -'-payload'.length) : anchor;
}

/** One distinct value. Equal values have the same node. */
interface ValueNode {
  id: number;
  /** A primitive's JSON, or the opening bracket of an array or object. */
  text: string;
  /** An array's items, or an object's keys and values in turn. */
  parts: ValueNode[] | undefined;
  uses: number;
  /** Another node with the same hash. */
  next: ValueNode | undefined;
  reference: string | undefined;
}

function createInterner(): (value: unknown, parentAnchor: string) => ValueNode {
  const primitives = new Map<unknown, ValueNode>();
  const anchorEndings = new Map<string, ValueNode>();
  const keys = new Map<string, ValueNode>();
  const containers = new Map<number, ValueNode>();
  let count = 0;

  function createNode(text: string, parts?: ValueNode[], next?: ValueNode): ValueNode {
    return { id: ++count, text, parts, uses: 0, next, reference: undefined };
  }

  function internLeaf<Value>(known: Map<Value, ValueNode>, value: Value, prefix: string): ValueNode {
    let node = known.get(value);
    if (!node) {
      const needsPrefix = typeof value === 'string' && (prefix !== "'" || HAS_PREFIX.test(value));
      known.set(value, (node = createNode(JSON.stringify(needsPrefix ? prefix + value : (value ?? null)))));
    }
    return node;
  }

  function internContainer(text: string, parts: ValueNode[]): ValueNode {
    let hash = 0;
    for (const { id } of parts) hash = (Math.imul(hash, 65599) + id) & 0x3fffffff;
    const first = containers.get(hash);
    for (let node = first; node; node = node.next) {
      const known = node.parts!;
      if (
        node.text === text &&
        known.length === parts.length &&
        parts.every((part, at) => part === known[at])
      )
        return node;
    }
    for (const part of parts) part.uses++;
    const node = createNode(text, parts, first);
    containers.set(hash, node);
    return node;
  }

  return function intern(value, parentAnchor): ValueNode {
    if (typeof value !== 'object' || value === null) return internLeaf(primitives, value, "'");
    if (Array.isArray(value))
      return internContainer(
        '[',
        value.map((item) => intern(item, parentAnchor)),
      );

    const members = value as Record<string, unknown>;
    const anchor = typeof members.anchor === 'string' ? members.anchor : undefined;
    const inner = anchor === undefined ? parentAnchor : toParentAnchor(anchor);
    const parts: ValueNode[] = [];
    for (const key in members) {
      const member = members[key];
      if (member === undefined) continue;
      parts.push(
        internLeaf(keys, key, ''),
        key === 'anchor' && anchor?.startsWith(parentAnchor)
          ? internLeaf(anchorEndings, anchor.slice(parentAnchor.length), '^')
          : intern(member, inner),
      );
    }
    return internContainer('{', parts);
  };
}

/** Returns the JSON of a `Packed`. */
export function pack(values: unknown[]): string {
  const intern = createInterner();
  const roots = values.map((value) => intern(value, ''));
  for (const root of roots) root.uses++;

  const shared: string[] = [];
  function printContainer(bracket: string, parts: ValueNode[]): string {
    if (bracket === '[') return `[${parts.map(print).join()}]`;
    const members: string[] = [];
    for (let at = 0; at < parts.length; at += 2) members.push(`${parts[at]!.text}:${print(parts[at + 1]!)}`);
    return `{${members.join()}}`;
  }
  function print(node: ValueNode): string {
    if (node.reference) return node.reference;
    const json = node.parts ? printContainer(node.text, node.parts) : node.text;
    if (node.uses < 2 || json.length < MIN_SHARED_LENGTH) return json;
    return (node.reference = `"~${shared.push(json) - 1}"`);
  }
  const printed = roots.map(print);
  return `{"shared":[${shared.join()}],"values":[${printed.join()}]}`;
}

/** One of the packed values. It shares no object with another, so a component may change it. */
export function unpack({ shared, values }: Packed, index: number): unknown {
  const expand = (value: unknown, parentAnchor: string): unknown => {
    if (typeof value === 'string') {
      if (value[0] === '~') return expand(shared[Number(value.slice(1))], parentAnchor);
      if (value[0] === '^') return parentAnchor + value.slice(1);
      return value[0] === "'" ? value.slice(1) : value;
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => expand(item, parentAnchor));

    // The copy makes each key its own member, so even `__proto__` can be assigned.
    const members: Record<string, unknown> = { ...value };
    const anchor = expand(members.anchor, parentAnchor);
    const inner = typeof anchor === 'string' ? toParentAnchor(anchor) : parentAnchor;
    for (const key in members) members[key] = key === 'anchor' ? anchor : expand(members[key], inner);
    return members;
  };
  return expand(values[index], '');
}
