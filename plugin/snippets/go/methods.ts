/** A call's methods: the one that gives its result, and the one that yields the items of every page. */
import type { CallPaging } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { printBlock, printComment, printKeyed, quote, quoteList } from './layout';
import { listRequestStatements } from './request';
import { listParameters, printItemType, printMethodHead, printStreamType, type Signature } from './signature';
import { printType, type PrintContext } from './types';

function printReading({ call, result }: Signature, context: PrintContext): string[] {
  const { stream } = call;
  if (stream?.isMain) {
    const item = printItemType(stream.itemType, context);
    if (stream.framing === 'lines') return [`return readJSONLines[${item}](ctx, c, req)`];
    return [`return readEvents(ctx, c, req, ${stream.itemType ? `parseJSON[${item}]` : 'parseText'})`];
  }
  const sending = 'c.send(ctx, req)';
  if (!result) return [`_, err := ${sending}`, 'return err'];
  if (call.result.kind === 'binary') return [`return ${sending}`];
  if (call.result.kind === 'text')
    return [call.result.location ? 'return c.readLocation(ctx, req)' : `return parseText(${sending})`];
  const type = printType(result, context);
  // Spring writes a String as it is, even where the spec says JSON.
  return [`return parseJSON[${type}](${/^\*?string$/.test(type) ? `quoteText(${sending})` : sending})`];
}

function printPaging({ call }: Signature, paging: CallPaging, item: string): string {
  const { kind, parameter, itemsPath, end } = paging;
  const counted = kind === 'page' || kind === 'offset' ? paging : undefined;
  const keys = listLinkCredentials(call).map(({ name }) => name);
  const members = Object.entries({
    byOffset: kind === 'offset' && 'true',
    parameter: parameter !== undefined && quote(parameter),
    first: counted?.first !== undefined && `ptr(${counted.first})`,
    position: counted?.positionPath && quoteList(counted.positionPath),
    items: itemsPath.length > 0 && quoteList(itemsPath),
    next: 'nextPath' in paging && paging.nextPath && quoteList(paging.nextPath),
    endKind: end.kind !== 'empty' && quote(end.kind),
    end: end.kind !== 'empty' && quoteList(end.path),
    keys: keys.length > 0 && quoteList(keys),
  }).filter((member): member is [string, string] => typeof member[1] === 'string');
  const reader = counted ? 'readCountedPages' : kind === 'cursor' ? 'readCursorPages' : 'readLinkedPages';
  return `return ${reader}[${item}](ctx, c, req, ${printKeyed('apiPaging', members)})`;
}

export function printMethods(signature: Signature, context: PrintContext): string[] {
  const { call, method, all, result } = signature;
  const { paging, stream } = call;
  const results = stream?.isMain
    ? printStreamType(stream, context)
    : result
      ? `(${printType(result, context)}, error)`
      : 'error';
  const printMain = (building: string[]): string =>
    [
      ...printComment(`${method} calls ${call.method} ${call.operation.path}.`),
      printBlock(printMethodHead(method, signature, results, context), [
        ...building,
        ...printReading(signature, context),
      ]),
    ].join('\n');
  if (!paging) return [printMain(listRequestStatements(signature))];

  const parameters = listParameters(signature, context);
  const building = `req := c.prepare${method}(${parameters.map(({ name }) => name).join(', ')})`;
  const item = printItemType(paging.itemType, context);
  const declared = parameters.map(({ name, type }) => `${name} ${type}`).join(', ');
  return [
    printMain([building]),
    `// ${all} yields the items of every page.\n` +
      printBlock(printMethodHead(all, signature, `iter.Seq2[${item}, error]`, context), [
        building,
        printPaging(signature, paging, item),
      ]),
    printBlock(`func (c *APIClient) prepare${method}(${declared}) apiRequest {`, [
      ...listRequestStatements(signature),
      'return req',
    ]),
  ];
}
