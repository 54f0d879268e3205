/** The names in one API's C#. */
import type { Definition } from '../../model/types';
import { capitalize, isReservedFileName, splitWords } from '../../words';
import { listDistinctCredentials, suggestCredentialName } from '../printing/credential-names';
import { createNamer, nameTypes, spellTypeName, toIdentifier } from '../printing/names';
import type { Argument, Call, Client } from '../plan';
import { CLIENT_MEMBERS, KEYWORDS, RECORD_MEMBERS, RESERVED_GENERICS, RESERVED_TYPES } from './taken-names';

export const ADDITIONAL = 'AdditionalProperties';

const MAX_MEMBER_LENGTH = 80;

export interface Names {
  namespace: string;
  client: string;
  /** By a definition's id. */
  types: Map<string, string>;
  /** Method names, without the suffix `Async`. */
  calls: Map<Call, { method: string; all: string; stream: string }>;
  /** The client's properties, by `identifyCredential`. */
  credentials: Map<string, string>;
}

export function escapeKeyword(identifier: string): string {
  return KEYWORDS.has(identifier) ? `@${identifier}` : identifier;
}

export function nameTypeParameter(name: string): string {
  return capitalize(toIdentifier(name, 't'));
}

/** PascalCase in letters of any script. `fallback` goes before a name that starts with no letter. */
function spellMember(text: string, fallback: string): string {
  const words = splitWords(text.normalize('NFKC')).map((word) => capitalize(word.toLowerCase()));
  const name = words.join('').replace(/[^\p{L}0-9]|[^\0-\uFFFF]/gu, '');
  return (/^\p{L}/u.test(name) ? name : fallback + name).slice(0, MAX_MEMBER_LENGTH);
}

/** Names the properties or the constants of one type. C# forbids a member with the type's own name. */
export function createMemberNamer(
  { id, parameters }: Definition,
  { types }: Names,
  own: string,
): (text: string) => string {
  const taken = [types.get(id)!, own, ...parameters.map(nameTypeParameter), ...RECORD_MEMBERS];
  const claim = createNamer(taken);
  return (text) => {
    const name = spellMember(text, 'Value');
    return claim(taken.includes(name) ? `${name}Value` : name);
  };
}

export function nameArgument({ identifier }: Pick<Argument, 'identifier'>): string {
  // An identifier has no underscore, so this one is free.
  return /^(http|request|cancellationToken)$/.test(identifier) ? `${identifier}_` : escapeKeyword(identifier);
}

/** The file names its assembly too, which must not be the client's or one of .NET's. */
export function nameFile({ name }: Call, namespace: string): string {
  const assemblies = ['system', 'mscorlib', 'netstandard', 'windowsbase', namespace.toLowerCase()];
  return `${capitalize(name)}${isReservedFileName(name) || assemblies.includes(name.toLowerCase()) ? '_' : ''}.cs`;
}

function spellStem({ name }: Client): string {
  return capitalize(toIdentifier(name, 'api'));
}

export function nameNamespace(client: Client): string {
  return `${spellStem(client).replace(/(?<=.)Api$/, '')}Api`;
}

export function chooseNames(plan: Client, namespace: string): Names {
  const { types, calls } = plan;
  const client = `${spellStem(plan)}Client`;
  const generics = types.filter(({ parameters }) => parameters.length > 0);
  const claim = createNamer();
  const methods = calls.map((call) => claim(capitalize(call.name).replace(/(?<=.)Async$/, '')));
  const claimProperty = createNamer([client, ...CLIENT_MEMBERS, ...RECORD_MEMBERS, ...RESERVED_TYPES]);
  return {
    namespace,
    client,
    types: nameTypes(types, [
      ...RESERVED_TYPES,
      ...RECORD_MEMBERS,
      ...generics.map(({ name }) => spellTypeName(name)).filter((name) => RESERVED_GENERICS.includes(name)),
      ...generics.flatMap(({ parameters }) => parameters.map(nameTypeParameter)),
      namespace.split('.')[0]!,
      client,
    ]),
    calls: new Map(
      calls.map((call, index) => {
        const method = methods[index]!;
        return [call, { method, all: claim(`${method}All`), stream: claim(`${method}Stream`) }];
      }),
    ),
    credentials: new Map(
      [...listDistinctCredentials(calls)].map(([key, it]) => [
        key,
        claimProperty(capitalize(suggestCredentialName(it))),
      ]),
    ),
  };
}
