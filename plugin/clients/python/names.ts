import { memoize } from '../../cache';
import type { Field, ObjectDefinition } from '../../model/types';
import { splitWords, toPascalCase } from '../../words';
import type { Call, Client, Credential } from '../plan';
import {
  identifyCredential,
  isBearer,
  listDistinctCredentials,
  suggestCredentialName,
} from '../printing/credential-names';
import { createNamer, nameTypeParameters, nameTypes } from '../printing/names';
import { IMPORTED_NAMES } from './imports';
import { STANDARD_MODULES } from './standard-modules';

/** The attribute that holds the members that an object's schema does not list. */
export const ADDITIONAL = 'additional_properties';

/** What a client takes beside its credentials. */
export const SETTINGS = ['base_url', 'timeout', 'retries', 'headers', 'transport'] as const;

const KEYWORDS =
  `and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/);

// An attribute, a method or an argument with one of these names would hide the type from the annotations beside it.
const TYPES = ['bool', 'bytes', 'dict', 'float', 'int', 'list', 'str', 'tuple'];

const NOT_FOR_ATTRIBUTES = new Set([...KEYWORDS, ...TYPES, ADDITIONAL, 'mro']);
const NOT_FOR_METHODS = new Set([...KEYWORDS, ...TYPES, 'with_options']);
const NOT_FOR_ARGUMENTS = new Set([...KEYWORDS, ...TYPES, 'self', 'wire']);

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

interface CallNames {
  method: string;
  all: string;
  stream: string;
  /** The example's module. */
  example: string;
}

export interface Names {
  module: string;
  client: string;
  /** By a definition's id. */
  types: Map<string, string>;
  typeVariables: Map<string, string>;
  /** By a field's name. */
  getAttributes: (definition: ObjectDefinition) => Map<string, string>;
  calls: Map<Call, CallNames>;
  getCredential: (credential: Credential) => string;
}

function nameAttributes(fields: Field[], typeNames: ReadonlySet<string>): Map<string, string> {
  const claim = createNamer([], '_');
  // In a script with no capitals, such as Chinese, a field could have the same name as a class and hide it.
  return new Map(
    fields.map(({ name }) => [name, claim(avoid(avoid(toSnakeCase(name), NOT_FOR_ATTRIBUTES), typeNames))]),
  );
}

function nameCalls(calls: Call[], module: string): Map<Call, CallNames> {
  const [claim, claimExample] = [createNamer([], '_'), createNamer([module], '_')];
  // An operation's own name goes before one that is made from another's.
  const methods = calls.map(({ name }) => claim(avoid(toSnakeCase(name), NOT_FOR_METHODS)));
  return new Map(
    calls.map((call, index) => {
      const [method, stem] = [methods[index]!, toSnakeCase(call.name)];
      // Run by its path, a script named `token.py` would be imported in place of the standard module.
      const example = claimExample(/^[^_]+$|^(sre|py)_/.test(stem) ? `call_${stem}` : stem);
      const all = call.paging ? claim(`${stem}_all`) : '';
      const stream = call.stream || call.download ? claim(`${stem}_stream`) : '';
      return [call, { method, all, stream, example }];
    }),
  );
}

function nameCredentials(calls: Call[]): Map<string, string> {
  const claim = createNamer([...SETTINGS, 'token'], '_');
  return new Map(
    [...listDistinctCredentials(calls)].map(([key, it]) => [
      key,
      isBearer(it) ? 'token' : claim(avoid(toSnakeCase(suggestCredentialName(it)), NOT_FOR_ARGUMENTS)),
    ]),
  );
}

export function createNames({ name, types, calls }: Client, packageName: string): Names {
  const wanted = packageName.replaceAll('-', '_');
  const module = [...KEYWORDS, ...STANDARD_MODULES, 'examples'].includes(wanted)
    ? `${wanted}_client`
    : wanted;
  const client = `${toPascalCase(name)}Client`;
  const reserved = [...IMPORTED_NAMES, client, 'None', 'True', 'False', 'OSError', 'ValueError'];
  const typeVariables = nameTypeParameters(types, reserved);
  const typeNames = nameTypes(types, [...reserved, ...typeVariables.values()]);
  const taken = new Set(typeNames.values());
  const credentials = nameCredentials(calls);
  return {
    module,
    client,
    types: typeNames,
    typeVariables,
    getAttributes: memoize(({ fields }: ObjectDefinition) => nameAttributes(fields, taken)),
    calls: nameCalls(calls, module),
    getCredential: (credential) => credentials.get(identifyCredential(credential))!,
  };
}

/** Names the arguments and then the local variable of one method. */
export function createLocalNamer(): (identifier: string) => string {
  const claim = createNamer([], '_');
  return (identifier) => claim(avoid(toSnakeCase(identifier), NOT_FOR_ARGUMENTS));
}
