/** The example call: what the page shows, and what the download runs. */
import { nameToken } from '../printing/credential-names';
import { enclose, flatten, layOut, PAGE_WIDTH, surround, type Code } from '../printing/layout';
import { listStatedCredentials } from '../printing/example-request';
import type { Call } from '../plan';
import { indent, NO_DIGEST, wrapText } from '../printing/text';
import { printPath, printResultType, printStreamItemType, type ClientContext } from './client';
import { printParametersExample, takesParameters } from './parameters';
import { layOutStatement, printBlock, printList } from './syntax';

/** `client.getPet({ id: 1 })`, where the braces of the one argument hug the parentheses. */
function invoke(method: string, argument: Code | undefined): Code {
  return surround(`client.${method}(`, argument ?? '', ')');
}

/** The value goes on a line of its own if its start does not fit beside the declaration. */
function printAssignment(declaration: string, value: Code, width: number): string {
  const line = `${declaration} = ${flatten(value)};`;
  const start = `${declaration} = ${typeof value === 'string' ? `${value};` : value.open}`;
  if (line.length <= width || start.length <= width)
    return layOutStatement(surround(`${declaration} = `, value, ';'), width);
  return `${declaration} =\n${layOut(surround('', value, ';'), { width, indent: '  ' }, '  ')}`;
}

/** `write` gives the expression that a value is printed as. */
function listStatements(
  call: Call,
  argument: Code | undefined,
  context: ClientContext,
  width: number,
  write: (value: string, isItem: boolean) => string,
): string[] {
  const { result, stream } = call;
  const names = context.names.calls.get(call)!;
  if (stream?.isMain) {
    const [list, item] = stream.framing === 'events' ? ['events', 'event'] : ['items', 'item'];
    const data = stream.framing === 'events' ? 'event.data' : 'item';
    return [
      printAssignment(
        `const ${list}: AsyncIterable<${printStreamItemType(stream, context)}>`,
        invoke(names.stream, argument),
        width,
      ),
      printBlock(`for await (const ${item} of ${list})`, [
        `console.log(${stream.itemType ? write(data, true) : data});`,
      ]),
    ];
  }
  const calling = surround('await ', invoke(names.method, argument));
  if (result.kind === 'empty') return [layOutStatement(surround('', calling, ';'), width)];
  const output =
    result.kind === 'binary'
      ? 'process.stdout.write(\n  new Uint8Array(await result.arrayBuffer()),\n);'
      : `console.log(${result.kind === 'json' ? write(printPath('result', true, result.payloadPath, context), false) : 'result'});`;
  return [printAssignment(`const result: ${printResultType(call, context)}`, calling, width), output];
}

export function printCall(call: Call, context: ClientContext): string {
  const options = ['baseUrl', ...listStatedCredentials(call).map(nameToken)];
  const argument = takesParameters(call) ? printParametersExample(call, context) : undefined;
  return [
    ...wrapText(
      call.digest ? NO_DIGEST : 'The download defines the client and its types.',
      PAGE_WIDTH - 3,
    ).map((line) => `// ${line}`),
    printAssignment(
      'const client',
      enclose(`new ${context.names.client}({`, options, '})', true),
      PAGE_WIDTH,
    ),
    ...listStatements(call, argument, context, PAGE_WIDTH, (value) => value),
  ].join('\n');
}

export function printMain(call: Call, context: ClientContext): string {
  const { all, parameters } = context.names.calls.get(call)!;
  const options = [
    'baseUrl: process.env.API_BASE_URL',
    ...call.credentials.map((it) => `${nameToken(it)}: process.env.${it.variable}`),
    'timeout: Number(process.env.API_TIMEOUT)',
  ];
  const argument = takesParameters(call) ? 'parameters' : undefined;
  const write = (value: string, isItem: boolean): string =>
    `${context.include('writeJson')}(${value}${isItem ? '' : ', 2'})`;
  const lines = [`const client = new ${context.names.client}(${printList('{', options, '}')});`];
  if (argument)
    lines.push(
      layOutStatement(
        surround(`const parameters: ${parameters} = `, printParametersExample(call, context), ';'),
      ),
    );
  if (call.paging) {
    const loop = `for await (const item of ${flatten(invoke(all, argument))}) {\n  console.log(${write('item', true)});\n}`;
    lines.push(printBlock("if (process.argv.includes('--all'))", [loop, 'return;']));
  }
  lines.push(...listStatements(call, argument, context, 96, write));
  return `async function main(): Promise<void> {\n${indent(lines.join('\n'), '  ')}\n}`;
}
