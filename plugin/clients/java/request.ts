/** Describes an operation's request to the runtime's `PreparedCall`, and its pages to `PagedListReader`. */
import type { SuccessRule } from '../../model/api';
import { resolveAlias } from '../../model/graph';
import type { Definitions } from '../../model/types';
import { encodeComponent } from '../../model/wire/serialize';
import type { Argument, Call, CallPaging, Credential, Input, Part } from '../plan';
import { DEFAULT_ACCEPT } from '../planning/media-types';
import { isSingleValue } from '../printing/calls';
import type { Code } from '../printing/layout';
import { toAsciiWords } from '../printing/names';
import type { Variable } from './members';
import { chain, invoke, quote } from './syntax';

/** What the client class declares once for all its methods. */
export interface ClientConstants {
  baseUrl: string;
  nameCredential: (credential: Credential) => string;
  nameRule: (rule: SuccessRule) => string;
}

export function toConstantName(text: string): string {
  return toAsciiWords(text).join('_').toUpperCase();
}

/** A call of each setter that has a list of strings. */
function printLists(lists: Record<string, string[] | undefined>): Code[] {
  return Object.entries(lists).flatMap(([name, list]) => (list ? [invoke(name, ...list.map(quote))] : []));
}

export function printRule({ code, values, flag, message, payload, members }: SuccessRule): Code {
  return chain('new EnvelopeRule()', printLists({ code, values, flag, message, payload, members }));
}

export function printPaging(paging: CallPaging, read: Code): Code {
  const { kind, parameter, bodyPath, pagePath, itemsPath, totalPath, end } = paging;
  const start = invoke(
    'new PagedListReader',
    `PagedListReader.Kind.${toConstantName(kind)}`,
    parameter === undefined ? 'null' : quote(parameter),
  );
  return chain(start, [
    ...(paging.first === undefined ? [] : [`from(${paging.first})`]),
    ...printLists({
      inBody: bodyPath,
      page: pagePath,
      items: itemsPath,
      total: totalPath,
      position: paging.positionPath,
      next: paging.nextPath,
    }),
    ...(end.kind === 'empty'
      ? []
      : [invoke('end', `PagedListReader.End.${toConstantName(end.kind)}`, ...end.path.map(quote))]),
    read,
  ]);
}

/** Nothing where the input has the default style of its location. */
function printStyle(input: Input): string[] {
  const { style, explode, keep, shape, indexed, wholeQuery } = input;
  const name = wholeQuery
    ? 'WHOLE_QUERY'
    : indexed
      ? 'INDEXED'
      : style === 'cookie'
        ? 'FORM'
        : toConstantName(style);
  const differs = !isSingleValue(input) && !/WHOLE|INDEXED|DEEP/.test(name) && explode !== (name === 'FORM');
  const changes =
    (differs ? `.explode(${explode})` : '') +
    (keep && `.keeping(${quote(keep)})`) +
    (shape === 'json' ? '.json()' : '');
  const usual = input.in === 'path' || input.in === 'header' ? 'SIMPLE' : 'FORM';
  return name === usual && !changes ? [] : [`Parameters.${name}${changes}`];
}

function printPart({ name, content, repeated, contentType }: Part, value: string): Code {
  const type = content === 'indexed' ? [] : [contentType ? quote(contentType) : 'null'];
  return invoke(content === 'file' && repeated ? 'files' : content, quote(name), value, ...type);
}

/** The start of the chain, and its links. */
export function printRequest(
  call: Call,
  variables: Variable[],
  constants: ClientConstants,
  definitions: Definitions,
): [Code, Code[]] {
  const { method, path, parameters, body, credentials, successRedirects, idempotencyKey, success } = call;
  const values = new Map(variables.map((it) => [it.argument, it.isOption ? `options.${it.name}` : it.name]));
  const read = (argument: Argument): string => values.get(argument)!;
  const printInput = (input: Input): Code =>
    invoke(input.in === 'form' ? 'field' : input.in, quote(input.name), read(input), ...printStyle(input));
  const printBody = (): Code[] => {
    if (!body) return [];
    const type = quote(body.contentType);
    if (body.kind === 'form') return [`form(${type})`, ...body.fields.map(printInput)];
    if (body.kind === 'multipart') {
      return [
        invoke(
          'multipart',
          type,
          chain(
            'new MultipartWriter()',
            body.parts.map((it) => printPart(it, read(it))),
          ),
        ),
      ];
    }
    if (body.kind !== 'json') return [`body(${type}, body)`];
    const sendsNull =
      body.required && (body.value.kind === 'null' || resolveAlias(body.type, definitions).nullable);
    return [`${sendsNull ? 'nullableJson' : 'json'}(${type}, body)`];
  };
  const template = path.map((piece) =>
    typeof piece === 'string' ? piece : `{${encodeComponent(piece.name)}}`,
  );
  const links = [
    call.baseUrl !== constants.baseUrl && `server(${quote(call.baseUrl)})`,
    ...parameters.map(printInput),
    ...printBody(),
    credentials.length > 0 && invoke('credentials', ...credentials.map(constants.nameCredential)),
    call.accept !== DEFAULT_ACCEPT && invoke('accept', quote(call.accept)),
    idempotencyKey
      ? `idempotencyKey(${quote(idempotencyKey)})`
      : call.idempotent && method !== 'GET' && 'idempotent()',
    successRedirects.length > 0 && `succeedOn(${successRedirects.join(', ')})`,
    success !== undefined && `envelope(${constants.nameRule(success)})`,
  ];
  return [
    invoke('new PreparedCall', 'this', quote(method), quote(template.join(''))),
    links.filter((it) => it !== false),
  ];
}
