import type { Json } from '../../json';
import { splitWords, toLetters } from '../../words';
import type { Problem } from '../api';
import type { ExampleContext } from '../examples';
import { DETAIL_BY_STATUS } from '../examples/vocabulary';
import { getReason } from '../wire/statuses';

export interface ErrorCase extends Problem {
  status: number;
  title?: string;
  /** The request that failed, and the name of an input for a validation error to mention. */
  request: { url: string; path: string; input?: string };
}

/** Values for the usual fields of a problem or a team's own error class, so that its example fits the status. */
export function suggestErrorValues(error: ErrorCase): NonNullable<ExampleContext['suggest']> {
  const { status, request } = error;
  const title = error.title ?? getReason(status) ?? 'Error';
  const detail = error.meaning ?? DETAIL_BY_STATUS.get(status) ?? `${title}.`;
  const code = error.code ?? splitWords(title).join('_').toUpperCase();
  const input = status === 400 || status === 422 ? request.input : undefined;

  return (name, depth): Json[] | null => {
    switch (toLetters(name)) {
      case 'status':
      case 'statuscode':
      case 'httpstatus':
        return [status, code, 'error'];
      case 'type':
        return depth === 1 ? [error.type ?? 'about:blank'] : [];
      case 'title':
      case 'error':
      case 'reason':
        return [title];
      case 'detail':
      case 'details':
      case 'description':
      case 'errormessage':
      case 'message':
      case 'msg':
        return [depth > 2 && input ? `${input} is not valid.` : detail];
      case 'instance':
        return [request.url];
      case 'path':
        return [request.path];
      case 'code':
      case 'errorcode':
        return [code, status];
      case 'validationerrors':
      case 'fielderrors':
      case 'violations':
        return input ? [] : null;
      case 'field':
        return input ? [input] : null;
      case 'success':
      case 'ok':
        return [false];
      // These would be made up, with nothing in the spec to go by.
      case 'resource':
      case 'id':
      case 'properties':
        return null;
      default:
        return [];
    }
  };
}
