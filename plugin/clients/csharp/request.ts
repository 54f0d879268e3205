/** The steps that turn a method's parameters into the runtime's `ApiRequest`. */
import type { SuccessRule } from '../../model/api';
import { capitalize } from '../../words';
import type { Call, CallBody, Credential, Input, Part } from '../plan';
import { DEFAULT_ACCEPT } from '../planning/media-types';
import { isSingleValue } from '../printing/calls';
import { identifyCredential } from '../printing/credential-names';
import { nameArgument } from './names';
import { quote } from './syntax';
import type { PrintContext } from './types';

/** Leaves out each argument that is `false`. */
function printStep(method: string, ...values: (string | false)[]): string {
  return `.${method}(${values.filter(Boolean).join(', ')})`;
}

function quoteUnless(text: string, usual: string): string | false {
  return text !== usual && quote(text);
}

function printInput(input: Input): string {
  const { name, style, explode, keep } = input;
  const isPlain =
    /^(simple|form|cookie)$/.test(style) || (isSingleValue(input) && !/label|matrix/.test(style));
  const own = input.indexed ? 'Indexed' : !isPlain && capitalize(style);
  const isJson = input.shape === 'json';
  const explodesUsually = input.in !== 'path' && input.in !== 'header';
  return printStep(
    input.in === 'form' ? 'Field' : capitalize(input.in),
    input.wholeQuery ? 'null' : quote(name),
    nameArgument(input),
    isJson ? 'ApiStyle.Json' : own && `ApiStyle.${own}`,
    !isSingleValue(input) && explode !== explodesUsually && `explode: ${explode}`,
    keep !== '' && `keep: ${quote(keep)}`,
  );
}

function printPart(part: Part): string {
  const { name, content, contentType } = part;
  const style = (content === 'json' || content === 'indexed') && `style: ApiStyle.${capitalize(content)}`;
  return printStep('Part', quote(name), nameArgument(part), !!contentType && quote(contentType), style);
}

function listBodySteps(body: CallBody): string[] {
  const type = body.contentType;
  switch (body.kind) {
    case 'json':
      return [
        printStep('Json', 'body', quoteUnless(type, 'application/json'), !body.required && 'required: false'),
      ];
    case 'form':
      return [
        printStep('Form', quoteUnless(type, 'application/x-www-form-urlencoded')),
        ...body.fields.map(printInput),
      ];
    case 'multipart':
      return [printStep('Multipart', quoteUnless(type, 'multipart/form-data')), ...body.parts.map(printPart)];
    default:
      return [printStep(body.kind === 'text' ? 'Text' : 'Bytes', 'body', quote(type))];
  }
}

function printCredential(credential: Credential, { names }: PrintContext): string {
  const { name, prefix } = credential;
  const property = names.credentials.get(identifyCredential(credential))!;
  return /^(Bearer|Basic) $/.test(prefix)
    ? printStep(prefix.trim(), property)
    : printStep('Credential', quote(credential.in), quote(name), property, quoteUnless(prefix, ''));
}

/** The field that holds the rule. */
export function nameRule(rule: SuccessRule, { client }: PrintContext): string {
  return `EnvelopeRule${client.successRules.indexOf(rule) + 1}`;
}

export function listRequestSteps(call: Call, context: PrintContext): string[] {
  const { method, path, baseUrl, body, accept, successRedirects, idempotencyKey: key } = call;
  const route = path.map((piece) => (typeof piece === 'string' ? piece : `{${piece.name}}`)).join('');
  const server = baseUrl === context.client.baseUrl ? '' : `, ${quote(baseUrl)}`;
  return [
    `NewRequest(${quote(method)}, ${quote(route)}${server})`,
    ...call.parameters.map(printInput),
    ...(body ? listBodySteps(body) : []),
    ...call.credentials.map((it) => printCredential(it, context)),
    accept !== DEFAULT_ACCEPT && printStep('Accept', quote(accept)),
    successRedirects.length > 0 && printStep('SucceedAt', successRedirects.join(', ')),
    call.idempotent && (method !== 'GET' || !!key) && printStep('Idempotent', !!key && quote(key)),
    call.success !== undefined && printStep('Check', nameRule(call.success, context)),
  ].filter((step) => step !== false);
}
