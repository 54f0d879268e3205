import { DEFAULT_ERROR_TITLE, ERROR_EXCERPT_LENGTH, ERROR_FIELDS } from '../../model/wire/error-fields';
import { wrapText } from '../printing/text';
import { quote } from './syntax';

function printPaths([name, paths]: [string, readonly string[]]): string {
  const lines = wrapText(paths.join(' '), 80);
  return `  ${name}: ${lines.length > 1 ? `\`${lines.join('\n    ')}\`` : quote(lines[0]!)},`;
}

/** The error type of every download and of the whole client. It reads a body as `readErrorReason` does. */
export const PROBLEM_SOURCE = `export interface ProblemItem {
  code?: string;
  message?: string;
  field?: string;
}

/** A reply that is no success, with the reason that its body gives. */
export class ApiProblemError extends Error {
  override readonly name = 'ApiProblemError';
  readonly status: number;
  readonly title: string;
  readonly code?: string;
  readonly detail?: string;
  readonly items: ProblemItem[];
  readonly body: string;

  static async from(response: Response): Promise<ApiProblemError> {
    return new ApiProblemError(response.status, await response.text());
  }

  constructor(status: number, body: string) {
    super();
    let json: unknown;
    try {
      json = JSON.parse(body);
    } catch {
      // A gateway answers with HTML.
    }
    const [title, detail] = [findText(json, 'title'), findText(json, 'detail')];
    this.status = status;
    this.body = body;
    this.items = findAll(json, 'items').map(listProblemItems).find((it) => it.length) ?? [];
    this.title = title ?? ${quote(DEFAULT_ERROR_TITLE)};
    this.code = findText(json, 'code') ?? this.items[0]?.code;
    if (detail !== title) this.detail = detail;
    else if (!title && !this.items.length) this.detail = body.trim().slice(0, ${ERROR_EXCERPT_LENGTH}) || undefined;

    const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(': ');
    const summary = join(\`\${status} \${this.title}\${this.code ? \` (\${this.code})\` : ''}\`, this.detail);
    this.message = [summary, ...this.items.map((it) => join(it.field, it.message))].join('\\n  ');
  }
}

const ERROR_FIELDS = {
${Object.entries(ERROR_FIELDS).map(printPaths).join('\n')}
};

function findAll(json: unknown, key: keyof typeof ERROR_FIELDS): unknown[] {
  const follow = (path: string) => path.split('.').reduce((it, step) => Object(it)[step], json);
  return ERROR_FIELDS[key].split(/\\s+/).map(follow);
}

function findText(json: unknown, key: keyof typeof ERROR_FIELDS): string | undefined {
  return findAll(json, key)
    .map((it) => (key === 'itemField' && Array.isArray(it) ? it.join('.') : it))
    .find((it) => typeof it === 'number' || (typeof it === 'string' && it))
    ?.toString();
}

function listProblemItems(list: unknown): ProblemItem[] {
  return Object.entries(typeof list === 'object' ? (list ?? {}) : {}).flatMap(([key, member]) =>
    [member].flat().map((item) => ({
      code: findText(item, 'itemCode'),
      message: findText(item, 'itemMessage') ?? (typeof item === 'string' ? item : JSON.stringify(item)),
      field: Array.isArray(list) ? findText(item, 'itemField') : key,
    })),
  );
}`;
