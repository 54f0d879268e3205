/** Puts an operation's conventions into words: how its reply tells success, and how it pages. */
import type { Paging, ReplyPath, SuccessRule } from '../../model/api';
import type { Words } from '../page-data';
import { join, phrase } from './phrases';

/** `data[-1].id`. */
function showPath(path: ReplyPath): Words {
  return { code: path.join('.').replace(/(^|\.)(-?\d+)(?=\.|$)/g, '[$2]') };
}

function describeTest({ code, values, flag, members }: SuccessRule): Words {
  const [path, wanted] = values ? [code!, values] : flag ? [flag, ['true']] : [code!, undefined];
  if (members) return phrase('mayBeEnvelope', showPath(path));
  if (!wanted) return phrase('mayFail', showPath(path));
  const literals = wanted.map((value) => ({ code: value }));
  return phrase('succeedsIf', phrase('is', showPath(path), join('or', literals)));
}

export function describeSuccess(rule: SuccessRule): Words[] {
  return [describeTest(rule), ...(rule.message ? [phrase('reasonIn', showPath(rule.message))] : [])];
}

function describeStep(paging: Paging): Words {
  if (paging.kind === 'link') return phrase('pageLink', showPath(paging.nextPath ?? ['Link: rel="next"']));
  const name = showPath([...(paging.bodyPath ?? []), paging.parameter]);
  const input = paging.bodyPath ? phrase('inBody', name) : name;
  if (paging.kind === 'cursor') return phrase('pageCursor', input, showPath(paging.nextPath));
  const role = phrase(paging.kind === 'page' ? 'pageNumber' : 'pageOffset', input);
  return paging.first === undefined ? role : phrase('countsFrom', role, String(paging.first));
}

function describeEnd({ kind, end }: Paging): Words[] {
  if (end.kind === 'empty') return kind === 'page' || kind === 'offset' ? [phrase('emptyPageEnds')] : [];
  const field = showPath(end.path);
  if (end.kind === 'totalPages') return [phrase('pageTotal', field)];
  if (end.kind === 'total') return [phrase('itemTotal', field)];
  return [phrase('lastPageIf', phrase('is', field, { code: String(end.kind === 'isLast') }))];
}

export function describePaging(paging: Paging): Words[] {
  const { itemsPath } = paging;
  return [
    describeStep(paging),
    ...(itemsPath.length > 0 ? [phrase('itemsIn', showPath(itemsPath))] : []),
    ...describeEnd(paging),
  ];
}
