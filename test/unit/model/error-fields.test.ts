import { expect, it } from 'vitest';
import { DEFAULT_ERROR_TITLE, readErrorReason } from '../../../plugin/model/wire/error-fields';
import { ERROR_BODIES } from '../../clients/wire/error-bodies';

it.each(ERROR_BODIES)('the reference reader keeps the reason from $name', ({ status, body, message }) => {
  const {
    title = DEFAULT_ERROR_TITLE,
    code,
    detail,
    items,
  } = readErrorReason(typeof body === 'string' ? body : JSON.stringify(body));
  const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(': ');
  const summary = join(`${status} ${title}${code ? ` (${code})` : ''}`, detail);
  // A client's message ends with the problem's type, which is no part of the reason.
  const reason = message.replace(/\nType: .*$/, '');
  expect([summary, ...items.map((item) => join(item.field, item.message))].join('\n  ')).toBe(reason);
});
