/** The literals that tell the runtime what to send and how to read the reply. */
import type { SuccessRule } from '../../model/api';
import type { Argument, CallBody, CallPaging, Input, Part } from '../plan';
import { DEFAULT_ACCEPT } from '../planning/media-types';
import { isSingleValue } from '../printing/calls';
import { identifyCredential } from '../printing/credential-names';
import { enclose, type Code } from '../printing/layout';
import { printKeyed, quote, quoteList } from './layout';
import type { Signature } from './signature';
import type { PrintContext } from './types';

const ENCODERS: Record<CallBody['kind'], string> = {
  json: 'jsonBody',
  text: 'textBody',
  binary: 'fileBody',
  form: 'formBody',
  multipart: 'multipartBody',
};

type Entries = Parameters<typeof printKeyed>[1];

function describeInput(input: Input): Entries {
  const style = input.wholeQuery ? 'wholeQuery' : input.indexed ? 'indexed' : input.style;
  return [
    ['style', !['form', 'simple', 'cookie'].includes(style) && quote(style)],
    ['explode', input.explode && !isSingleValue(input) && 'true'],
    ['json', input.shape === 'json' && 'true'],
    ['keep', input.keep && quote(input.keep)],
  ];
}

function describePart({ content, contentType }: Part): Entries {
  return [
    ['style', content === 'indexed' && quote(content)],
    ['contentType', contentType && quote(contentType)],
  ];
}

function printInput(argument: Argument, value: string): Code {
  const given = argument as Input | Part;
  return printKeyed('', [
    ['in', quote('in' in given ? given.in : given.content.replace('indexed', 'text'))],
    ['name', quote(given.name)],
    ['value', value],
    ...('in' in given ? describeInput(given) : describePart(given)),
  ]);
}

function nameRule(rule: SuccessRule, { successRules }: PrintContext): string {
  return rule === successRules[0] ? 'envelope' : `envelope${successRules.indexOf(rule) + 1}`;
}

export function printOperation(signature: Signature, context: PrintContext): Code {
  const { call, positional, fields } = signature;
  const { body, credentials, successRedirects } = call;
  const inputs = [
    ...positional.map(({ argument, name }) => printInput(argument, name)),
    ...fields.map(({ argument, name }) => printInput(argument, `params.${name}`)),
  ];
  const schemes = credentials.map((it) => context.names.credentials.get(identifyCredential(it))!.variable);
  const encoder = body && ENCODERS[body.kind];
  return printKeyed('operation', [
    ['method', quote(call.method)],
    ['server', call.baseUrl !== context.baseUrl && quote(call.baseUrl)],
    ['path', quote(call.path.map((it) => (typeof it === 'string' ? it : `{${it.name}}`)).join(''))],
    ['inputs', inputs.length > 0 && enclose('[]input{', inputs, '}')],
    ['encode', signature.body && !body?.required ? `optional(${encoder})` : encoder],
    ['contentType', body && quote(body.contentType)],
    ['body', signature.body && 'body'],
    ['accept', call.accept !== DEFAULT_ACCEPT && quote(call.accept)],
    ['acceptStream', call.stream && quote(call.stream.accept)],
    ['credentials', schemes.length > 0 && `[]credential{${schemes.join(', ')}}`],
    ['successRedirects', successRedirects.length > 0 && `[]int{${successRedirects.join(', ')}}`],
    ['idempotent', call.idempotent && 'true'],
    ['idempotencyKey', call.idempotencyKey && quote(call.idempotencyKey)],
    ['success', call.success && nameRule(call.success, context)],
  ]);
}

export function printSuccessRule(rule: SuccessRule, context: PrintContext): Code {
  const keys = ['code', 'flag', 'message', 'payload', 'values', 'members'] as const;
  return printKeyed(
    `var ${nameRule(rule, context)} = &successRule`,
    keys.map((key) => [key, rule[key] && quoteList(rule[key])]),
  );
}

export function printPaging(paging: CallPaging): Code {
  const { kind, parameter, bodyPath, pagePath, itemsPath, end } = paging;
  return printKeyed('paging', [
    ['kind', quote(kind)],
    ['parameter', parameter && quote(parameter)],
    ['inBody', bodyPath && parameter && quoteList([...bodyPath, parameter])],
    ['first', paging.first !== undefined && `Ptr(${paging.first})`],
    ['page', pagePath.length > 0 && quoteList(pagePath)],
    ['items', itemsPath.length > 0 && quoteList(itemsPath)],
    ['position', paging.positionPath && quoteList(paging.positionPath)],
    ['next', paging.nextPath && quoteList(paging.nextPath)],
    ['endKind', end.kind !== 'empty' && quote(end.kind)],
    ['end', end.kind !== 'empty' && quoteList(end.path)],
    ['total', paging.totalPath && quoteList(paging.totalPath)],
  ]);
}
