import { formatJson } from '../../json';
import { instantiate } from '../../model/graph';
import { getTypeKey } from '../../model/type-expression';
import type { Definition, Definitions, NamedType, Type } from '../../model/types';
import type { Shape } from './data';

/** Fields, variants and enum values in one operation's file. What lies beyond them goes unchecked. */
const BUDGET = 300;
const MAX_ENUM_VALUES = 300;
// A generic may hold a longer instance of itself, without end.
const MAX_DEPTH = 10;

export interface ShapeTable {
  /** Named types become references, which `finish` then defines, nearest first. */
  add: (type: Type) => Shape;
  finish: () => Shape[];
}

export function createShapeTable(definitions: Definitions): ShapeTable {
  const indexes = new Map<string, number>();
  const queue: { type: NamedType; depth: number }[] = [];
  let budget = BUDGET;

  function toShape(type: Type, depth: number): Shape {
    const nullable = type.nullable || undefined;
    budget--;
    switch (type.kind) {
      case 'scalar': {
        const listed = type.values && type.values.length <= MAX_ENUM_VALUES && budget > 0;
        const values = listed ? type.values?.map(({ value }) => formatJson(value)) : undefined;
        budget -= values?.length ?? 0;
        return { kind: 'scalar', scalar: type.scalar, values, nullable };
      }
      case 'list':
        return { kind: 'list', item: toShape(type.item, depth), nullable };
      case 'tuple':
        return { kind: 'tuple', items: type.items.map((item) => toShape(item, depth)), nullable };
      case 'map':
        return { kind: 'object', members: [], additional: toShape(type.value, depth), nullable };
      case 'named': {
        const key = getTypeKey(type);
        if (!indexes.has(key)) indexes.set(key, queue.push({ type, depth }) - 1);
        return { kind: 'reference', index: indexes.get(key)!, nullable };
      }
      default:
        return { kind: 'any' };
    }
  }

  function define(definition: Definition, depth: number): Shape {
    if (definition.kind === 'alias') return toShape(definition.type, depth);
    const members = definition.fields.map(({ name, type, required, writeOnly }) => ({
      name,
      shape: toShape(type, depth),
      required: (required && !writeOnly) || undefined,
    }));
    if (definition.kind === 'object') {
      return {
        kind: 'object',
        members,
        additional: definition.additional && toShape(definition.additional, depth),
      };
    }
    const variants = definition.variants.map(({ type, values }) => ({ shape: toShape(type, depth), values }));
    return { kind: 'union', members, variants, discriminator: definition.discriminator };
  }

  return {
    add: (type) => toShape(type, 0),
    finish() {
      const shapes: Shape[] = [];
      for (const { type, depth } of queue) {
        if (budget <= 0 || depth > MAX_DEPTH) break;
        shapes.push(define(instantiate(type, definitions), depth + 1));
      }
      return shapes;
    },
  };
}
