import type { Field, ObjectDefinition } from '../../model/types';
import { capitalize, splitWords } from '../../words';
import { createNamer, nameTypes, toIdentifier } from '../printing/names';
import type { Call, Client } from '../plan';
import { GLOBAL_NAMES } from './module';
import { ADDITIONAL } from './support/json';

const KEYWORDS =
  `and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/);

// An attribute or an argument with one of these names would hide the type from the annotations beside it.
const TYPES = ['bool', 'bytes', 'dict', 'float', 'int', 'list', 'str', 'tuple'];

const BUILTINS =
  'filter getattr hasattr isinstance iter len main map max next object print range super type vars zip'.split(
    ' ',
  );
const BUILTIN_CLASSES = [
  'None',
  'True',
  'False',
  'ConnectionError',
  'Exception',
  'LookupError',
  'OSError',
  'TypeError',
  'ValueError',
];

const NOT_FOR_ATTRIBUTES = new Set([...KEYWORDS, ...TYPES, ADDITIONAL, 'mro']);
const NOT_FOR_ARGUMENTS = new Set([...KEYWORDS, ...TYPES, ...GLOBAL_NAMES, 'len']);
const NOT_FOR_FUNCTIONS = new Set([...NOT_FOR_ARGUMENTS, ...BUILTINS, 'response', 'item', 'error']);

function toSnakeCase(text: string): string {
  const words = splitWords(text.normalize('NFKC'))
    .map((word) => word.toLowerCase().replace(/[^\p{L}0-9]|[^\p{XID_Continue}]/gu, ''))
    .filter(Boolean);
  const name = words.join('_').normalize('NFKC');
  return /^\p{XID_Start}/u.test(name) ? name : ['field', ...words].join('_');
}

function avoid(name: string, reserved: ReadonlySet<string>): string {
  return reserved.has(name) ? `${name}_` : name;
}

export interface Names {
  /** By a definition's id. */
  types: Map<string, string>;
  typeVariables: Map<string, string>;
  /** By a field's name. */
  getAttributes: (definition: ObjectDefinition) => Map<string, string>;
  files: Map<Call, string>;
}

function nameAttributes(fields: Field[], typeNames: ReadonlySet<string>): Map<string, string> {
  const claim = createNamer([], '_');
  // In a script with no capitals, such as Chinese, a field could have the same name as a class and hide it.
  return new Map(
    fields.map(({ name }) => [name, claim(avoid(avoid(toSnakeCase(name), NOT_FOR_ATTRIBUTES), typeNames))]),
  );
}

/** A script named `token.py` would be imported in place of the standard module. */
function nameFile({ name }: Call): string {
  const stem = toSnakeCase(name);
  return /^[^_]+$|^(sre|py)_/.test(stem) ? `call_${stem}` : stem;
}

export function createNames({ types, calls }: Client): Names {
  const reserved = [...GLOBAL_NAMES.filter((name) => /^[A-Z]/.test(name)), ...BUILTIN_CLASSES];
  const claimVariable = createNamer(reserved);
  const typeVariables = new Map(
    [...new Set(['T', ...types.flatMap(({ parameters }) => parameters)])].map((name) => [
      name,
      claimVariable(capitalize(toIdentifier(name, 't'))),
    ]),
  );
  const typeNames = nameTypes(types, [...reserved, ...typeVariables.values()]);
  const taken = new Set(typeNames.values());
  const attributes = new Map<string, Map<string, string>>();
  const claimFile = createNamer(['models'], '_');
  return {
    types: typeNames,
    typeVariables,
    getAttributes: ({ id, fields }) => {
      if (!attributes.has(id)) attributes.set(id, nameAttributes(fields, taken));
      return attributes.get(id)!;
    },
    files: new Map(calls.map((call) => [call, `${claimFile(nameFile(call))}.py`])),
  };
}

export function nameFunction(call: Call): string {
  return avoid(toSnakeCase(call.name), NOT_FOR_FUNCTIONS);
}

/** Names the arguments and then the local variables of one function. */
export function createLocalNamer(call: Call): (identifier: string) => string {
  const claim = createNamer([], '_');
  const own = new Set([nameFunction(call)]);
  return (identifier) => claim(avoid(avoid(toSnakeCase(identifier), NOT_FOR_ARGUMENTS), own));
}
