// Also runs in the browser.
/** Tells a failure inside a 2xx reply. It runs in a browser, and is the reference for each client's runtime. */
import { formatText, isJsonObject, type Json } from '../../json';
import type { SuccessRule } from '../conventions/types';
import { readPath } from '../paging/next-page';

/** Codes that some servers use for success, and others do not. */
const USUAL = '(0+|1|10{3,}|20{3,}|20[1-4])';
/** "The order is completed" is also why a request fails, so these count only with a usual code, or alone. */
const DONE = '(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)';

/**
 * Each is sought in the code, or in the code, a space and the message, in lower case. They have no backslash, no quote
 * and no lookaround, so that every runtime can hold them letter for letter.
 */
export const SUCCESS_PATTERNS = {
  usualCode: `^${USUAL}$`,
  saysSuccess: [
    '(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功',
    `^${USUAL} ((.*[^a-z])?(${DONE}|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))`,
    `^([^ ]* )?${DONE}[ .]*$`,
  ].join('|'),
  saysFailure: [
    '(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功',
    // These may name what was acted on, in a message that ends in "successfully" or 成功.
    '(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$',
    '(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$',
  ].join('|'),
} as const;

/** Ends the error where the failure is a guess. */
export const GUESS_HINT = 'If this code means success, say so in the option conventions.success.';

export interface EnvelopeFailure {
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

export function findFailure(rule: SuccessRule, body: Json | undefined): EnvelopeFailure | undefined {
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
