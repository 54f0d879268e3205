/**
 * Neighbouring pages repeat most of each other's rows, so a bundle of pages stores each repeated value once.
 *
 * A packed value is JSON in which a string may start with a mark:
 * - `~12` stands for `shared[12]`.
 * - `^-name`, under the key `anchor`, is the anchor of the nearest enclosing row with `-name` added. Without this, the
 *   rows of one type would differ in every place where the type is used.
 * - `'` escapes a string that starts with a mark.
 */
export interface Packed {
  shared: unknown[];
  values: unknown[];
}

const MARKED = /^[~^']/;
/** A shorter value costs less to repeat than to refer to. */
const MIN_SHARED_LENGTH = 12;

/** One distinct value. Equal values have the same node. */
interface Node {
  id: number;
  /** A primitive's JSON, or the opening bracket of an array or object. */
  text: string;
  /** Each member's key with its colon, or an empty string for an array's item. */
  keys?: string[];
  children?: Node[];
  uses: number;
  reference?: string;
}

function createInterner(): (value: unknown, above: string) => Node {
  const primitives = new Map<unknown, Node>();
  const containers = new Map<string, Node>();
  const keyTexts = new Map<string, string>();
  let count = 0;

  const internPrimitive = (value: unknown): Node => {
    let node = primitives.get(value);
    if (!node) primitives.set(value, (node = { id: count++, text: JSON.stringify(value ?? null), uses: 0 }));
    return node;
  };
  const printKey = (key: string): string => {
    if (!keyTexts.has(key)) keyTexts.set(key, `${JSON.stringify(key)}:`);
    return keyTexts.get(key)!;
  };

  return function intern(value, above) {
    if (typeof value === 'string') return internPrimitive(MARKED.test(value) ? `'${value}` : value);
    if (typeof value !== 'object' || value === null) return internPrimitive(value);

    const isList = Array.isArray(value);
    const members = value as Record<string, unknown>;
    const anchor = typeof members.anchor === 'string' ? members.anchor : undefined;
    const keys: string[] = [];
    const children: Node[] = [];
    let identity = isList ? '[' : '{';
    for (const key of Object.keys(members)) {
      if (members[key] === undefined && !isList) continue;
      const child =
        key === 'anchor' && anchor?.startsWith(above)
          ? internPrimitive(`^${anchor.slice(above.length)}`)
          : intern(members[key], anchor ?? above);
      const keyText = isList ? '' : printKey(key);
      keys.push(keyText);
      children.push(child);
      identity += `${keyText}${child.id},`;
    }

    let node = containers.get(identity);
    if (!node) {
      containers.set(identity, (node = { id: count++, text: isList ? '[' : '{', keys, children, uses: 0 }));
      for (const child of children) child.uses++;
    }
    return node;
  };
}

/** Returns the JSON of a `Packed`. */
export function pack(values: unknown[]): string {
  const intern = createInterner();
  const roots = values.map((value) => intern(value, ''));
  for (const root of roots) root.uses++;

  const shared: string[] = [];
  const print = (node: Node): string => {
    if (node.reference) return node.reference;
    const { text, keys, children } = node;
    const members = children?.map((child, index) => keys![index] + print(child));
    const json = members ? `${text}${members.join()}${text === '[' ? ']' : '}'}` : text;
    if (node.uses < 2 || json.length < MIN_SHARED_LENGTH) return json;
    return (node.reference = `"~${shared.push(json) - 1}"`);
  };
  const printed = roots.map(print);
  return `{"shared":[${shared.join()}],"values":[${printed.join()}]}`;
}

/** One of the packed values. It shares no object with another, so a component may change it. */
export function unpack({ shared, values }: Packed, index: number): unknown {
  const expand = (value: unknown, above: string): unknown => {
    if (typeof value === 'string') {
      if (value[0] === '~') return expand(shared[Number(value.slice(1))], above);
      if (value[0] === '^') return above + value.slice(1);
      return value[0] === "'" ? value.slice(1) : value;
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => expand(item, above));

    // The copy makes each key its own member, so even `__proto__` can be assigned.
    const members: Record<string, unknown> = { ...value };
    const anchor = expand(members.anchor, above);
    const inner = typeof anchor === 'string' ? anchor : above;
    for (const key in members) members[key] = key === 'anchor' ? anchor : expand(members[key], inner);
    return members;
  };
  return expand(values[index], '');
}
