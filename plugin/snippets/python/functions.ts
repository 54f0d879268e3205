/** A call's functions: the one that gives its result, and the one that yields the items of every page. */
import { resolveAlias } from '../../model/graph';
import type { Type } from '../../model/types';
import type { CallPaging, Stream } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { toCommentText, wrapText } from '../printing/text';
import {
  enclose,
  INDENT,
  invoke,
  layOut,
  printDocstring,
  quote,
  subscript,
  surround,
  wrapDocstring,
  type Code,
} from './layout';
import { printRequest, printStatements } from './request';
import { printDef, type Signature } from './signature';
import { spellType, type PrintContext } from './types';

export function nameIterator({ name }: Signature): string {
  return `iter_${name.replace(/_$/, '')}`;
}

function printLoop(item: string, source: Code, value: Code): string[] {
  return [
    layOut(surround(`for ${item} in `, source, ':'), INDENT),
    layOut(surround('yield ', value), INDENT + INDENT),
  ];
}

function spellConversion(type: Type, data: string, context: PrintContext): Code {
  return type.kind === 'any' ? data : invoke('from_json', spellType(type, context), data);
}

function printStreaming(
  { framing, itemType }: Stream,
  { nameLocal }: Signature,
  context: PrintContext,
): string[] {
  const [request, item] = [nameLocal('request'), nameLocal(framing === 'events' ? 'event' : 'item')];
  if (!itemType) return printStatements([`yield from read_events(${request})`]);
  if (framing === 'lines')
    return printLoop(item, `read_json_lines(${request})`, spellConversion(itemType, item, context));
  const data = spellConversion(itemType, `json.loads(${item}.data)`, context);
  return printLoop(
    item,
    `read_events(${request})`,
    invoke('ApiStreamEvent', `${item}.event`, `${item}.id`, data),
  );
}

function printReading(signature: Signature, context: PrintContext): string[] {
  const { call, nameLocal } = signature;
  const { result, stream } = call;
  if (stream?.isMain) return printStreaming(stream, signature, context);
  const sending = `send_request(${nameLocal('request')})`;
  if (result.kind === 'empty') return printStatements([sending]);
  if (result.kind === 'text' && result.location)
    return printStatements([`return read_location(${nameLocal('request')})`]);
  if (result.kind !== 'json')
    return printStatements([`return ${sending}${result.kind === 'text' ? '.decode(errors="replace")' : ''}`]);

  const content = nameLocal('content');
  const hint = spellType(result.type, context);
  const { kind, nullable, ...type } = resolveAlias(result.type, context.definitions);
  const object = 'id' in type && context.definitions.get(type.id)!.kind === 'object';
  // Only a class can be passed as `type[T]`.
  const reading =
    !nullable && (object || kind === 'list' || kind === 'map')
      ? invoke('parse_json', hint, content)
      : hint === 'Any'
        ? `load_json(${content})`
        : invoke('cast', hint, invoke('from_json', hint, `load_json(${content})`));
  return [
    ...printStatements([`${content} = ${sending}`]),
    ...(result.optional ? printStatements(['return None'], `not ${content}`) : []),
    ...printStatements([hint === 'None' ? 'return None' : surround('return ', reading)]),
  ];
}

function printPaging(paging: CallPaging, { call, nameLocal }: Signature, context: PrintContext): string[] {
  const { kind, parameter, itemsPath, end, itemType } = paging;
  const counted = kind === 'page' || kind === 'offset' ? paging : undefined;
  const spellList = (before: string, texts: string[], after = ''): Code =>
    enclose(`${before}[`, texts.map(quote), `]${after}`);
  const keys = listLinkCredentials(call).map(({ name }) => name);
  const members = [
    spellList('items=', itemsPath),
    parameter !== undefined && `parameter=${quote(parameter)}`,
    counted?.first !== undefined && `first=${counted.first}`,
    counted?.positionPath && spellList('position=', counted.positionPath),
    'nextPath' in paging && paging.nextPath && spellList('next=', paging.nextPath),
    end.kind !== 'empty' && enclose('end=(', [quote(end.kind), spellList('', end.path)], ')'),
    keys.length > 0 && spellList('keys=', keys),
  ].filter((member) => member !== false && member !== undefined);
  const [plan, item] = [nameLocal('paging'), nameLocal('item')];
  const reader = counted
    ? 'read_counted_pages'
    : kind === 'cursor'
      ? 'read_cursor_pages'
      : 'read_linked_pages';
  const reading = invoke(
    reader,
    nameLocal('request'),
    plan,
    ...(counted ? [`by_page=${kind === 'page' ? 'True' : 'False'}`] : []),
  );
  return [
    ...printStatements([surround(`${plan} = `, invoke('ApiPaging', ...members))]),
    ...printLoop(item, reading, spellConversion(itemType, item, context)),
  ];
}

function describe({ call, parameters }: Signature): string[] {
  const notes = [...parameters.values()].flatMap(({ name, description }) => {
    const text = toCommentText(description);
    return text
      ? wrapText(`${name}: ${text}`, 76).map((line, index) => INDENT.repeat(index > 0 ? 2 : 1) + line)
      : [];
  });
  const title = wrapDocstring(call.operation.title.replace(/(?<=[A-Za-z0-9])$/, '.'), INDENT);
  return [
    ...(title.length > 0 ? title : ['Send the request.']),
    ...(notes.length > 0 ? ['', 'Args:', ...notes] : []),
  ];
}

export function printFunctions(signature: Signature, context: PrintContext): string[] {
  const { call, name, result, nameLocal } = signature;
  const parameters = [...signature.parameters.values()];
  const head = [printDef(name, parameters, result), printDocstring(describe(signature), INDENT)];
  const assignment = `${nameLocal('request')} = `;
  if (!call.paging)
    return [
      [...head, ...printRequest(signature, assignment), ...printReading(signature, context)].join('\n'),
    ];

  const builder = `prepare_${name.replace(/_$/, '')}`;
  const building = printStatements([
    surround(assignment, invoke(builder, ...parameters.map((it) => `${it.name}=${it.name}`))),
  ]);
  return [
    [...head, ...building, ...printReading(signature, context)],
    [
      printDef(
        nameIterator(signature),
        parameters,
        subscript('Iterator', [spellType(call.paging.itemType, context)]),
      ),
      `${INDENT}"""Yield the items of every page."""`,
      ...building,
      ...printPaging(call.paging, signature, context),
    ],
    [printDef(builder, parameters, 'ApiRequest'), ...printRequest(signature, 'return ')],
  ].map((lines) => lines.join('\n'));
}
