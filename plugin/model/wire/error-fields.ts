// Also runs in the browser.
/** Where error bodies keep their reason. Each client's runtime holds the same table. */
import { formatJson, formatText, isJsonObject, parseJson, type Json } from '../../json';
import { readPath } from '../paging/next-page';

/** Each entry lists paths, with dots between their steps. The first path that has a value wins. */
export const ERROR_FIELDS = {
  title: ['title', 'message', 'msg', 'error', 'error.message', 'errors.0.title'],
  code: ['errorCode', 'error_code', 'code', 'error.code', 'error.type'],
  detail: ['detail', 'error_description', 'error.details', 'error.status', 'error.param', 'message'],
  /** A list of items, or an object from each field's name to its message or messages. */
  items: [
    'extensions.errors',
    'errors', // RFC 9457, Spring, JSON:API, ASP.NET Core
    'violations', // Zalando's Problem, Quarkus
    'fieldErrors', // JHipster
    'invalid-params', // RFC 7807
    'invalidParams',
    'detail', // FastAPI
    'message', // NestJS
    'details',
    'error.details.0.fieldViolations', // Google
    'error.validationErrors', // ABP
    'error.errors',
    'error.details', // Microsoft
  ],
  /** The paths below are relative to one item. */
  itemCode: ['code', 'errorCode', 'type'],
  itemMessage: ['message', 'defaultMessage', 'detail', 'msg', 'description', 'reason', 'title'],
  itemField: [
    'field',
    'pointer',
    'loc',
    'source.pointer',
    'source.parameter',
    'propertyPath',
    'name',
    'path',
    'target',
    'members',
  ],
} as const;

export const DEFAULT_ERROR_TITLE = 'Request failed';

/** If the table finds nothing in a body, this many of its characters become the detail. */
const ERROR_EXCERPT_LENGTH = 200;

export interface ErrorReason {
  title?: string;
  code?: string;
  detail?: string;
  items: { code?: string; message: string; field?: string }[];
}

function toText(value: Json | undefined): string {
  return ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : '';
}

function listValues(root: Json | undefined, paths: readonly string[]): (Json | undefined)[] {
  return paths.map((path) => readPath(root, path.split('.')));
}

function findText(root: Json | undefined, paths: readonly string[]): string | undefined {
  return listValues(root, paths).map(toText).find(Boolean);
}

function readItem(item: Json, key?: string): ErrorReason['items'][number] {
  // FastAPI gives the field as a list of steps.
  const fields = listValues(item, ERROR_FIELDS.itemField).map((it) =>
    Array.isArray(it) ? it.map(formatText).join('.') : toText(it),
  );
  return {
    code: findText(item, ERROR_FIELDS.itemCode),
    message: findText(item, ERROR_FIELDS.itemMessage) ?? (toText(item) || formatJson(item)),
    field: key ?? fields.find(Boolean),
  };
}

function readItems(list: Json | undefined): ErrorReason['items'] {
  if (Array.isArray(list)) return list.map((item) => readItem(item));
  if (!isJsonObject(list)) return [];
  return Object.entries(list).flatMap(([key, member]) =>
    (Array.isArray(member) ? member : [member]).map((item) => readItem(item, key)),
  );
}

/** The reference for each language's reader. It runs in a browser. */
export function readErrorReason(text: string): ErrorReason {
  const body = parseJson(text);
  const items =
    listValues(body, ERROR_FIELDS.items)
      .map(readItems)
      .find((list) => list.length > 0) ?? [];
  const title = findText(body, ERROR_FIELDS.title);
  const detail = findText(body, ERROR_FIELDS.detail);
  const excerpt = title || detail || items.length > 0 ? '' : text.trim().slice(0, ERROR_EXCERPT_LENGTH);
  return {
    title,
    code: findText(body, ERROR_FIELDS.code) ?? items[0]?.code,
    detail: (detail === title ? excerpt : detail) || undefined,
    items,
  };
}
