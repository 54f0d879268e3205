import { capitalize, splitWords } from '../../words';
import { createNamer, nameTypes, toIdentifier } from '../printing/names';
import type { Call, Client } from '../plan';
import { GLOBAL_NAMES } from './file';

const INITIALISM = /^(api|cpu|css|dns|html|https?|id|ip|json|sql|ssh|tcp|tls|ttl|ui|uid|uri|url|uuid|xml)$/i;

// Keywords, and the built-ins and local variables that a generated method uses.
const NOT_FOR_ARGUMENTS = new Set([
  ...`break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var any append bool byte error false float64 int32 int64 len nil string
  true uint64 c ctx req params body boundary content cookies err form`.split(/\s+/),
  ...GLOBAL_NAMES,
]);

// The client's fields, and the methods whose signatures `go vet` prescribes.
const NOT_FOR_METHODS =
  `BaseURL HTTP Timeout Token Format GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadFrom
  ReadRune Scan Seek UnmarshalJSON UnmarshalXML UnreadByte UnreadRune WriteByte WriteTo`.split(/\s+/);

/** PascalCase, with Go's spelling of initialisms. */
export function joinWords(text: string): string {
  return splitWords(text.normalize('NFKC'))
    .map((word) => (INITIALISM.test(word) ? word.toUpperCase() : capitalize(word.toLowerCase())))
    .join('')
    .replace(/[^\p{L}0-9]|[^\0-\uFFFF]/gu, '');
}

/** `encoding/json` sees only names that start with a capital, which some scripts lack. */
export function toExported(text: string): string {
  const name = joinWords(text);
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

export function createArgumentNamer(): (identifier: string) => string {
  const claim = createNamer();
  return (identifier) => {
    const [first = '', ...rest] = splitWords(identifier);
    const name = first + joinWords(rest.join(' '));
    return claim(NOT_FOR_ARGUMENTS.has(name) ? `${name}Value` : name);
  };
}

export interface CallNames {
  method: string;
  all: string;
  params: string;
}

export interface Names {
  /** By a definition's id. */
  types: Map<string, string>;
  typeParameters: Map<string, string>;
  calls: Map<Call, CallNames>;
  /** Reserves one more package-level name, and returns it with a number if it was taken. */
  claim: (name: string) => string;
}

export function createNames({ types, calls }: Client): Names {
  const reserved = GLOBAL_NAMES.filter((name) => /^[A-Z]/.test(name));
  const claimParameter = createNamer(reserved);
  const typeParameters = new Map(
    [...new Set(types.flatMap(({ parameters }) => parameters))].map((name) => [
      name,
      claimParameter(capitalize(toIdentifier(name, 't'))),
    ]),
  );
  reserved.push(...typeParameters.values());
  const typeNames = nameTypes(types, reserved);
  const claim = createNamer([...reserved, ...typeNames.values()]);
  const nameCall = ({ name, credentials }: Call): CallNames => {
    const exported = toExported(name);
    const taken = [...NOT_FOR_METHODS, ...credentials.map((_, index) => nameToken(index))];
    const method = taken.includes(exported) ? `Call${exported}` : exported;
    return { method, all: `${exported}All`, params: claim(`${exported}Params`) };
  };
  return { types: typeNames, typeParameters, calls: new Map(calls.map((it) => [it, nameCall(it)])), claim };
}

/** The client's field for one of a call's credentials. */
export function nameToken(index: number): string {
  return index === 0 ? 'Token' : `Token${index + 1}`;
}
