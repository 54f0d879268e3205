/** The `ApiRequest` by which a method describes its call to the runtime. */
import { getDelimiter } from '../../model/wire/serialize';
import type { Type } from '../../model/types';
import type { Call, CallBody, CallPaging, Input, Part } from '../plan';
import { DEFAULT_ACCEPT } from '../planning/media-types';
import { getPairStyle, isSingleValue } from '../printing/calls';
import { nameToken } from '../printing/credential-names';
import { enclose, flatten, type Code } from '../printing/layout';
import { getBody, nameArgument } from './parameters';
import { interpolate, invoke, printData, printObject, quote, SPREAD } from './syntax';

export interface RequestContext {
  baseUrl: string;
  /** Gives a name of the runtime, and notes that the file imports it. */
  include: (name: string) => string;
  /** Gives the name of a constant with this value, which many requests share. */
  share: (name: string, type: string, value: object) => string;
  getNumberKind: (type: Type) => string | undefined;
}

type Members = Record<string, Code | undefined>;

/** The arguments that write an input: its value, and its style unless that is the default. */
function listValueAndStyle(input: Input): Code[] {
  const { style, explode, keep, shape } = input;
  const hasPairs = input.in !== 'path' && input.in !== 'header';
  const pairStyle = getPairStyle(input);
  const delimiter = isSingleValue(input) ? ',' : getDelimiter(style);
  const options = {
    as: (hasPairs ? ['delimited', 'deepObject', 'indexed'] : ['label', 'matrix']).find(
      (it) => it === (hasPairs ? pairStyle : style),
    ),
    explode: (!hasPairs && explode && !isSingleValue(input)) || undefined,
    delimiter: delimiter === ',' ? undefined : delimiter,
    keep: keep || undefined,
    json: shape === 'json' || undefined,
  };
  const isDefault = Object.values(options).every((it) => it === undefined);
  return [`parameters.${nameArgument(input)}`, ...(isDefault ? [] : [printData(options)])];
}

function printPairs(inputs: Input[], { include }: RequestContext, after = ''): Code | undefined {
  const pairs = inputs.map((it) =>
    invoke(include('toPairs'), quote(it.wholeQuery ? '' : it.name), ...listValueAndStyle(it)),
  );
  if (pairs.length <= 1) return pairs[0] && [pairs[0], after];
  return enclose(
    '[',
    pairs.map((it) => ['...', it]),
    `]${after}`,
  );
}

function printPart(part: Part): Code {
  return printObject([
    ['name', quote(part.name)],
    ['value', `parameters.${nameArgument(part)}`],
    ['as', part.content === 'text' ? undefined : quote(part.content)],
    ['type', part.contentType && quote(part.contentType)],
  ]);
}

function listBodyMembers(body: CallBody | undefined, context: RequestContext): Members {
  const contentType = body && quote(body.contentType);
  switch (body?.kind) {
    case undefined:
      return {};
    case 'json':
      return {
        contentType: body.contentType === 'application/json' ? undefined : contentType,
        json: 'parameters.body',
      };
    case 'form':
      return { contentType, body: printPairs(body.fields, context, ".join('&')") ?? "''" };
    case 'multipart':
      return {
        [SPREAD]: enclose(
          `${context.include('toMultipart')}(${contentType}, [`,
          body.parts.map(printPart),
          '])',
        ),
      };
    default:
      return { contentType, body: 'parameters.body' };
  }
}

/** What depends on whether the reply is read whole or as a stream. */
export function listReplyMembers(accept: string, type: Type | undefined, context: RequestContext): Members {
  const kind = type && context.getNumberKind(type);
  return { accept: accept === DEFAULT_ACCEPT ? undefined : quote(accept), numbers: kind && quote(kind) };
}

export function listRequestMembers(call: Call, context: RequestContext): Members {
  const { method, baseUrl, path, parameters, success, successRedirects, idempotencyKey } = call;
  const { include, share } = context;
  const listIn = (location: Input['in']): Input[] => parameters.filter((it) => it.in === location);
  const pieces = path.map((it) =>
    typeof it === 'string'
      ? it
      : { code: flatten(invoke(include('toSegment'), quote(it.name), ...listValueAndStyle(it))) },
  );
  const headers = listIn('header').map((it): [string, Code] => [
    it.name,
    invoke(include('toHeader'), ...listValueAndStyle(it)),
  ]);
  const credentials = call.credentials.map((it) => ({
    option: nameToken(it),
    in: it.in,
    name: it.name,
    prefix: it.prefix || undefined,
    base64: it.base64 || undefined,
  }));
  return {
    method: quote(method),
    server: baseUrl === context.baseUrl ? undefined : quote(baseUrl),
    path: interpolate(...pieces),
    query: printPairs(listIn('query'), context),
    cookies: printPairs(listIn('cookie'), context),
    headers: headers.length > 0 ? printObject(headers) : undefined,
    ...listBodyMembers(getBody(call), context),
    credentials:
      credentials.length > 0 ? share('CREDENTIALS', `${include('ApiCredential')}[]`, credentials) : undefined,
    idempotencyKey: idempotencyKey && quote(idempotencyKey),
    successRedirects: successRedirects.length > 0 ? printData(successRedirects) : undefined,
    success: success && share('ENVELOPE', include('SuccessRule'), success),
  };
}

export function printPaging(paging: CallPaging, { share, include }: RequestContext): string {
  const { itemType, pagePath, end, ...rest } = paging;
  return share('PAGING', include('ApiPaging'), {
    ...rest,
    pagePath: pagePath.length > 0 ? pagePath : undefined,
    end: end.kind === 'empty' ? undefined : end,
  });
}
