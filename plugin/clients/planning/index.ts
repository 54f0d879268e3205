import { getOrCreate } from '../../cache';
import type { Server } from '../../load/document';
import type { Api, Operation, SuccessRule } from '../../model/api';
import { dropMethodSuffix, pickNames } from '../../model/naming/slugs';
import { listSuccessRedirects } from '../../model/wire/transport';
import type { Definitions, Type } from '../../model/types';
import { isReservedFileName } from '../../words';
import { admitExampleMembers } from './example-members';
import { planBody } from './bodies';
import { findTokenUrl, needsDigest, planCredentials } from './credentials';
import { prepareDefinitions, listReachableDefinitions } from '../definitions';
import { encodePathText, isHttpToken, planParameters } from './inputs';
import { createNamer, toAsciiWords, toIdentifier } from '../printing/names';
import type { Argument, Call, Client } from '../plan';
import { listSuccessBodies, planAccept, planPaging, planResult, uniteSuccessTypes } from './results';
import type { ClientSettings } from '../types';
import { planStream } from './streams';

// RFC 9110, and QUERY.
const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY'];

// Where a Spring Boot service listens until it is told otherwise.
const LOCAL_ORIGIN = 'http://localhost:8080';

function chooseBaseUrl([server]: Server[]): string {
  const given = server?.url ?? '';
  const url = URL.canParse(given, LOCAL_ORIGIN) ? new URL(given, LOCAL_ORIGIN) : undefined;
  if (!url || !/^https?:\/\/([\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(url.origin)) return LOCAL_ORIGIN;
  return url.origin + encodePathText(url.pathname).replace(/\/+$/, '');
}

function toKebabCase(identifier: string): string {
  return identifier.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function nameMethods(operations: Operation[]): string[] {
  const spell = (text: string): string =>
    /^[A-Za-z]{2}/.test(toAsciiWords(text).join('')) ? toIdentifier(dropMethodSuffix(text), 'call') : '';
  return pickNames(
    operations.map(({ nameChoices }) => nameChoices),
    spell,
  );
}

/** The parameters, then the fields or parts of a form. A body of any other kind is one more argument, `body`. */
export function listArguments({ parameters, body }: Pick<Call, 'parameters' | 'body'>): Argument[] {
  return [
    ...parameters,
    ...(body?.kind === 'form' ? body.fields : body?.kind === 'multipart' ? body.parts : []),
  ];
}

function listRequestTypes(call: Pick<Call, 'parameters' | 'body'>): Type[] {
  return [
    ...(call.body?.kind === 'json' ? [call.body.type] : []),
    ...listArguments(call).map(({ type }) => type),
  ];
}

/** The types that a call's signatures name. */
function listCallTypes(call: Pick<Call, 'parameters' | 'body' | 'result' | 'stream'>): Type[] {
  const { result, stream } = call;
  return [
    ...(result.kind === 'json' ? [result.type] : []),
    ...(stream?.itemType ? [stream.itemType] : []),
    ...listRequestTypes(call),
  ];
}

/** A handler that writes a file to the response is documented as a 200 with no content. */
function mayBeFile({ method, responses }: Operation): boolean {
  return ['GET', 'POST'].includes(method) && responses.some(({ status }) => status === '200');
}

interface NamedOperation {
  operation: Operation;
  name: string;
  successType: Type | undefined;
}

function planCall(
  { operation, name, successType }: NamedOperation,
  api: Api,
  definitions: Definitions,
  rules: Map<string, SuccessRule>,
): Call {
  const { success } = operation;
  const claim = createNamer(['body']);
  const context = { definitions, identify: (text: string) => claim(toIdentifier(text, 'value')) };
  const credentials = planCredentials(operation, api);
  const { path, parameters } = planParameters(operation, credentials, context);
  const body = planBody(operation, context);
  const result = planResult(operation, successType, definitions);
  const stream = planStream(operation, listSuccessBodies(operation).find(Boolean), definitions);
  const idempotencyKey = parameters.find(
    (it) => it.in === 'header' && /^(x-)?idempotency-?(key|token)$/i.test(it.name),
  )?.name;
  return {
    operation,
    name,
    fileStem: isReservedFileName(name) ? `${name}_` : toKebabCase(name),
    method: isHttpToken(operation.method) ? operation.method : 'GET',
    baseUrl: chooseBaseUrl(operation.servers),
    path,
    parameters,
    body,
    accept: planAccept(operation, result),
    credentials,
    digest: needsDigest(operation, api),
    successRedirects: listSuccessRedirects(operation),
    idempotent: IDEMPOTENT_METHODS.includes(operation.method) || idempotencyKey !== undefined,
    idempotencyKey,
    success: success && getOrCreate(rules, JSON.stringify(success), () => success),
    result,
    paging: planPaging(operation, result, definitions),
    stream,
    download: !stream && (result.kind === 'binary' || (result.kind === 'raw' && mayBeFile(operation))),
  };
}

export function planClient(api: Api, { springBoot = 3, clients = {} }: ClientSettings = {}): Client {
  const withResults = new Map(api.definitions);
  const requests = api.operations.filter(({ kind }) => kind === 'request');
  const namedOperations = nameMethods(requests).map((name, index): NamedOperation => {
    const operation = requests[index]!;
    return { operation, name, successType: uniteSuccessTypes(operation, name, withResults) };
  });
  const definitions = admitExampleMembers(api.operations, prepareDefinitions(withResults));
  const rules = new Map<string, SuccessRule>();
  const calls = namedOperations.map((named) => planCall(named, api, definitions, rules));
  const name = toKebabCase(toIdentifier(api.id, 'api'));
  const version =
    clients.version ??
    (/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(api.info.version) ? api.info.version : '1.0.0');
  return {
    api,
    name,
    version,
    userAgent: `${name}-client/${version}`,
    baseUrl: chooseBaseUrl(api.servers),
    tokenUrl: findTokenUrl(api.securitySchemes),
    definitions,
    types: listReachableDefinitions(calls.flatMap(listCallTypes), definitions),
    calls,
    successRules: [...rules.values()],
    requestTypes: new Set(
      listReachableDefinitions(calls.flatMap(listRequestTypes), definitions).map(({ id }) => id),
    ),
    springBoot,
  };
}
