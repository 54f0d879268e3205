/** Tells a failure inside a 2xx reply. It runs in a browser, and is the reference for each client's runtime. */
import { formatText, isJsonObject, type Json } from '../../json';
import type { SuccessRule } from '../conventions/types';
import { readPath } from '../paging/next-page';

/**
 * Each is sought in text that is in lower case. They have no backslash and no quote, so that every runtime can hold
 * them letter for letter.
 */
export const SUCCESS_PATTERNS = {
  /** A code that some servers use for success, and others do not. */
  usualCode: '^(0+|1|10{3,}|20{3,}|20[1-4])$',
  saysSuccess:
    '(^|[^a-z])(ok|success|succeed|done|completed|created|updated|deleted|removed|saved|accepted)|成功|完成|已(删除|保存|更新|提交|发送|退出)',
  saysFailure:
    '(^|[^a-z])(fail|error|exception|invalid|denied|unable|already|cannot|not([^a-z]|$))|n.t |失败|错误|异常|不|未|无[效法权]',
} as const;

/** Ends the error where the failure is a guess. */
export const GUESS_HINT = 'If this code means success, say so in the option conventions.success.';

export interface Failure {
  code?: string;
  message?: string;
  /** Nothing states the codes of success, and this one was judged by its payload and message. */
  guessed: boolean;
}

function matches(name: keyof typeof SUCCESS_PATTERNS, text: string): boolean {
  return new RegExp(SUCCESS_PATTERNS[name]).test(text.toLowerCase());
}

/** What a failure has in place of a payload: nothing, `null`, `false`, `""`, `[]` or `{}`. */
function isEmpty(value: Json | undefined): boolean {
  if (typeof value === 'object' && value !== null) return Object.keys(value).length === 0;
  return value === undefined || value === null || value === false || value === '';
}

function seemsFailed(code: string, message: string, hasPayload: boolean): boolean {
  const words = `${code} ${message}`;
  if (hasPayload) return !matches('usualCode', code) && matches('saysFailure', words);
  if (matches('saysFailure', words)) return true;
  return !matches('saysSuccess', words) && (message !== '' || !matches('usualCode', code));
}

export function findFailure(rule: SuccessRule, body: Json | undefined): Failure | undefined {
  if (!isJsonObject(body)) return undefined;
  if (rule.members && !Object.keys(body).every((name) => rule.members!.includes(name))) return undefined;

  const read = (path?: string[]): Json | undefined => path && readPath(body, path);
  const [code, message] = [formatText(read(rule.code) ?? ''), formatText(read(rule.message) ?? '')];
  const failure = { code: code || undefined, message: message || undefined, guessed: false };
  if (rule.values && code) return rule.values.includes(code) ? undefined : failure;

  const flag = read(rule.flag);
  if (flag === false || /^(-\d+|[45]\d\d)$/.test(code)) return failure;
  if (flag === true || code === '' || code === '200') return undefined;
  return seemsFailed(code, message, !isEmpty(read(rule.payload))) ? { ...failure, guessed: true } : undefined;
}
