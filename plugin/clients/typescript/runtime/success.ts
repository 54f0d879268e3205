/** Tells a failure that a server reports inside a 2xx reply. */
import { isObject, readPath, toText } from './json.js';
import type { Reason } from './problem.js';
import type { SuccessRule } from './types.js';

/** A code that some servers use for success, and others do not. */
const USUAL_CODE = /^(0+|1|10{3,}|20{3,}|20[1-4])$/;
const SAYS_SUCCESS =
  /(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功|^(0+|1|10{3,}|20{3,}|20[1-4]) ((.*[^a-z])?((done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))|^([^ ]* )?(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)[ .]*$/;
const SAYS_FAILURE =
  /(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功|(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$|(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$/;
const GUESS_HINT = 'If this code means success, say so in the option conventions.success.';

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value) || isObject(value)) return Object.keys(value).length === 0;
  return value === undefined || value === null || value === false || value === '';
}

function seemsFailed(code: string, message: string, hasPayload: boolean): boolean {
  const words = `${code} ${message}`.toLowerCase();
  if (hasPayload) return !USUAL_CODE.test(code) && SAYS_FAILURE.test(words);
  if (SAYS_FAILURE.test(words)) return true;
  return !SAYS_SUCCESS.test(words) && (message !== '' || !USUAL_CODE.test(code));
}

export function findFailure(rule: SuccessRule | undefined, body: unknown): Reason | undefined {
  if (!rule || !isObject(body)) return undefined;
  if (rule.members && !Object.keys(body).every((name) => rule.members!.includes(name))) return undefined;

  const code = toText(readPath(body, rule.code) ?? '');
  const title = toText(readPath(body, rule.message) ?? '');
  if (rule.values && code) return rule.values.includes(code) ? undefined : { code, title };

  const flag = readPath(body, rule.flag);
  if (flag === false || /^(-\d+|[45]\d\d)$/.test(code)) return { code, title };
  if (flag === true || code === '' || code === '200') return undefined;
  const hasPayload = !isEmpty(readPath(body, rule.payload));
  return seemsFailed(code, title, hasPayload) ? { code, title, hint: GUESS_HINT } : undefined;
}
