import type { Json } from '../../json';
import type { EnumValue, JsonType, Schema } from '../../load/document';
import type { Notes, Scalar, Type } from '../types';
import type { Flat } from './flat';
import { isNull, mergeEnums, mergeNotes, pickLast } from './merge';
import type { Reader } from './reader';
import { readConstants } from './variants';

function getScalarOf(value: Json): Scalar {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'string';
}

/** Many generators leave `type` out where other keywords imply it. */
function findJsonType(all: Schema[], values: EnumValue[] | undefined): JsonType | Scalar | undefined {
  const [stated] = pickLast(all, 'types') ?? [];
  if (stated) return stated;
  if (pickLast(all, 'items') ?? pickLast(all, 'prefixItems')) return 'array';
  if (pickLast(all, 'additionalProperties')) return 'object';
  if (values?.length) {
    const scalars = new Set(values.map(({ value }) => getScalarOf(value)));
    return scalars.has('number') ? 'number' : [...scalars][0];
  }
  const format = pickLast(all, 'format');
  if (format)
    return /^u?int\d+$/.test(format) ? 'integer' : /^(float|double)$/.test(format) ? 'number' : 'string';
  return all.some(isNull) ? 'null' : undefined;
}

/** Any schema that is neither an object with fields nor a union. */
export function readShape(reader: Reader, flat: Flat): Type {
  const { all, own, choice, name } = flat;
  const notes: Notes = { ...mergeNotes(all), ...(choice.nullable && { nullable: true }) };
  const not = pickLast(own, 'not');
  if (not) notes.not = reader.read(not, `${name}Excluded`);

  const constants = readConstants(choice.branches);
  const [onlyBranch] = choice.branches;
  if (onlyBranch && !constants) return { ...reader.read(onlyBranch, name), ...notes };

  const missing = all.find(({ ref }) => ref !== undefined && !reader.schemas.has(ref));
  if (missing) return { ...notes, kind: 'missing', name: missing.ref! };

  const values =
    mergeEnums(
      all.flatMap((schema) => {
        const listed = schema.enum ?? readConstants(schema.oneOf ?? schema.anyOf ?? []);
        return listed?.length ? [listed] : [];
      }),
    ) ?? constants;
  const jsonType = findJsonType([...choice.branches, ...all], values);
  switch (jsonType) {
    case undefined:
      return { ...notes, kind: 'any' };
    case 'array': {
      const tuple = pickLast(all, 'prefixItems');
      if (tuple?.length) {
        const items = tuple.map((item, index) => reader.read(item, `${name}Item${index + 1}`));
        return { ...notes, kind: 'tuple', items };
      }
      const item = pickLast(all, 'items');
      return { ...notes, kind: 'list', item: item ? reader.read(item, `${name}Item`) : { kind: 'any' } };
    }
    case 'object': {
      const value = pickLast(all, 'additionalProperties');
      // Generators write a bare `type: object` for Java's Object, which may be any JSON at all.
      if (!value) return { ...notes, kind: 'any', label: 'object' };
      const names = pickLast(all, 'propertyNames');
      const key = names && { key: reader.read(names, `${name}Key`) };
      return { ...notes, ...key, kind: 'map', value: reader.read(value, `${name}Value`) };
    }
    default:
      return { ...notes, kind: 'scalar', scalar: jsonType, format: pickLast(all, 'format'), values };
  }
}
