/** The members of the client class for one operation. */
import { resolveAlias } from '../../model/graph';
import type { Call, Stream } from '../plan';
import type { Code } from '../printing/layout';
import { NO_DIGEST } from '../printing/text';
import { printType, type JavaContext } from './context';
import { printValue } from './literals';
import { chooseType, listVariables, printVariableType, type MethodNames, type Variable } from './members';
import { printPaging, printRequest, type ClientConstants } from './request';
import {
  chain,
  invoke,
  printClass,
  printJavadoc,
  printMethod,
  printSetter,
  quote,
  toJavadocText,
} from './syntax';

type Parameter = Variable & { type: string };

/** A public method, given the expression that describes its request and that expression's links. */
interface Reading {
  name: string;
  type: string;
  javadoc: string;
  print: (start: Code, links: Code[]) => Code;
}

const declare = ({ type, name }: Parameter): string => `${type} ${name}`;
const describe = ({ argument }: Variable): string => toJavadocText(argument?.description);
const referToType = ({ refer }: JavaContext): string => `new ${refer('ParameterizedTypeReference')}<>() {}`;
const endIn =
  (...ends: string[]): Reading['print'] =>
  (start, links) =>
    chain(start, [...links, ...ends]);

function readResult({ result }: Call, context: JavaContext): Pick<Reading, 'type' | 'print'> {
  if (result.kind === 'json') {
    const type = resolveAlias(result.type, context.definitions);
    const method = type.kind === 'scalar' && type.scalar === 'string' ? 'readString' : 'readJson';
    return { type: printType(result.type, context), print: endIn(`${method}(${referToType(context)})`) };
  }
  if (result.kind !== 'text') {
    return result.kind === 'raw'
      ? { type: 'RawResponse', print: endIn('readRaw()') }
      : { type: 'byte[]', print: endIn('readRaw().body()') };
  }
  return { type: 'String', print: endIn(result.location ? 'readLocation()' : 'readRaw().text()') };
}

function readStream(
  { framing, itemType, accept }: Stream,
  context: JavaContext,
): Pick<Reading, 'type' | 'print'> {
  const data = itemType ? printType(itemType, context) : framing === 'lines' ? 'Object' : 'String';
  const method = framing === 'lines' ? 'readLines' : itemType ? 'readEvents' : 'readTextEvents';
  const type =
    method === 'readTextEvents' ? [] : [`new ${context.refer('ParameterizedTypeReference')}<${data}>() {}`];
  return {
    type: `${context.refer('Stream')}<${framing === 'events' ? `ItemStreamReader.ServerEvent<${data}>` : data}>`,
    print: (start) =>
      invoke(`ItemStreamReader.${method}`, chain(start, [invoke('accept', quote(accept))]), ...type),
  };
}

function listReadings(
  call: Call,
  names: MethodNames,
  positional: Variable[],
  context: JavaContext,
): Reading[] {
  const { operation, stream, paging } = call;
  const summary = toJavadocText(`${operation.title.replace(/\.$/, '')}: ${call.method} ${operation.path}`);
  const javadoc = printJavadoc(
    summary + (call.digest ? `. ${NO_DIGEST}` : ''),
    positional.map((it) => [it.name, describe(it)]),
  );
  const readings: Reading[] = [{ name: names.name, javadoc, ...readResult(call, context) }];
  const document = (text: string): string => printJavadoc(text.replace('%', `{@code ${names.name}}`));
  if (stream || call.download) {
    readings.push({
      name: names.stream,
      javadoc: document(
        `Gives the ${stream ? 'items' : 'bytes'} of % while they arrive. Close the stream to hang up.`,
      ),
      ...(stream
        ? readStream(stream, context)
        : { type: context.refer('InputStream'), print: endIn('download()') }),
    });
  }
  if (paging) {
    readings.push({
      name: names.allPages,
      type: `${context.refer('Stream')}<${printType(paging.itemType, context)}>`,
      javadoc: document('Gives each item of %, from the page that you ask for to the last.'),
      print: (start) => printPaging(paging, invoke('read', start, referToType(context))),
    });
  }
  return readings;
}

/** The form that takes a consumer has no parameter for a required position, and starts where the example does. */
function printForEach(call: Call, names: MethodNames, all: Parameter[], context: JavaContext): Code {
  const { bodyPath, parameter } = call.paging!;
  const position = call.parameters.find((it) => !bodyPath && it.in === 'query' && it.name === parameter);
  const isPosition = ({ argument }: Variable): boolean => position !== undefined && argument === position;
  const positional = all.filter((it) => !it.isOption);
  const hasOptions = all.some((it) => it.isOption && !isPosition(it));
  const printStart = (): Code =>
    position?.value
      ? printValue({ ...position.value, declared: chooseType(position, context) }, context, true)
      : 'null';
  const printArgument = (it: Parameter): Code => (isPosition(it) ? printStart() : it.name);
  const parameters = [
    ...positional.filter((it) => !isPosition(it)).map(declare),
    ...(hasOptions ? [`${names.optionsClass} options`] : []),
    `${context.refer('Consumer')}<${printType(call.paging!.itemType, context)}> consumer`,
  ];
  const items = invoke(names.allPages, ...positional.map(printArgument), ...(hasOptions ? ['options'] : []));
  return printMethod(`public void ${names.allPages}`, parameters, [[items, '.forEach(consumer);']]);
}

function printMethods(
  call: Call,
  names: MethodNames,
  all: Parameter[],
  constants: ClientConstants,
  context: JavaContext,
): Code[] {
  const positional = all.filter((it) => !it.isOption);
  const hasOptions = positional.length < all.length;
  const parameters = [...positional.map(declare), ...(hasOptions ? [`${names.optionsClass} options`] : [])];
  const passed = positional.map(({ name }) => name);
  const deprecation = call.operation.deprecated ? '@Deprecated\n' : '';
  const printReturning = (head: string, taken: string[], result: Code): Code =>
    printMethod(head, taken, [['return ', result, ';']]);

  const readings = listReadings(call, names, positional, context);
  const request = printRequest(call, all, constants, context.definitions);
  const isShared = readings.length > 1;
  const prepared: typeof request = isShared
    ? [invoke(names.prepare, ...passed, ...(hasOptions ? ['options'] : [])), []]
    : request;
  const methods = readings.flatMap(({ name, type, javadoc, print }) => {
    const head = `public ${type} ${name}`;
    const withDefaults = hasOptions
      ? [
          printReturning(
            head,
            parameters.slice(0, -1),
            invoke(name, ...passed, `new ${names.optionsClass}()`),
          ),
        ]
      : [];
    return [...withDefaults, printReturning(head, parameters, print(...prepared))].map((it) => [
      javadoc + deprecation,
      it,
    ]);
  });
  return [
    ...methods,
    call.paging
      ? [
          `/** Hands each item of {@code ${names.name}} to the consumer. */\n${deprecation}`,
          printForEach(call, names, all, context),
        ]
      : '',
    isShared ? printReturning(`private PreparedCall ${names.prepare}`, parameters, chain(...request)) : '',
  ];
}

export function printOperation(
  call: Call,
  names: MethodNames,
  constants: ClientConstants,
  context: JavaContext,
): Code[] {
  const all = listVariables(call).map((it) => ({ ...it, type: printVariableType(it, call, context) }));
  // A binary body may also be a file on disk, or a stream.
  const forms =
    call.body?.kind === 'binary'
      ? [all, all.map((it) => (it.argument ? it : { ...it, type: context.refer('Resource') }))]
      : [all];
  const options = all.filter((it) => it.isOption);
  const { name, optionsClass } = names;
  return [
    ...forms.flatMap((form) => printMethods(call, names, form, constants, context)),
    options.length > 0
      ? printClass(
          `/** The optional arguments of {@code ${name}}. */\npublic static final class ${optionsClass}`,
          [
            options.map((it) => `private ${declare(it)};`).join('\n'),
            ...options.map((it) => printJavadoc(describe(it)) + printSetter(optionsClass, it.name, it.type)),
          ],
        )
      : '',
  ];
}
