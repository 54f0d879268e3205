/** `client.ts` and `models.ts`: all that depends on the spec. */
import { getOrCreate } from '../../cache';
import { claimName } from '../../words';
import type { Call, Client } from '../plan';
import { nameToken } from '../printing/credential-names';
import { enclose } from '../printing/layout';
import { GENERATED_NOTICE, NO_DIGEST } from '../printing/text';
import { printMethods, type MethodContext } from './methods';
import { createPrintContext, printDefinition, printType } from './models';
import type { Names } from './names';
import { buildNumberTable } from './numbers';
import { printParametersType, takesParameters } from './parameters';
import { layOutStatement, printBlock, printData, printDoc, printObject, quote } from './syntax';

function joinBlocks(blocks: string[]): string {
  return `${[`// ${GENERATED_NOTICE}`, ...blocks.filter(Boolean)].join('\n\n')}\n`;
}

function printImport(keyword: string, names: Iterable<string>, module: string): string {
  const sorted = [...names].sort();
  return sorted.length > 0
    ? layOutStatement(enclose(`${keyword} {`, sorted, `} from './${module}.js';`, { padded: true }))
    : '';
}

export function printModels(client: Client, names: Names): string {
  const context = createPrintContext(client, names);
  const models = client.types.map((definition) => printDefinition(definition, context));
  return joinBlocks([
    printImport('import type', context.runtimeNames, 'runtime/index'),
    ...(models.length > 0 ? models : ['export {};']),
  ]);
}

function printOptionsType(calls: Call[], { include }: MethodContext): string {
  const meanings = new Map([['token', new Set<string>()]]);
  for (const credential of calls.flatMap(({ credentials }) => credentials)) {
    const token = nameToken(credential);
    getOrCreate(meanings, token, () => new Set<string>()).add(credential.meaning);
  }
  const unused = `Not sent. ${calls.some(({ digest }) => digest) ? NO_DIGEST : 'No operation takes one.'}`;
  return printBlock(
    `export interface ClientOptions extends ${include('ApiSettings')}`,
    [...meanings].map(
      ([token, all]) =>
        `${printDoc(all.size > 0 ? `Sent if set: ${[...all].join(' or ')}.` : unused)}${token}?: ${include('ApiToken')};`,
    ),
  );
}

export function printClient(client: Client, names: Names): string {
  const { calls, baseUrl, userAgent, tokenUrl } = client;
  const scratch = createPrintContext(client, names);
  const numbers = buildNumberTable(client, (type) => printType(type, scratch));
  const constants = new Map<string, { name: string; text: string }>();
  const constantNames = new Set<string>();
  const printing = createPrintContext(client, names);
  const context: MethodContext = {
    ...printing,
    baseUrl,
    getNumberKind: numbers.getKind,
    share: (suggestion, type, value) =>
      getOrCreate(constants, JSON.stringify(value), () => {
        const name = claimName(constantNames, suggestion, '_');
        return { name, text: layOutStatement([`const ${name}: ${type} = `, printData(value), ';']) };
      }).name,
  };

  const table = printObject(numbers.entries.map(([key, members]) => [key, printData(members)]));
  const hasNumbers = numbers.entries.length > 0;
  const facts = printObject([
    ['baseUrl', quote(baseUrl)],
    ['userAgent', quote(userAgent)],
    ['tokenUrl', tokenUrl && quote(tokenUrl)],
    ['numbers', hasNumbers ? 'NUMBERS' : undefined],
  ]);
  const members = [
    `readonly #api: ${context.include('ApiTransport')};`,
    printBlock('constructor(options: ClientOptions = {})', ['this.#api = new ApiTransport(API, options);']),
    ...calls.flatMap((call) => printMethods(call, names.calls.get(call)!, context)),
  ];
  const declarations = [
    printOptionsType(calls, context),
    printDoc(`A client for ${client.api.info.title}.`) +
      printBlock(`export class ${names.client}`, [members.join('\n\n')]),
    ...calls
      .filter(takesParameters)
      .map((call) => printParametersType(call, names.calls.get(call)!.parameters, context)),
    ...[...constants.values()].map(({ text }) => text),
    hasNumbers ? layOutStatement([`const NUMBERS: ${context.include('NumberTable')} = `, table, ';']) : '',
    layOutStatement(['const API = ', facts, ';']),
  ];
  const isValue = (name: string): boolean => /^[a-z]|^ApiTransport$/.test(name);
  const used = [...printing.runtimeNames];
  const imports = [
    printImport('import type', printing.typeNames, 'models'),
    printImport(
      'import type',
      used.filter((name) => !isValue(name)),
      'runtime/index',
    ),
    printImport('import', used.filter(isValue), 'runtime/index'),
  ];
  return joinBlocks([imports.filter(Boolean).join('\n'), ...declarations]);
}
