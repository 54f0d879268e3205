import { formatJson } from '../../json';
import { instantiate } from '../../model/graph';
import { flattenType, getTypeKey } from '../../model/type-expression';
import type { Definition, Definitions, NamedType, Type } from '../../model/types';
import type { Shape, Shapes } from './data';

const MAX_ENUM_VALUES = 300;
// A recursive generic can have infinitely many instances, as when `Tree<T>` has a field of type `Tree<T[]>`.
const MAX_TYPE_SIZE = 20;

/** A named type becomes a reference, and `onNamed` is called with it. */
export function toShape(type: Type, onNamed: (type: NamedType) => void = () => {}): Shape {
  const nullable = type.nullable || undefined;
  switch (type.kind) {
    case 'scalar': {
      const listed = type.values && type.values.length <= MAX_ENUM_VALUES ? type.values : undefined;
      return {
        kind: 'scalar',
        scalar: type.scalar,
        values: listed?.map(({ value }) => formatJson(value)),
        nullable,
      };
    }
    case 'list':
      return { kind: 'list', item: toShape(type.item, onNamed), nullable };
    case 'tuple':
      return { kind: 'tuple', items: type.items.map((item) => toShape(item, onNamed)), nullable };
    case 'map':
      return { kind: 'object', members: [], additional: toShape(type.value, onNamed), nullable };
    case 'named':
      onNamed(type);
      return { kind: 'reference', key: getTypeKey(type), nullable };
    default:
      return { kind: 'any' };
  }
}

function toDefinitionShape(definition: Definition, read: (type: Type) => Shape, nulls: boolean): Shape {
  if (definition.kind === 'alias') return read(definition.type);
  const members = definition.fields.map(({ name, type, required, writeOnly }) => ({
    name,
    shape: read(nulls && !required ? { ...type, nullable: true } : type),
    required: (required && !writeOnly) || undefined,
  }));
  if (definition.kind === 'object') {
    return { kind: 'object', members, additional: definition.additional && read(definition.additional) };
  }
  const variants = definition.variants.map(({ type, values }) => ({ shape: read(type), values }));
  return { kind: 'union', members, variants, discriminator: definition.discriminator };
}

/** The shape of every named type that these types reach. With `nulls`, any optional field may be null. */
export function listShapes(types: Type[], definitions: Definitions, nulls = false): Shapes {
  const reached = new Map<string, NamedType>();
  const read = (type: Type): Shape =>
    toShape(type, (named) => {
      if (flattenType(named).length <= MAX_TYPE_SIZE) reached.set(getTypeKey(named), named);
    });
  types.forEach(read);
  const shapes: Shapes = {};
  // `read` adds to `reached` during this loop, and the loop visits those entries too.
  for (const [key, type] of reached)
    shapes[key] = toDefinitionShape(instantiate(type, definitions), read, nulls);
  return shapes;
}
