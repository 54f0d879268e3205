import { instantiate, resolveAlias } from '../../model/graph';
import type { Definition, Definitions, NamedType, ScalarType, Type } from '../../model/types';
import { isDecimal } from '../definitions';
import type { Client } from '../plan';
import { enclose, flatten, type Code } from '../printing/layout';
import { createNames, type Names } from './names';
import { joinUnion, printScalar, quote, subscript } from './syntax';

/** An alias or a union. Python evaluates it when the module loads, so the order of definitions matters. */
interface Alias {
  value: Code;
  /** The definition's parameters in order of appearance, which is how Python orders an alias's. */
  parameters: string[];
}

/** What one file is printed with. */
export interface Scope {
  client: Client;
  names: Names;
  /**
   * By a definition's id, each after those that it names. The value is `open` while that alias is being spelled, which
   * reveals a cycle.
   */
  aliases: Map<string, Alias | 'open'>;
  /** The names that the file must import or define. */
  used: Set<string>;
}

export function include(name: string, { used }: Scope): string {
  used.add(name);
  return name;
}

/** The class of a value that has no literal. */
export function findClass(type: ScalarType, { api }: Client): string | undefined {
  if (isDecimal(type, api.conventions)) return 'Decimal';
  return type.scalar === 'string' && type.format === 'date-time' && !type.values?.length
    ? 'ApiDateTime'
    : undefined;
}

const SCALARS = { string: 'str', integer: 'int', number: 'float', boolean: 'bool', null: 'None' };

/** An enum is a `Literal`: any text can be a value, and one that the server adds later does no harm. */
function spellScalar(type: ScalarType, scope: Scope): Code {
  const { scalar, values = [] } = type;
  const name = findClass(type, scope.client);
  if (name) return include(name, scope);
  const literals = values.flatMap(({ value }): (string | number | boolean)[] => {
    if (scalar === 'string' && typeof value === 'string') return [value.replace(/\p{Surrogate}/gu, '\uFFFD')];
    if (scalar === 'boolean' && typeof value === 'boolean') return [value];
    return scalar === 'integer' && Number.isSafeInteger(value) ? [Number(value)] : [];
  });
  return literals.length > 0 && literals.length === values.length
    ? subscript(include('Literal', scope), [...new Set(literals)].map(printScalar))
    : SCALARS[scalar];
}

function simplify(members: Code[]): Code[] {
  const unique = new Map(members.map((member) => [flatten(member), member]));
  if (unique.has('Any')) return ['Any'];
  const hasNone = unique.delete('None');
  return hasNone ? [...unique.values(), 'None'] : [...unique.values()];
}

/** Python has no alias for `None` or `T` alone, so these are written out where they are used. */
function isInlined(definition: Definition, definitions: Definitions): boolean {
  if (definition.kind !== 'alias') return false;
  const type = resolveAlias(definition.type, definitions);
  const none = type.kind === 'void' || (type.kind === 'scalar' && type.scalar === 'null');
  return none || definition.parameters.length > 0;
}

function spellAliasValue(definition: Definition, scope: Scope, parameters?: Set<string>): Code[] {
  if (definition.kind !== 'union')
    return definition.kind === 'alias' ? listMembers(definition.type, scope, parameters) : [];
  const { variants, discriminator } = definition;
  const members = variants.flatMap(({ type, values }) => {
    const own = listMembers(type, scope, parameters);
    if (discriminator === undefined) return own;
    const tags = enclose('(', [discriminator, ...values].map(quote), ')');
    return [subscript(include('Annotated', scope), [joinUnion(own), tags])];
  });
  const lone = variants.length === 1 && (variants[0]!.type.kind === 'parameter' || members[0] === 'None');
  return lone ? [include('Any', scope)] : simplify(members);
}

function getAlias(definition: Definition, scope: Scope): Alias | 'open' {
  const { aliases } = scope;
  if (!aliases.has(definition.id)) {
    aliases.set(definition.id, 'open');
    const parameters = new Set<string>();
    const value = joinUnion(spellAliasValue(definition, scope, parameters));
    aliases.delete(definition.id);
    aliases.set(definition.id, { value, parameters: value === 'Any' ? [] : [...parameters] });
  }
  return aliases.get(definition.id)!;
}

function spellNamed(type: NamedType, scope: Scope, parameters?: Set<string>): Code[] {
  const { definitions } = scope.client;
  const definition = definitions.get(type.id)!;
  if (isInlined(definition, definitions))
    return spellAliasValue(instantiate(type, definitions), scope, parameters);
  const alias = definition.kind === 'object' ? undefined : getAlias(definition, scope);
  // Before Python 3.12, an alias cannot name itself in a form that can be read at run time.
  if (alias === 'open') return [include('Any', scope)];
  const typeArguments = (alias ?? definition).parameters.map((name) => {
    const argument = type.arguments[definition.parameters.indexOf(name)] ?? { kind: 'any' };
    return joinUnion(listMembers(argument, scope, parameters));
  });
  return [subscript(include(scope.names.types.get(type.id)!, scope), typeArguments)];
}

function spellWithoutNull(type: Type, scope: Scope, parameters?: Set<string>): Code[] {
  const spell = (child: Type): Code => joinUnion(listMembers(child, scope, parameters));
  switch (type.kind) {
    case 'scalar':
      return [spellScalar(type, scope)];
    case 'named':
      return spellNamed(type, scope, parameters);
    case 'list':
      return [subscript('list', [spell(type.item)])];
    case 'tuple':
      return [
        subscript('tuple', type.items.length > 0 ? type.items.map(spell) : [include('Any', scope), '...']),
      ];
    case 'map':
      return [subscript('dict', ['str', spell(type.value)])];
    case 'parameter':
      parameters?.add(type.name);
      return [scope.names.typeVariables.get(type.name) ?? include('Any', scope)];
    case 'void':
      return ['None'];
    default:
      return [include('Any', scope)];
  }
}

/** The members of a union such as `A | B | None`. Each type parameter found is added to `parameters`. */
function listMembers(type: Type, scope: Scope, parameters?: Set<string>): Code[] {
  const members = spellWithoutNull(type, scope, parameters);
  return type.nullable ? simplify([...members, 'None']) : members;
}

export function spellType(type: Type, scope: Scope, optional = false, clearable = false): Code {
  const members = listMembers(optional ? { ...type, nullable: true } : type, scope);
  return joinUnion(clearable && members[0] !== 'Any' ? [...members, include('Unset', scope)] : members);
}

/** The scope of `models.py`. That of any other file is the same with nothing `used`. */
export function createScope(client: Client, packageName: string): Scope {
  const scope: Scope = {
    client,
    names: createNames(client, packageName),
    aliases: new Map(),
    used: new Set(),
  };
  // Where a cycle is cut must not depend on which file is printed first.
  for (const definition of client.types) {
    if (definition.kind !== 'object' && !isInlined(definition, client.definitions))
      getAlias(definition, scope);
  }
  return scope;
}
