/** A value that fits two variants of a `oneOf` is invalid. So a new or wider variant can refuse what was accepted. */
import { meetsConstraints } from '../../model/examples/limits';
import { listConstraints, BOUNDS } from '../../model/constraints';
import type { Definitions, ScalarType } from '../../model/types';
import {
  getAlternativeType,
  listAlternatives,
  listFields,
  readOtherMembers,
  type Alternative,
} from './alternatives';

const MAX_DEPTH = 2;

/** The definitions of the side that writes a value, and of the side that reads it. */
interface Sides {
  writer: Definitions;
  reader: Definitions;
}

function maySharePlainValue(written: ScalarType, read: ScalarType): boolean {
  const fits = (one: ScalarType, other: ScalarType): boolean | undefined =>
    one.values?.some(
      ({ value }) =>
        meetsConstraints(value, other.constraints) &&
        (other.values?.some((it) => it.value === value) ?? true),
    );
  const byEnum = fits(written, read) ?? fits(read, written);
  if (byEnum !== undefined) return byEnum;
  if (written.scalar === 'string' && written.format && read.format && written.format !== read.format)
    return false;
  const bounds = [written, read].flatMap(({ constraints }) => listConstraints(constraints));
  const on = written.scalar === 'string' ? 'string' : 'number';
  const [lower, upper] = [1, -1].map((sign) =>
    bounds.filter((it) => it.on === on && BOUNDS[it.test]?.sign === sign),
  );
  return !lower!.some((low) => upper!.some((high) => low.limit > high.limit));
}

/** False only if no value that is written as one alternative can be read as the other. */
export function mayMatch(written: Alternative, read: Alternative, sides: Sides, depth = 0): boolean {
  const jsonTypes = [getAlternativeType(written), getAlternativeType(read)];
  if (jsonTypes.includes('any')) return true;
  if (jsonTypes[0] !== jsonTypes[1]) return false;
  if (written.type.kind === 'scalar' && read.type.kind === 'scalar')
    return maySharePlainValue(written.type, read.type);
  if (jsonTypes[0] !== 'object' || depth >= MAX_DEPTH) return true;

  const [own, wanted] = [listFields(written, sides.writer), listFields(read, sides.reader)];
  const isOpen = readOtherMembers(written, sides.writer).others !== undefined;
  const isUnknown = (name: string): boolean => !wanted.some((it) => it.name === name);
  const { closed, patterns } = readOtherMembers(read, sides.reader);
  if (closed && !patterns && own.some(({ name, required }) => required && isUnknown(name))) return false;
  return wanted.every((field) => {
    const twin = own.find(({ name }) => name === field.name);
    if (!twin || !(twin.required || field.required)) return Boolean(twin) || isOpen || !field.required;
    const [from, to] = [
      listAlternatives(twin.type, sides.writer),
      listAlternatives(field.type, sides.reader),
    ];
    if (
      (from.nullable || to.nullable) &&
      [from, to].every((it) => it.nullable || it.all.some((one) => getAlternativeType(one) === 'any'))
    )
      return true;
    return from.all.some((one) => to.all.some((other) => mayMatch(one, other, sides, depth + 1)));
  });
}
