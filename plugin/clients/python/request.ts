/** A call as the data that the runtime's `wire` module takes. */
import type { SuccessRule } from '../../model/api';
import { capitalize } from '../../words';
import type { Argument, Call, CallBody, CallPaging, Client, Input, Part } from '../plan';
import { DEFAULT_ACCEPT, DEFAULT_MEDIA_TYPES } from '../planning/media-types';
import { isSingleValue } from '../printing/calls';
import { enclose, type Code } from '../printing/layout';
import type { Signature } from './signature';
import { invoke, printScalar, quote, quoteList } from './syntax';
import type { Scope } from './types';

type Given = Code | false | undefined;
type NameArgument = (argument: Argument | 'body') => string;

/** Keyword arguments, without those that have no value. */
function listKeywords(values: Record<string, Given>): Given[] {
  return Object.entries(values).map(([key, value]) => value && [`${key}=`, value]);
}

function spellInput(input: Input, nameArgument: NameArgument): Code {
  const isPair = input.in !== 'path' && input.in !== 'header';
  const style = input.wholeQuery ? 'whole' : input.indexed ? 'indexed' : input.style;
  return invoke(
    `wire.${input.in === 'form' ? 'Field' : capitalize(input.in)}`,
    quote(input.name),
    nameArgument(input),
    ...listKeywords({
      style: !['simple', 'form', 'cookie'].includes(style) && quote(style),
      explode: !isSingleValue(input) && input.explode !== isPair && printScalar(input.explode),
      keep: input.keep && quote(input.keep),
      as_json: input.shape === 'json' && 'True',
    }),
  );
}

function spellPart(part: Part, nameArgument: NameArgument): Code {
  const { name, content, contentType, repeated } = part;
  const rest = [quote(content), contentType && quote(contentType), repeated && 'repeated=True'];
  return invoke('wire.Part', quote(name), nameArgument(part), ...rest);
}

function spellBody(body: CallBody, nameArgument: NameArgument): Code {
  const { kind, contentType, required } = body;
  const items =
    kind === 'form'
      ? body.fields.map((field) => spellInput(field, nameArgument))
      : kind === 'multipart' && body.parts.map((part) => spellPart(part, nameArgument));
  const isImplied = kind !== 'text' && kind !== 'binary' && contentType === DEFAULT_MEDIA_TYPES[kind];
  return invoke(
    `wire.${kind}`,
    items ? enclose('[', items, ']') : nameArgument('body'),
    !isImplied && quote(contentType),
    kind === 'json' && !required && 'optional=True',
  );
}

function nameRule(rule: SuccessRule, { successRules }: Client): string {
  return rule === successRules[0] ? '_SUCCESS' : `_SUCCESS_${successRules.indexOf(rule) + 1}`;
}

export function spellSuccess(rule: SuccessRule, client: Client): Code {
  const keys = ['code', 'values', 'flag', 'message', 'payload', 'members'] as const;
  const lists = keys.map((key) => rule[key] && [`${key}=`, quoteList(rule[key])]);
  return invoke(`${nameRule(rule, client)} = wire.Success`, ...lists);
}

export function spellPaging(paging: CallPaging): Code {
  const { kind, parameter, pagePath, itemsPath, end, totalPath, bodyPath } = paging;
  return invoke(
    'wire.Paging',
    quote(kind),
    parameter !== undefined && quote(parameter),
    ...listKeywords({
      body: bodyPath && quoteList(bodyPath),
      first: paging.first?.toString(),
      page: quoteList(pagePath),
      items: quoteList(itemsPath),
      position: paging.positionPath && quoteList(paging.positionPath),
      next: paging.nextPath && quoteList(paging.nextPath),
      total: totalPath && quoteList(totalPath),
      end: end.kind !== 'empty' && enclose('(', [quote(end.kind), quoteList(end.path)], ')'),
    }),
  );
}

export function spellRequest(
  call: Call,
  { parameters }: Signature,
  accept: string,
  { client, names }: Scope,
): Code {
  const nameArgument: NameArgument = (argument) => parameters.get(argument)!.name;
  const inputs = [
    ...call.path.filter((piece) => typeof piece !== 'string'),
    ...call.parameters.filter((input) => input.in !== 'path'),
  ].map((input) => spellInput(input, nameArgument));
  return invoke(
    'wire.Request',
    quote(call.method),
    quote(call.path.map((piece) => (typeof piece === 'string' ? piece : '{}')).join('')),
    inputs.length > 0 && enclose('[', inputs, ']'),
    ...listKeywords({
      body: call.body && spellBody(call.body, nameArgument),
      accept: accept !== DEFAULT_ACCEPT && quote(accept),
      credentials: call.credentials.length > 0 && quoteList(call.credentials.map(names.getCredential)),
      success: call.success && nameRule(call.success, client),
      redirects: call.successRedirects.length > 0 && `[${call.successRedirects.join(', ')}]`,
      idempotency_key: call.idempotencyKey && quote(call.idempotencyKey),
      server: call.baseUrl !== client.baseUrl && quote(call.baseUrl),
    }),
  );
}
