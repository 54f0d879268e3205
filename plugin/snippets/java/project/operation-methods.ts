import { identifyCredential } from '../../printing/credential-names';
import type { CallPaging, Client, Credential } from '../../plan';
import { NO_DIGEST } from '../../printing/text';
import { declare, type Variable } from '../arguments';
import { printType, type JavaContext } from '../context';
import { invoke, layOut, printBlock, printMethod, STATEMENT_WIDTH } from '../layout';
import { printSetter } from '../models';
import { findPagingInput, printPaging, startsAtExample } from '../paging';
import { printRequest, printResultType, printStreamRequest, printStreamType } from '../request';
import type { RequestContext } from '../request-values';
import { printJavadoc, quote, toJavadocText } from '../syntax';
import type { ClientClass, Method } from './client-plan';

function describe({ name, argument }: Variable): [string, string] {
  return [name, toJavadocText(argument?.description, false)];
}

function printOptions({ name, optional, optionsClass }: Method): string {
  return printBlock(
    `/** The optional arguments of {@code ${name}}. */\npublic static final class ${optionsClass}`,
    [
      optional.map((it) => `private ${declare(it)};`).join('\n'),
      ...optional.map((it) => printJavadoc(describe(it)[1]) + printSetter(optionsClass, it.name, it.type)),
    ],
  );
}

function bindRequest(
  { call, positional, optional }: Method,
  plan: ClientClass,
  client: Client,
  context: JavaContext,
): RequestContext {
  const bindings = [
    ...positional.map((it) => ({ ...it, code: it.name, nullable: !it.required })),
    ...optional.map((it) => ({ ...it, code: `options.${it.name}`, nullable: true })),
  ];
  const credentials = call.credentials.map((it): [Credential, string] => [
    it,
    `this.${plan.credentials.get(identifyCredential(it))!.name}.get()`,
  ]);
  const server = call.baseUrl === client.baseUrl ? undefined : `chooseServer(${quote(call.baseUrl)})`;
  return { call, context, bindings, credentials, server, width: STATEMENT_WIDTH };
}

/** The method, and before it a form without the options if it has any. */
function printOverloads(
  { positional, optional, optionsClass }: Method,
  type: string,
  name: string,
  statements: string[],
): string[] {
  const [head, parameters] = [`public ${type} ${name}`, positional.map(declare)];
  if (optional.length === 0) return [printMethod(head, parameters, statements)];
  const withDefaults = invoke(name, ...positional.map((it) => it.name), `new ${optionsClass}()`);
  return [
    printMethod(head, parameters, [`${layOut(withDefaults, type === 'void' ? '' : 'return ')};`]),
    printMethod(head, [...parameters, `${optionsClass} options`], statements),
  ];
}

/** The caller does not pass the paging parameter, since the method starts at the first page. */
function printAllPages(method: Method, paging: CallPaging, request: RequestContext): string {
  const { call, positional, optional, optionsClass, allPagesName } = method;
  const input = findPagingInput(call);
  const isPassed = ({ argument }: Pick<Variable, 'argument'>): boolean => !input || argument !== input;
  const start = startsAtExample(call) ? [...positional, ...optional].find((it) => !isPassed(it)) : undefined;
  const bindings = [
    ...request.bindings.filter(isPassed),
    ...(start?.example ? [{ ...start, code: start.example, nullable: true }] : []),
  ];
  const parameters = [
    ...positional.filter(isPassed).map(declare),
    ...(optional.some(isPassed) ? [`${optionsClass} options`] : []),
    `Consumer<${printType(paging.itemType, request.context)}> consumer`,
  ];
  return printMethod(
    `public void ${allPagesName}`,
    parameters,
    printPaging(paging, { ...request, bindings }),
  );
}

/** The members of the client class for one operation. */
export function printOperation(
  method: Method,
  plan: ClientClass,
  client: Client,
  context: JavaContext,
): string[] {
  const { call, name, positional, optional } = method;
  const { operation, paging, stream } = call;
  const request = bindRequest(method, plan, client, context);
  const document = (javadoc: string, methods: string[]): string[] =>
    methods.map((text) => javadoc + (operation.deprecated ? '@Deprecated\n' : '') + text);

  const summary = `${operation.title.replace(/\.$/, '')}: ${call.method} ${operation.path}`;
  const javadoc = printJavadoc(
    toJavadocText(summary, false) + (call.digest ? `. ${NO_DIGEST}` : ''),
    positional.map(describe),
  );
  const streamMethods = stream
    ? printOverloads(
        method,
        printStreamType(stream, context),
        plan.streamNames.get(call)!,
        printStreamRequest(stream, request),
      )
    : [];
  return [
    ...document(javadoc, printOverloads(method, printResultType(call, context), name, printRequest(request))),
    ...document(
      `/** Gives the items of {@code ${name}} while they arrive. Close the stream to hang up. */\n`,
      streamMethods,
    ),
    ...document(
      `/** Hands over each item of {@code ${name}}, from the first page to the last. */\n`,
      paging ? [printAllPages(method, paging, request)] : [],
    ),
    optional.length > 0 ? printOptions(method) : '',
  ];
}
