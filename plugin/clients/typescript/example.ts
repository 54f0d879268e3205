/** The program that makes an operation's example call: on its page, and as its download. */
import { resolveAlias } from '../../model/graph';
import type { Definitions, Field } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import type { Call, Client } from '../plan';
import { nameToken } from '../printing/credential-names';
import { enclose, layOut, PAGE_WIDTH, type Code } from '../printing/layout';
import { NO_DIGEST, printHeader, wrapText } from '../printing/text';
import type { Names } from './names';
import { printParametersExample, takesParameters } from './parameters';
import { layOutStatement, printAccess, printBlock, printObject, quote } from './syntax';

const NO_GET_BODY =
  'This operation takes a body with GET, which fetch cannot send. Use the curl script or another language.';

/** `result.data?.content`. */
function printPayload(optional: boolean, path: Field[], definitions: Definitions): string {
  const mayBeAbsent = (field: Field): boolean =>
    !isAlwaysPresent(field) || resolveAlias(field.type, definitions).nullable === true;
  const steps = path.map(({ name }, index) =>
    printAccess(name, index === 0 ? optional : mayBeAbsent(path[index - 1]!)),
  );
  return `result${steps.join('')}`;
}

function printLoop(name: string, list: Code, statement: string, width: number): string {
  return printBlock(layOut([`for await (const ${name} of `, list, ')'], { width, indent: '  ' }), [
    statement,
  ]);
}

/** The statements that call the operation and print what it gives. */
function listStatements(
  call: Call,
  argument: Code,
  client: Client,
  names: Names,
  forPage: boolean,
): string[] {
  const { result, stream } = call;
  const own = names.calls.get(call)!;
  const width = forPage ? PAGE_WIDTH : 90;
  const invoke = (method: string): Code => [`client.${method}(`, argument, ')'];
  if (stream?.isMain) {
    const [name, data] = stream.framing === 'events' ? ['event', 'event.data'] : ['item', 'item'];
    return [
      printLoop(
        name,
        invoke(own.stream),
        `console.log(${stream.itemType ? `toJson(${data})` : data});`,
        width,
      ),
    ];
  }
  if (call.download) {
    const opening = layOut(['const chunks = await ', invoke(own.stream), ';'], { width, indent: '  ' });
    return [opening, printLoop('chunk', 'chunks', 'process.stdout.write(chunk);', width)];
  }
  // A page shows the spec's types, but an example must also survive an empty reply.
  const output =
    result.kind === 'json'
      ? `console.log(toJson(${printPayload(result.optional || !forPage, result.payloadPath, client.definitions)}, 2));`
      : result.kind === 'text'
        ? 'console.log(result);'
        : `process.stdout.write(${result.kind === 'raw' ? 'result.body' : 'Buffer.from(await result.arrayBuffer())'});`;
  return [layOut(['const result = await ', invoke(own.method), ';'], { width, indent: '  ' }), output];
}

function printProgram(call: Call, client: Client, names: Names, forPage: boolean): string {
  const { paging, credentials, method, body } = call;
  const own = names.calls.get(call)!;
  const example = takesParameters(call) ? printParametersExample(call, client) : '';
  const hasVariable = !forPage && paging !== undefined && takesParameters(call);
  const argument = hasVariable ? 'parameters' : example;
  let statements = listStatements(call, argument, client, names, forPage);
  if (!forPage) {
    const all = printLoop('item', [`client.${own.all}(`, argument, ')'], 'console.log(toJson(item));', 90);
    const steps = paging
      ? [
          "const { values } = parseArgs({ options: { all: { type: 'boolean' } } });",
          ...(hasVariable
            ? [layOutStatement([`const parameters: ${own.parameters} = `, example, ';'], 2)]
            : []),
          `${printBlock('if (values.all)', [all])} ${printBlock('else', statements)}`,
        ]
      : ['parseArgs({ options: {} });', ...statements];
    const report = ['console.error((error as Error).message);', 'process.exitCode = 1;'];
    statements = [`${printBlock('try', steps)} ${printBlock('catch (error)', report)}`];
  }

  const printsJson =
    (paging && !forPage) || (call.stream?.isMain ? call.stream.itemType : call.result.kind === 'json');
  const imported = [
    names.client,
    ...(printsJson ? ['toJson'] : []),
    ...(hasVariable ? [`type ${own.parameters}`] : []),
  ];
  const options = printObject([
    ['baseUrl', 'process.env.API_BASE_URL'],
    ...credentials.map((it): [string, Code] => [nameToken(it), `process.env.${it.variable}`]),
    ['timeout', forPage ? undefined : 'Number(process.env.API_TIMEOUT)'],
  ]);
  const notes = [
    forPage && call.digest && NO_DIGEST,
    body?.required && ['GET', 'HEAD'].includes(method) && NO_GET_BODY,
  ];
  const style = { width: forPage ? PAGE_WIDTH : 90, indent: '  ' };
  return [
    ...notes.flatMap((note) => (note ? wrapText(note, PAGE_WIDTH - 3) : [])).map((line) => `// ${line}`),
    ...(forPage ? [] : ["import { parseArgs } from 'node:util';"]),
    layOut(enclose('import {', imported, `} from ${quote(names.package)};`, { padded: true }), style),
    '',
    layOut([`const client = new ${names.client}(`, options, ');'], style),
    ...(forPage ? [] : ['']),
    ...statements,
  ].join('\n');
}

export function printPageProgram(call: Call, client: Client, names: Names): string {
  return printProgram(call, client, names, true);
}

export function printExample(call: Call, fileName: string, client: Client, names: Names): string {
  const header = printHeader(call, `npm run --silent example -- examples/${fileName}`);
  return `${header}${printProgram(call, client, names, false)}\n`;
}
