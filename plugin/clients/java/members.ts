/**
 * The client class's names. Users' programs depend on them, so claim any new kind of name last, where it cannot
 * displace an existing one.
 */
import { resolveAlias } from '../../model/graph';
import type { Type } from '../../model/types';
import { capitalize } from '../../words';
import type { Argument, Call, Client, Credential } from '../plan';
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import { listDistinctCredentials, suggestCredentialName } from '../printing/credential-names';
import { createNamer, toIdentifier } from '../printing/names';
import { printType, type JavaContext, type JavaTypes } from './context';
import { avoidKeyword } from './syntax';

export interface MethodNames {
  name: string;
  optionsClass: string;
  allPages: string;
  stream: string;
  /** The private method that describes the request, where several public ones send it. */
  prepare: string;
}

export interface ClientNames {
  className: string;
  methods: Map<Call, MethodNames>;
  /** By `identifyCredential`. Calls that send the same credential share its setter. */
  credentials: Map<string, { credential: Credential; name: string }>;
}

/** What a method takes. */
export interface Variable {
  /** Absent for a body that is passed whole. */
  argument?: Argument;
  name: string;
  /** Set on an object and not passed by position, so that the API can gain one without breaking a caller. */
  isOption: boolean;
}

// A method or an argument of such a name gains a suffix. That shows in users' code, so no name may leave these lists.
const OWN_MEMBERS = ['client', 'chooseServer', 'usesSpecServers', 'withHeader'];
const LOCAL_NAMES =
  'client parts each request options consumer response pageItems nextCursor hasNext isLast totalPages'.split(
    ' ',
  );

// A method takes 255 parameters at most, and a few are not the call's.
const MAX_PARAMETERS = 250;

export function nameMembers(client: Client, { names }: JavaTypes): ClientNames {
  const { calls } = client;
  const claimClass = createNamer([...names.values(), 'HttpClient', 'RestClient', 'BaseApiClient']);
  const claim = createNamer();
  const className = claimClass(`${capitalize(toIdentifier(client.name, 'api'))}Client`);
  const own = calls.map((call) => claim(avoidKeyword(call.name, OWN_MEMBERS, 'Call')));
  const allPages = calls.map((call) => claim(`${call.name}AllPages`));
  const credentials = new Map(
    [...listDistinctCredentials(calls)].map(([key, credential]) => [
      key,
      { credential, name: claim(avoidKeyword(suggestCredentialName(credential), OWN_MEMBERS)) },
    ]),
  );
  const streams = calls.map((call) => (call.stream || call.download ? claim(`${call.name}Stream`) : ''));
  const methods = calls.map((call, index): [Call, MethodNames] => [
    call,
    {
      name: own[index]!,
      optionsClass: claimClass(`${capitalize(call.name)}Options`),
      allPages: allPages[index]!,
      stream: streams[index]!,
      prepare: claim(`prepare${capitalize(call.name)}`),
    },
  ]);
  return { className, credentials, methods: new Map(methods) };
}

export function listVariables(call: Call): Variable[] {
  const claim = createNamer();
  const variables = listArguments(call).map((argument, index) => ({
    argument,
    name: claim(avoidKeyword(argument.identifier, LOCAL_NAMES)),
    isOption: !argument.required || index >= MAX_PARAMETERS,
  }));
  const isWhole = call.body && ['json', 'text', 'binary'].includes(call.body.kind);
  return isWhole ? [...variables, { name: 'body', isOption: false }] : variables;
}

/** A number that stands alone in a URL or a form is a `BigDecimal`, whatever its format. */
export function chooseType({ type }: Argument, { definitions }: JavaTypes): Type {
  const resolved = resolveAlias(type, definitions);
  return resolved.kind === 'scalar' && resolved.scalar === 'number' && !resolved.values
    ? { ...resolved, format: undefined }
    : type;
}

export function printVariableType({ argument }: Variable, { body }: Call, context: JavaContext): string {
  const { refer } = context;
  if (!argument)
    return body?.kind === 'json'
      ? printType(body.type, context)
      : body?.kind === 'text'
        ? 'String'
        : 'byte[]';
  if (!isFilePart(argument)) return printType(chooseType(argument, context), context);
  return argument.repeated ? `${refer('List')}<${refer('Resource')}>` : refer('Resource');
}
