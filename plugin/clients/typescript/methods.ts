/** The methods of one operation. */
import { resolveAlias } from '../../model/graph';
import type { Call, Stream } from '../plan';
import { enclose, type Code } from '../printing/layout';
import { printType, type PrintContext } from './models';
import type { CallNames } from './names';
import { needsParameters, takesParameters } from './parameters';
import { listReplyMembers, listRequestMembers, printPaging, type RequestContext } from './request';
import { invoke, layOutStatement, printBlock, printDoc, printObject, SPREAD } from './syntax';

export type MethodContext = PrintContext & RequestContext;

/** A method: the runtime's function that reads its reply, and what it returns. */
interface Reading {
  reader: string;
  type: string;
}

function planResult({ result }: Call, context: MethodContext): Reading {
  switch (result.kind) {
    case 'raw':
      return { reader: 'readRaw', type: context.include('RawResponse') };
    case 'binary':
      return { reader: 'readBlob', type: 'Blob' };
    case 'text':
      return { reader: result.location ? 'readLocation' : 'readText', type: 'string' };
    case 'json': {
      const type = resolveAlias(result.type, context.definitions);
      const isString = type.kind === 'scalar' && type.scalar === 'string';
      return {
        reader: isString ? 'readString' : type.kind === 'any' ? 'readUnknown' : 'readJson',
        type: printType(result.type, context) + (result.optional ? ' | undefined' : ''),
      };
    }
  }
}

function planStream({ framing, itemType }: Stream, context: MethodContext): Reading {
  const type = itemType ? printType(itemType, context) : 'string';
  if (framing === 'lines') return { reader: 'readJsonLines', type };
  return {
    reader: itemType ? 'readEvents' : 'readTextEvents',
    type: `${context.include('ApiStreamEvent')}<${type}>`,
  };
}

/** Where an operation has several methods, a private one builds the request that they share. */
export function printMethods(call: Call, names: CallNames, context: MethodContext): string[] {
  const { operation, result, paging, stream, download } = call;
  const parameter = takesParameters(call) ? [`parameters: ${names.parameters}`] : [];
  const printMethod = (head: string, parameters: string[], returned: string, ...statements: Code[]): string =>
    printBlock(
      layOutStatement(enclose(`${head}(`, parameters, `): ${returned}`), 4),
      statements.map((statement) => layOutStatement([statement, ';'], 4)),
    );

  const members = listRequestMembers(call, context);
  const whole = listReplyMembers(call.accept, result.kind === 'json' ? result.type : undefined, context);
  const built = printObject(Object.entries(stream ? members : { ...members, ...whole }));
  const isShared = Boolean(paging ?? stream ?? download);

  const shared = `this.#${names.method}Request(${parameter.length > 0 ? 'parameters' : ''})`;
  const printRequest = (reply = whole): Code => {
    if (!stream || Object.values(reply).every((it) => it === undefined)) return isShared ? shared : built;
    return printObject([[SPREAD, shared], ...Object.entries(reply)]);
  };

  const parameters = [
    ...parameter.map((it) => (needsParameters(call) ? it : `${it} = {}`)),
    `options?: ${context.include('CallOptions')}`,
  ];
  const printReading = (
    name: string,
    { reader, type }: Reading,
    yields: boolean,
    request: Code,
    ...rest: Code[]
  ) =>
    printMethod(
      `async ${yields ? '*' : ''}${name}`,
      parameters,
      `${yields ? 'AsyncGenerator' : 'Promise'}<${type}>`,
      [`const request${request === shared ? '' : `: ${context.include('ApiRequest')}`} = `, request],
      [
        yields ? 'yield* ' : 'return ',
        invoke(context.include(reader), 'this.#api', 'request', ...rest, 'options'),
      ],
    );
  const methods = [
    printDoc(operation.title, operation.deprecated) +
      printReading(names.method, planResult(call, context), false, printRequest()),
  ];
  if (paging) {
    const reading = { reader: 'readPages', type: printType(paging.itemType, context) };
    const method = printReading(names.all, reading, true, printRequest(), printPaging(paging, context));
    methods.push(`/** The items of \`${names.method}\`, read a page at a time. */\n${method}`);
  }
  if (stream) {
    const request = printRequest(listReplyMembers(stream.accept, stream.itemType, context));
    const method = printReading(names.stream, planStream(stream, context), true, request);
    methods.push(`/** The items of \`${names.method}\`, as they arrive. */\n${method}`);
  }
  if (download) {
    const method = printReading(
      names.stream,
      { reader: 'readChunks', type: 'AsyncIterable<Uint8Array>' },
      false,
      shared,
    );
    methods.push(`/** The bytes of \`${names.method}\`, as they arrive. */\n${method}`);
  }
  if (isShared) {
    methods.push(
      printMethod(`#${names.method}Request`, parameter, context.include('ApiRequest'), ['return ', built]),
    );
  }
  return methods;
}
