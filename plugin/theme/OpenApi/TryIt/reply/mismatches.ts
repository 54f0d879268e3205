import {
  formatJson,
  formatText,
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type ShapeMember,
  type Shape,
  type Shapes,
} from '@theme/OpenApiInternals';

/** A place where a reply is not as documented. `subject` is a path such as `data.content[].name`, or a status. */
export interface Mismatch {
  kind: 'status' | 'mediaType' | 'noBody' | 'notJson' | 'missing' | 'type' | 'unknown' | 'value';
  subject: string;
  expected?: string;
  actual?: string;
}

// Trying each variant of nested unions is exponential, and a union may list itself.
const MAX_STEPS = 200_000;
const MAX_DEPTH = 200;

interface ValueLocation {
  path: string;
  depth: number;
  /** The members of the unions that this value is a variant of. */
  unionMembers: ShapeMember[];
  validation: { shapes: Shapes; steps: number };
}

function getJsonType(value: Json): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : typeof value;
}

function checkMembers(
  value: JsonObject,
  shape: Extract<Shape, { kind: 'object' }>,
  location: ValueLocation,
): Mismatch[] {
  const members = new Map(
    [...location.unionMembers, ...shape.members].map((member) => [member.name, member]),
  );
  const enter = (name: string): ValueLocation => ({
    ...location,
    unionMembers: [],
    path: location.path ? `${location.path}.${name}` : name,
  });
  const missing = Array.from(members.values()).filter(
    ({ name, required }) => required && !Object.hasOwn(value, name),
  );
  return [
    ...missing.map(({ name }): Mismatch => ({ kind: 'missing', subject: enter(name).path })),
    ...Object.entries(value).flatMap(([name, member]): Mismatch[] => {
      const documented = members.get(name);
      if (documented) return check(member, documented.shape, enter(name));
      if (shape.additional) return check(member, shape.additional, enter('*'));
      // An object with no fields at all is free-form.
      return members.size > 0 ? [{ kind: 'unknown', subject: enter(name).path }] : [];
    }),
  ];
}

/**
 * Checks a value against the variant that its discriminator names, or else against the one with the fewest
 * mismatches.
 */
function checkVariants(
  value: Json,
  union: Extract<Shape, { kind: 'union' }>,
  location: ValueLocation,
): Mismatch[] {
  const { discriminator, variants } = union;
  const tag = discriminator === undefined ? undefined : getMember(value, discriminator);
  const named = tag === undefined ? [] : variants.filter(({ values }) => values.includes(formatText(tag)));
  if (tag !== undefined && named.length === 0 && variants.every(({ values }) => values.length > 0)) {
    const subject = [location.path, discriminator].filter(Boolean).join('.');
    return [{ kind: 'value', subject, actual: formatJson(tag) }];
  }
  const tagMember: ShapeMember[] =
    discriminator === undefined ? [] : [{ name: discriminator, shape: { kind: 'any' } }];
  const inner: ValueLocation = {
    ...location,
    unionMembers: [...tagMember, ...location.unionMembers, ...union.members],
  };
  const results = (named.length > 0 ? named : variants).map(({ shape }) => check(value, shape, inner));

  const isOtherType = (found: Mismatch[]): boolean =>
    found.some((it) => it.kind === 'type' && it.subject === location.path);
  const fitting = results.filter((found) => !isOtherType(found));
  const [nearest = []] = (fitting.length > 0 ? fitting : results).sort(
    (left, right) => left.length - right.length,
  );
  // A value may match several variants of an `anyOf`, so a field is unknown only if none of them has it.
  const isUnknownToAll = ({ subject }: Mismatch): boolean =>
    fitting.every((found) => found.some((it) => it.kind === 'unknown' && it.subject === subject));
  return nearest.filter((it) => it.kind !== 'unknown' || isUnknownToAll(it));
}

function check(value: Json, shape: Shape | undefined, outer: ValueLocation): Mismatch[] {
  const location = { ...outer, depth: outer.depth + 1 };
  const { path, validation } = location;
  if (
    !shape ||
    ++validation.steps > MAX_STEPS ||
    location.depth > MAX_DEPTH ||
    (value === null && shape.nullable)
  )
    return [];

  const actual = getJsonType(value);
  const expect = (expected: string): Mismatch[] => [{ kind: 'type', subject: path, expected, actual }];
  switch (shape.kind) {
    case 'any':
      return [];
    case 'reference':
      return check(value, validation.shapes[shape.key], location);
    case 'union':
      return checkVariants(value, shape, location);
    case 'object':
      return isJsonObject(value) ? checkMembers(value, shape, location) : expect('object');
    case 'list':
    case 'tuple':
      if (!Array.isArray(value)) return expect('array');
      return value.flatMap((item, index) =>
        shape.kind === 'list'
          ? check(item, shape.item, { ...location, unionMembers: [], path: `${path}[]` })
          : check(item, shape.items[index], { ...location, unionMembers: [], path: `${path}[${index}]` }),
      );
    case 'scalar': {
      if (shape.values?.includes(formatJson(value))) return [];
      if (actual !== shape.scalar && !(actual === 'integer' && shape.scalar === 'number'))
        return expect(shape.scalar);
      return shape.values ? [{ kind: 'value', subject: path, actual: formatJson(value) }] : [];
    }
  }
}

/** Each mismatch once, however many items of a list share it. */
export function findMismatches(value: Json, shape: Shape, shapes: Shapes): Mismatch[] {
  const all = check(value, shape, { path: '', depth: 0, unionMembers: [], validation: { shapes, steps: 0 } });
  return Array.from(new Map(all.map((it) => [JSON.stringify(it), it])).values());
}
