import { instantiate, resolveAlias } from '../../model/graph';
import type { Definition, Definitions, NamedType, ScalarType, Type } from '../../model/types';
import type { Client } from '../plan';
import { enclose, flatten, quote, subscript, joinUnion, type Code } from './layout';
import { createNames, type Names } from './names';

/** An alias or a union. Python evaluates it when the module loads, so the order of definitions matters. */
interface Alias {
  value: Code;
  /** The definition's parameters in order of appearance, which is how Python orders an alias's. */
  parameters: string[];
  /** An alias comes after those that it names. */
  rank: number;
}

export interface PrintContext {
  definitions: Definitions;
  requestTypes: ReadonlySet<string>;
  names: Names;
  /** By a definition's id. The value is `open` while that alias is being printed, which reveals a cycle. */
  aliases: Map<string, Alias | 'open'>;
  aliasCount: number;
}

const SCALARS = { string: 'str', integer: 'int', number: 'float', boolean: 'bool', null: 'None' };

export function printScalar(value: string | number | bigint | boolean): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' ? quote(value) : String(value).replace('e+', 'e');
}

/** An enum is a `Literal`: any text can be a value, and one that the server adds later does no harm. */
function spellScalar({ scalar, values = [] }: ScalarType): Code {
  const literals = values.flatMap(({ value }): (string | number | boolean)[] => {
    if (scalar === 'string' && typeof value === 'string') return [value.replace(/\p{Surrogate}/gu, '\uFFFD')];
    if (scalar === 'boolean' && typeof value === 'boolean') return [value];
    return scalar === 'integer' && Number.isSafeInteger(value) ? [Number(value)] : [];
  });
  return literals.length > 0 && literals.length === values.length
    ? subscript('Literal', [...new Set(literals)].map(printScalar))
    : SCALARS[scalar];
}

function simplify(members: Code[]): Code[] {
  const unique = new Map(members.map((member) => [flatten(member), member]));
  if (unique.has('Any')) return ['Any'];
  const hasNone = unique.delete('None');
  return hasNone ? [...unique.values(), 'None'] : [...unique.values()];
}

/** Python has no alias for `None` or `T` alone, so these are written out where they are used. */
export function isInlined(definition: Definition, definitions: Definitions): boolean {
  if (definition.kind !== 'alias') return false;
  const type = resolveAlias(definition.type, definitions);
  const none = type.kind === 'void' || (type.kind === 'scalar' && type.scalar === 'null');
  return none || definition.parameters.length > 0;
}

function spellAliasValue(definition: Definition, context: PrintContext, usedParameters: Set<string>): Code[] {
  if (definition.kind !== 'union') {
    return definition.kind === 'alias' ? listMembers(definition.type, context, usedParameters) : [];
  }
  const { variants, discriminator } = definition;
  const members = variants.flatMap(({ type, values }) => {
    const own = listMembers(type, context, usedParameters);
    if (discriminator === undefined) return own;
    return [
      subscript('Annotated', [joinUnion(own), enclose('(', [discriminator, ...values].map(quote), ')')]),
    ];
  });
  const lone = variants.length === 1 && (variants[0]!.type.kind === 'parameter' || members[0] === 'None');
  return lone ? ['Any'] : simplify(members);
}

export function getAlias(definition: Definition, context: PrintContext): Alias | 'open' {
  if (!context.aliases.has(definition.id)) {
    context.aliases.set(definition.id, 'open');
    const usedParameters = new Set<string>();
    const value = joinUnion(spellAliasValue(definition, context, usedParameters));
    context.aliases.set(definition.id, {
      value,
      parameters: value === 'Any' ? [] : [...usedParameters],
      rank: context.aliasCount++,
    });
  }
  return context.aliases.get(definition.id)!;
}

function spellNamed(type: NamedType, context: PrintContext, usedParameters?: Set<string>): Code[] {
  const definition = context.definitions.get(type.id)!;
  if (isInlined(definition, context.definitions)) {
    return spellAliasValue(instantiate(type, context.definitions), context, usedParameters ?? new Set());
  }
  const alias = definition.kind === 'object' ? undefined : getAlias(definition, context);
  // Before Python 3.12, an alias cannot name itself in a form that can be read at run time.
  if (alias === 'open') return ['Any'];
  const typeArguments = (alias ?? definition).parameters.map((name) =>
    joinUnion(
      listMembers(
        type.arguments[definition.parameters.indexOf(name)] ?? { kind: 'any' },
        context,
        usedParameters,
      ),
    ),
  );
  return [subscript(context.names.types.get(type.id)!, typeArguments)];
}

function spellWithoutNull(type: Type, context: PrintContext, usedParameters?: Set<string>): Code[] {
  const spell = (child: Type): Code => joinUnion(listMembers(child, context, usedParameters));
  switch (type.kind) {
    case 'scalar':
      return [spellScalar(type)];
    case 'named':
      return spellNamed(type, context, usedParameters);
    case 'list':
      return [subscript('list', [spell(type.item)])];
    case 'tuple':
      return [type.items.length > 0 ? subscript('tuple', type.items.map(spell)) : 'tuple[Any, ...]'];
    case 'map':
      return [subscript('dict', ['str', spell(type.value)])];
    case 'parameter':
      usedParameters?.add(type.name);
      return [context.names.typeVariables.get(type.name) ?? 'Any'];
    case 'void':
      return ['None'];
    default:
      return ['Any'];
  }
}

/** The members of a union such as `A | B | None`. Each type parameter found is added to `usedParameters`. */
function listMembers(type: Type, context: PrintContext, usedParameters?: Set<string>): Code[] {
  const members = spellWithoutNull(type, context, usedParameters);
  return type.nullable ? simplify([...members, 'None']) : members;
}

export function spellType(type: Type, context: PrintContext, optional = false, clearable = false): Code {
  const members = listMembers(optional ? { ...type, nullable: true } : type, context);
  return joinUnion(clearable && members[0] !== 'Any' ? [...members, 'Unset'] : members);
}

export function createContext(client: Client): PrintContext {
  const context: PrintContext = {
    definitions: client.definitions,
    requestTypes: client.requestTypes,
    names: createNames(client),
    aliases: new Map(),
    aliasCount: 0,
  };
  // Where a cycle is cut must not depend on which download is printed first.
  for (const definition of client.types) if (definition.kind !== 'object') getAlias(definition, context);
  return context;
}
