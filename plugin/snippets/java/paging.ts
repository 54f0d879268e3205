import { encodeComponent } from '../../model/wire/serialize';
import { capitalize } from '../../words';
import type { Call, CallPaging, Input } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { printType } from './context';
import { chain, invoke, layOut, printBlock, type Code } from './layout';
import type { RequestContext } from './request-values';
import { printUnsentRequest } from './request';
import { quote } from './syntax';

/** The parameter that says which page, unless it is a member of an object or the pages link each other. */
export function findPagingInput({ parameters, paging }: Call): Input | undefined {
  return parameters.find((it) => it.in === 'query' && it.name === paging?.parameter);
}

/** Whether the first request needs the example's value, since the server requires one and the spec names no first. */
export function startsAtExample(call: Call): boolean {
  const hasFirst = !!call.paging && 'first' in call.paging && call.paging.first !== undefined;
  return findPagingInput(call)?.required === true && !hasFirst;
}

function printReading(paging: CallPaging, call: Call): Code[] {
  const method = `readBy${capitalize(paging.kind)}`;
  const name = quote(encodeComponent(paging.parameter ?? ''));
  if (paging.kind === 'cursor') return [invoke(method, name, ...paging.nextPath.map(quote))];
  if (paging.kind === 'link') {
    const keys = listLinkCredentials(call).map((it) => quote(encodeComponent(it.name)));
    const reading = invoke(method, name, ...(paging.nextPath ?? []).map(quote));
    return keys.length > 0 ? [invoke('keepInLinks', ...keys), reading] : [reading];
  }
  const first = paging.first === undefined ? 'null' : quote(String(paging.first));
  return [invoke(method, name, first, ...(paging.positionPath ?? []).map(quote))];
}

/** The statements that hand each item of each page to `consumer`. `request` asks for the first page. */
export function printPaging(paging: CallPaging, request: RequestContext): string[] {
  const { call, context, bindings, width } = request;
  const pages = bindings.some(({ code }) => code === 'pages') ? 'pageItems' : 'pages';
  const { statements, code } = printUnsentRequest({ ...request, width: width - 2 });
  const start = `var ${pages} = new PagedListReader(() ->`;
  const lambda =
    statements.length > 0
      ? printBlock(start, [[...statements, `${layOut(code, 'return ', width - 2)};`].join('\n')])
      : layOut(code, `${start} `, width);

  const { itemType, itemsPath, end } = paging;
  const type = `new TypeReference<${printType(itemType, context)}>() {}`;
  const reader = chain(pages, [
    invoke('items', type, 'consumer', ...itemsPath.map(quote)),
    ...(end.kind === 'empty' ? [] : [invoke(`endBy${capitalize(end.kind)}`, ...end.path.map(quote))]),
    ...printReading(paging, call),
  ]);
  return [`${lambda});`, `${layOut(reader, '', width)};`];
}
