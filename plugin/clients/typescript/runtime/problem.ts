/** The typed error, and where error bodies keep their reason. */
import { isObject, readPath, toText, tryJson } from './json.js';
import type { RawResponse } from './types.js';

export interface ProblemItem {
  code?: string;
  message?: string;
  field?: string;
}

/** What is known of a failure beyond its body. */
export interface Reason {
  code?: string;
  title?: string;
  hint?: string;
}

/** The first path that has a value wins. Those that start with `item` lead from one item. */
const FIELDS = {
  title: ['title', 'message', 'msg', 'error', 'error.message', 'errors.0.title'],
  code: ['errorCode', 'error_code', 'code', 'error.code', 'error.type'],
  detail: ['detail', 'error_description', 'error.details', 'error.status', 'error.param', 'message'],
  items: [
    'extensions.errors',
    'errors',
    'violations',
    'fieldErrors',
    'invalid-params',
    'invalidParams',
    'detail',
    'message',
    'details',
    'error.details.0.fieldViolations',
    'error.validationErrors',
    'error.errors',
    'error.details',
  ],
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
};

function findAll(json: unknown, paths: string[]): unknown[] {
  return paths.map((path) => readPath(json, path.split('.')));
}

function findText(json: unknown, paths: string[]): string | undefined {
  return findAll(json, paths)
    .map((it) => (paths === FIELDS.itemField && Array.isArray(it) ? it.join('.') : it))
    .find((it) => ['string', 'number', 'bigint'].includes(typeof it) && it !== '')
    ?.toString();
}

/** `list` has items, or leads from each field's name to its messages. */
function listItems(list: unknown): ProblemItem[] {
  if (!Array.isArray(list) && !isObject(list)) return [];
  return Object.entries(list).flatMap(([key, member]) =>
    [member].flat().map((item) => ({
      code: findText(item, FIELDS.itemCode),
      message: findText(item, FIELDS.itemMessage) ?? toText(item),
      field: Array.isArray(list) ? findText(item, FIELDS.itemField) : key,
    })),
  );
}

/** A reply that is no success, by its status or by its envelope. */
export class ApiProblemError extends Error {
  override readonly name = 'ApiProblemError';
  readonly status: number;
  readonly title: string;
  readonly code?: string;
  readonly detail?: string;
  /** RFC 9457's URI of the kind of problem. */
  readonly type?: string;
  readonly instance?: string;
  readonly items: ProblemItem[];
  readonly headers: Headers;
  /** The whole reply. */
  readonly body: string;

  constructor(response: RawResponse, reason: Reason = {}) {
    super();
    this.status = response.status;
    this.headers = response.headers;
    this.body = response.text();

    const json = tryJson(this.body);
    const found = findText(json, FIELDS.title);
    const detail = findText(json, FIELDS.detail);
    this.items =
      findAll(json, FIELDS.items)
        .map(listItems)
        .find((items) => items.length > 0) ?? [];
    this.title = reason.title || found || 'Request failed';
    this.code = reason.code || (findText(json, FIELDS.code) ?? this.items[0]?.code);
    this.type = findText(json, ['type']);
    this.instance = findText(json, ['instance']);
    const isUnknown = !found && !detail && !reason.code && this.items.length === 0;
    if (isUnknown) this.detail = this.body.trim().slice(0, 200) || undefined;
    else if (detail !== this.title) this.detail = detail;

    const join = (separator: string, ...parts: (string | false | undefined)[]) =>
      parts.filter(Boolean).join(separator);
    this.message = join(
      '\n',
      join(': ', join(' ', String(this.status), this.title, this.code && `(${this.code})`), this.detail),
      ...this.items.map(({ field, message }) => `  ${join(': ', field, message)}`),
      this.type && this.type !== 'about:blank' && `Type: ${this.type}`,
      reason.hint,
    );
  }
}
