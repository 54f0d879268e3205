import type { Definitions, NamedType, Origin, Type } from './types';

/** A piece of a printed type. A type's name carries its id, so that a page can link to it. */
type TypePiece = string | { text: string; id: string } | { text: string; missing: true };

const MAX_NAMED_VARIANTS = 4;

function listChildTypes(type: Type): Type[] {
  switch (type.kind) {
    case 'named':
      return type.arguments;
    case 'list':
      return [type.item];
    case 'tuple':
      return type.rest ? [...type.items, type.rest] : type.items;
    case 'map':
      return [type.value];
    default:
      return [];
  }
}

export function mapChildTypes(type: Type, change: (child: Type) => Type): Type {
  switch (type.kind) {
    case 'named':
      return { ...type, arguments: type.arguments.map(change) };
    case 'list':
      return { ...type, item: change(type.item) };
    case 'tuple':
      return { ...type, items: type.items.map(change), ...(type.rest && { rest: change(type.rest) }) };
    case 'map':
      return { ...type, value: change(type.value) };
    default:
      return type;
  }
}

/** The type and all that it is built from, without entering a definition. */
export function flattenType(type: Type): Type[] {
  return [type, ...listChildTypes(type).flatMap(flattenType)];
}

/** Where each instance of a generic in the type comes from, outermost first. */
export function listOrigins(type: Type): Origin[] {
  return flattenType(type).flatMap((part) => (part.kind === 'named' && part.origin) || []);
}

/** Equal for types of one shape, whatever their keywords. */
export function getTypeKey(type: Type): string {
  const head =
    type.kind === 'named'
      ? `#${type.id}`
      : type.kind === 'scalar'
        ? `${type.scalar}:${type.format ?? ''}`
        : `${type.kind}:${'name' in type ? type.name : ''}`;
  return `${head}(${listChildTypes(type).map(getTypeKey).join()})`;
}

function joinPieces(parts: TypePiece[][], separator: string): TypePiece[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));
}

function spellNamed(type: NamedType, definitions: Definitions, inUnion: boolean): TypePiece[] {
  const definition = definitions.get(type.id)!;
  if (definition.instance) return spellNamed(definition.instance.type, definitions, inUnion);
  if (!definition.anonymous) {
    const name = { text: definition.name, id: definition.id };
    if (type.bare || type.arguments.length === 0) return [name];
    const spelled = type.arguments.map((argument) => spellType(argument, definitions, inUnion));
    return [name, '<', ...joinPieces(spelled, ', '), '>'];
  }
  if (type.label || definition.kind !== 'union') return [type.label ?? 'object'];
  const choices = (definition.choices ?? [definition]).map(({ variants, exclusive }): TypePiece[] => {
    if (inUnion || variants.length > MAX_NAMED_VARIANTS) return [exclusive ? 'oneOf' : 'anyOf'];
    const spelled = joinPieces(
      variants.map((variant) => spellType(variant.type, definitions, true)),
      ' | ',
    );
    return definition.choices ? ['(', ...spelled, ')'] : spelled;
  });
  return joinPieces(choices, ' & ');
}

export function spellType(type: Type, definitions: Definitions, inUnion = false): TypePiece[] {
  if (type.kind === 'named') return spellNamed(type, definitions, inUnion);
  if (type.bare && type.label) return [type.label];
  const children = listChildTypes(type).map((child) => spellType(child, definitions, inUnion));
  const [child = []] = children;
  switch (type.kind) {
    case 'list':
      if (type.label) return [type.label, '<', ...child, '>'];
      return child.includes(' | ') ? ['(', ...child, ')[]'] : [...child, '[]'];
    case 'tuple':
      if (type.rest) children.push(['...', ...children.pop()!, '[]']);
      return ['[', ...joinPieces(children, ', '), ']'];
    case 'map':
      return [`${type.label ?? 'Map'}<${type.keyLabel ?? 'string'}, `, ...child, '>'];
    case 'scalar':
      return [type.label ?? (type.format === 'binary' ? 'binary' : type.scalar)];
    case 'parameter':
      return [type.name];
    case 'missing':
      return [{ text: type.name, missing: true }];
    default:
      return [type.label ?? type.kind];
  }
}

/** The type as its author wrote it: `ServiceResponse<Page<CustomerDto>>`. */
export function formatType(type: Type, definitions: Definitions): string {
  return spellType(type, definitions)
    .map((piece) => (typeof piece === 'string' ? piece : piece.text))
    .join('');
}
