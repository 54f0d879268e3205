/** Reads the extensions in which Speakeasy, Fern and AutoRest declare paging. */
import { getMember, type Json } from '../../json';
import type { Operation } from '../../load/document';
import type { ReplyPath } from './types';

/** What an extension says. A `link` with no `nextPath` is a list of one page. */
export interface DeclaredPaging {
  kind: 'page' | 'offset' | 'pageOrOffset' | 'cursor' | 'link';
  /** The parameter's name, or the path to the body's member. */
  input?: string[];
  itemsPath?: ReplyPath;
  nextPath?: ReplyPath;
  totalPagesPath?: ReplyPath;
  hasNextPath?: ReplyPath;
}

/** `$.data[-1].id` or `$response.data`. Returns `undefined` for a path with a filter or a wildcard. */
function readPath(written: Json | undefined): ReplyPath | undefined {
  if (typeof written !== 'string') return undefined;
  const text = written
    .replace(/^\$(request|response)?/, '')
    .replace(/\[\(@\.length-1\)\]|\[-1:\]/g, '[-1]')
    .replace(/\[\*\]$/, '');
  const step = /\.?([^.[\]*?()]+)|\[(-?\d+)\]|\[['"]([^'"]*)['"]\]/gy;
  const steps = [...text.matchAll(step)];
  const isWhole = steps.map(([all]) => all).join('') === text;
  return isWhole ? steps.map(([, name, index, quoted]) => (name ?? index ?? quoted)!) : undefined;
}

function readSpeakeasy(value: Json): DeclaredPaging | undefined {
  const inputs = [getMember(value, 'inputs') ?? []].flat();
  const output = (name: string): ReplyPath | undefined =>
    readPath(getMember(getMember(value, 'outputs'), name));
  const itemsPath = output('results');
  const type = getMember(value, 'type');
  if (type === 'url') return output('nextUrl') && { kind: 'link', itemsPath, nextPath: output('nextUrl') };
  for (const kind of type === 'cursor' ? (['cursor'] as const) : (['page', 'offset'] as const)) {
    const name = getMember(
      inputs.find((it) => getMember(it, 'type') === kind),
      'name',
    );
    if (typeof name === 'string')
      return {
        kind,
        input: [name],
        itemsPath,
        nextPath: output('nextCursor'),
        totalPagesPath: output('numPages'),
      };
  }
  return undefined;
}

function readFern(value: Json): DeclaredPaging | undefined {
  const [itemsPath, offset, cursor, nextCursor, nextUri, hasNextPath] = [
    'results',
    'offset',
    'cursor',
    'next_cursor',
    'next_uri',
    'has-next-page',
  ].map((name) => readPath(getMember(value, name)));
  if (nextUri) return { kind: 'link', itemsPath, nextPath: nextUri };
  if (cursor) return { kind: 'cursor', input: cursor, itemsPath, nextPath: nextCursor };
  return offset && { kind: 'pageOrOffset', input: offset, itemsPath, hasNextPath };
}

function readAutoRest(value: Json): DeclaredPaging | undefined {
  const [next, items] = ['nextLinkName', 'itemName'].map((name) => getMember(value, name));
  return {
    kind: 'link',
    itemsPath: [typeof items === 'string' ? items : 'value'],
    // With `operationName`, the next page is another operation's, which need not be a GET of the link.
    nextPath: typeof next === 'string' && !getMember(value, 'operationName') ? [next] : undefined,
  };
}

const READERS = {
  'x-speakeasy-pagination': readSpeakeasy,
  'x-fern-pagination': readFern,
  'x-ms-pageable': readAutoRest,
};

export function readPagingExtension(extension: Operation['pagingExtension']): DeclaredPaging | undefined {
  return extension && READERS[extension.name](extension.value);
}
