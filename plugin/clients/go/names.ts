import { capitalize, splitWords } from '../../words';
import { isBearer, listDistinctCredentials, suggestCredentialName } from '../printing/credential-names';
import { createNamer, nameTypeParameters, nameTypes, spellTypeName } from '../printing/names';
import type { Call, Client, Credential } from '../plan';

const INITIALISM = /^(api|cpu|css|dns|html|https?|id|ip|json|sql|ssh|tcp|tls|ttl|ui|uid|uri|url|uuid|xml)$/i;

/** What the runtime and `api.go` export. */
export const EXPORTED =
  `APIClient APICredential APIOption APIProblemError APIProblemItem APIResponse APIStreamEvent
  DateTime Decimal Deref FromEnv JSONExtras NewAPIClient NewDateTime NewLocalDateTime NotNull Nullable OAuthSettings
  PrintJSON Ptr Upload WithBaseURL WithHeader WithHTTPClient WithOAuth WithResponse WithRetries WithTimeout WithToken`.split(
    /\s+/,
  );

const KEYWORDS = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var any bool byte error false float64 int int32 int64 len nil string true
  uint64`;

// What the body of a method refers to.
const NOT_FOR_ARGUMENTS = new RegExp(
  `^(${`${KEYWORDS} c ctx options params body operation input paging credential bearer optional
  (json|text|file|form|multipart)(Body|Data) (read|describe|scheme)[A-Z].* envelope\\d*`.replace(
    /\s+/g,
    '|',
  )})$`,
);

// What an example refers to, beside the client's package.
const NOT_FOR_PACKAGE =
  `${KEYWORDS} main init new documentation cmp context fmt json log os slices time all body check client
  ctx err item output params response timeout`.split(/\s+/);

// The methods whose signatures `go vet` prescribes.
const NOT_FOR_METHODS =
  `Format GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadFrom ReadRune Scan Seek
  UnmarshalJSON UnmarshalXML UnreadByte UnreadRune WriteByte WriteTo`.split(/\s+/);

/** PascalCase, with Go's spelling of initialisms. */
export function joinWords(text: string): string {
  return splitWords(text.normalize('NFKC'))
    .map((word) => (INITIALISM.test(word) ? word.toUpperCase() : capitalize(word.toLowerCase())))
    .join('')
    .replace(/[^\p{L}0-9]|[^\0-\uFFFF]/gu, '');
}

/** Only a name that starts with a capital is exported, and some scripts have none. */
function makeExported(name: string): string {
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

export function toExported(text: string): string {
  return makeExported(joinWords(text));
}

/** `shop` for `github.com/acme/go-shop-client/v2`. */
export function namePackage(module: string): string {
  const last = module
    .replace(/\/v\d+$/, '')
    .split('/')
    .at(-1)!
    .toLowerCase();
  const name = last.replace(/^go-|(-(go|client))+$/g, '').replace(/[^a-z\d]/g, '');
  return /^[a-z]/.test(name) && !NOT_FOR_PACKAGE.includes(name) ? name : `api${name}`;
}

export function createArgumentNamer(): (identifier: string) => string {
  const claim = createNamer();
  return (identifier) => {
    const [first = '', ...rest] = splitWords(identifier);
    const name = first + joinWords(rest.join(' '));
    return claim(NOT_FOR_ARGUMENTS.test(name) ? `${name}Value` : name);
  };
}

export interface CallNames {
  method: string;
  all: string;
  stream: string;
  params: string;
}

export interface NamedCredential {
  credential: Credential;
  option: string;
  /** Says how it is sent. */
  variable: string;
}

export interface Names {
  /** By a definition's id. */
  types: Map<string, string>;
  typeParameters: Map<string, string>;
  calls: Map<Call, CallNames>;
  /** By `identifyCredential`. */
  credentials: Map<string, NamedCredential>;
  /** Reserves one more package-level name, and returns it with a number if it was taken. */
  claim: (name: string) => string;
}

export function createNames({ types, calls }: Client): Names {
  const typeParameters = nameTypeParameters(types, EXPORTED);
  const reserved = [...EXPORTED, ...typeParameters.values()];
  const typeNames = nameTypes(types, reserved, (name) => makeExported(spellTypeName(name)));
  const claim = createNamer([...reserved, ...typeNames.values()]);

  // An operation's own name goes before one that is derived from another's.
  const claimMethod = createNamer();
  const methods = calls
    .map(({ name }) => toExported(name))
    .map((name) => claimMethod(NOT_FOR_METHODS.includes(name) ? `Call${name}` : name));
  const nameCall = (call: Call, index: number): [Call, CallNames] => {
    const method = methods[index]!;
    const [all, stream] = [claimMethod(`${method}All`), claimMethod(`${method}Stream`)];
    return [call, { method, all, stream, params: claim(`${toExported(call.name)}Params`) }];
  };
  const credentials = [...listDistinctCredentials(calls)].map(([key, credential]) => {
    if (isBearer(credential)) return [key, { credential, option: 'WithToken', variable: 'bearer' }] as const;
    const option = claim(`With${toExported(suggestCredentialName(credential))}`);
    return [key, { credential, option, variable: option.replace('With', 'scheme') }] as const;
  });
  return {
    types: typeNames,
    typeParameters,
    calls: new Map(calls.map(nameCall)),
    credentials: new Map<string, NamedCredential>(credentials),
    claim,
  };
}
