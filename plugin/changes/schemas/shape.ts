import { formatJson } from '../../json';
import { getFields, resolveAlias } from '../../model/graph';
import { listChildTypes } from '../../model/type-expression';
import type { Definitions, Type } from '../../model/types';

/** Equal for types that look alike on the wire down to `depth`, whatever their names and the order of their fields. */
export function getShapeKey(written: Type, definitions: Definitions, depth = 2): string {
  const type = resolveAlias(written, definitions);
  const describe = (inner: Type): string => (depth > 0 ? getShapeKey(inner, definitions, depth - 1) : '');
  const definition = type.kind === 'named' ? definitions.get(type.id) : undefined;
  const parts = [
    ...Object.entries(type.constraints ?? {}).flatMap((entry) =>
      entry[1] === undefined ? [] : entry.join('='),
    ),
    ...(type.nullable ? ['null'] : []),
    ...(type.kind === 'scalar'
      ? [type.scalar + (type.format ?? ''), ...(type.values ?? []).map(({ value }) => formatJson(value))]
      : []),
    ...(definition ? [] : listChildTypes(type).map(describe)),
    ...(definition?.kind === 'union' ? definition.variants.map((variant) => describe(variant.type)) : []),
    ...getFields(type, definitions).map(
      (field) => `${field.name}${field.required ? '!' : '?'}${describe(field.type)}`,
    ),
  ];
  return `${type.kind}(${parts.sort().join()})`;
}
