/** The error type of every download and of the whole client. */
export const PROBLEM_SOURCE = `export interface ProblemItem {
  code?: string;
  message?: string;
  field?: string;
}

/** A reply that is no success. It reads RFC 9457 problems, error envelopes and bodies that are not JSON. */
export class ApiProblemError extends Error {
  override readonly name = 'ApiProblemError';
  readonly status: number;
  readonly title: string;
  readonly code?: string;
  readonly detail?: string;
  readonly items: ProblemItem[];
  /** The reply as it came, for members that this class does not know. */
  readonly body: string;

  static async from(response: Response): Promise<ApiProblemError> {
    return new ApiProblemError(response.status, await response.text());
  }

  constructor(status: number, body: string) {
    super();
    const problem = parseObject(body);
    const error = asObject(problem?.error);
    const errors = asObject(problem?.extensions)?.errors ?? problem?.errors;
    this.status = status;
    this.body = body;
    this.items = (Array.isArray(errors) ? errors : []).map((item) => ({
      code: findText(item?.code),
      message: findText(item?.message, item),
      field: findText(item?.field),
    }));
    this.title =
      findText(problem?.title, problem?.message, problem?.msg, problem?.error, error?.message) ??
      'Request failed';
    this.code = findText(problem?.errorCode, problem?.code, error?.code, this.items[0]?.code);
    this.detail = problem ? findText(problem.detail) : body.trim().slice(0, 200) || undefined;

    const summary = \`\${status} \${this.title}\${this.code ? \` (\${this.code})\` : ''}\`;
    const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(': ');
    const lines = this.items.map((item) => join(item.field, item.message ?? item.code));
    this.message = [join(summary, this.detail), ...lines].join('\\n  ');
  }
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function asObject(value: unknown): Record<string, unknown> | undefined {
  return typeof value === 'object' && value && !Array.isArray(value) ? { ...value } : undefined;
}

function findText(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === 'string' || typeof value === 'number')?.toString();
}`;
