import { formatText, getMember, isJsonObject, type Json } from '@theme/OpenApiInternals';

export interface Problem {
  title?: string;
  detail?: string;
  /** The error code, or else the problem type. */
  name?: string;
  items: { field?: string; code?: string; message?: string }[];
}

const ITEM_LISTS = [
  'errors',
  'violations',
  'fieldErrors',
  'invalid-params',
  'invalidParams',
  'details',
  'detail',
];

function findText(value: Json, names: string[]): string | undefined {
  const found = names
    .map((name) => getMember(value, name))
    .find((it) => it !== undefined && it !== '' && typeof it !== 'object');
  return found === undefined ? undefined : formatText(found);
}

function readItem(item: Json): Problem['items'][number] {
  if (!isJsonObject(item)) return { message: formatText(item) };
  // FastAPI gives the place as a list.
  const place = getMember(item, 'loc');
  return {
    field: Array.isArray(place)
      ? place.map(formatText).join('.')
      : findText(item, ['field', 'pointer', 'propertyPath', 'name', 'path']),
    code: findText(item, ['code', 'errorCode']),
    message:
      findText(item, ['message', 'detail', 'reason', 'msg', 'defaultMessage', 'title']) ?? formatText(item),
  };
}

function readItems(list: Json | undefined): Problem['items'] {
  if (Array.isArray(list)) return list.map(readItem);
  if (!isJsonObject(list)) return [];
  // ASP.NET maps each field to its messages.
  return Object.entries(list).flatMap(([field, messages]) =>
    (Array.isArray(messages) ? messages : [messages]).map((message) => ({ ...readItem(message), field })),
  );
}

/** Reads RFC 9457 and the error bodies that frameworks write. `undefined` if the body says nothing it knows. */
export function readProblem(value: Json, status: number): Problem | undefined {
  const holders = [value, getMember(value, 'extensions') ?? null, getMember(value, 'error') ?? null];
  const find = (...names: string[]): string | undefined =>
    holders.map((it) => findText(it, names)).find(Boolean);
  const [title, detail] = [
    find('title', 'error'),
    find('detail', 'message', 'msg', 'error_description'),
  ].filter(Boolean);
  const [code, type] = [find('errorCode', 'error_code', 'ErrorCode', 'code'), find('type')];
  // Neither the status repeated as a code nor "about:blank" names a problem.
  const isTypeUri = /[:/]/.test(type ?? '') && type !== 'about:blank';
  const name = code !== undefined && code !== String(status) ? code : isTypeUri ? type : undefined;
  const lists = holders.flatMap((holder) => ITEM_LISTS.map((name) => readItems(getMember(holder, name))));
  const items = lists.find((list) => list.length > 0) ?? [];
  return title || name || items.length > 0 ? { title, detail, name, items } : undefined;
}
