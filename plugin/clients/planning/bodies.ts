import { formatText, isJsonObject, type Json } from '../../json';
import type { Body, Operation } from '../../model/api';
import { findFraming } from '../../model/wire/transport';
import { planFields, planParts } from './forms';
import type { PlanningContext } from './inputs';
import { DEFAULT_MEDIA_TYPES, readMediaType } from './media-types';
import type { CallBody, Part } from '../plan';
import { chooseBodyExample } from './short-example';
import { readValue, SAMPLE_CONTENT } from '../values';

export { readMediaType };

/** Where the reply is JSON or a stream, `stream: true` asks for the stream, and the example call reads JSON. */
function askForWholeReply(example: Json, { responses }: Operation): Json {
  const bodies = responses.flatMap((response) => (response.outcome === 'success' ? response.bodies : []));
  const hasBoth = bodies[0]?.format === 'json' && bodies.some(findFraming);
  return hasBoth && isJsonObject(example) && example.stream === true
    ? { ...example, stream: false }
    : example;
}

function findMultipartType({ mediaType }: Body, [root]: Part[]): string {
  const stated = readMediaType(mediaType.split(';')[0])?.toLowerCase() ?? DEFAULT_MEDIA_TYPES.multipart;
  // RFC 2387 requires the type of the first part.
  return stated === 'multipart/related'
    ? `${stated}; type="${root?.contentType ?? DEFAULT_MEDIA_TYPES.text}"`
    : stated;
}

/** Exporters such as Apifox and Postman give many a GET an optional form or an untyped body, which no server reads. */
function sendsBody({ method, requestBody }: Operation, { format, type }: Body): boolean {
  if (method !== 'GET') return method !== 'HEAD';
  return requestBody!.required || (format === 'json' && !['any', 'scalar'].includes(type.kind));
}

export function planBody(operation: Operation, context: PlanningContext): CallBody | undefined {
  const { requestBody, paging } = operation;
  const body = requestBody?.bodies[0];
  if (!requestBody || !body || !sendsBody(operation, body)) return undefined;

  const { format: kind, type } = body;
  const { required } = requestBody;
  const stated = readMediaType(body.mediaType);
  // Raw bytes have no boundary to put in a multipart type.
  const contentType = stated && !stated.startsWith('multipart/') ? stated : DEFAULT_MEDIA_TYPES[kind];
  if (kind === 'binary') return { kind, contentType, required, sample: SAMPLE_CONTENT };
  if (kind === 'text') {
    const sample = formatText(body.examples[0]?.value ?? '').replace(/\p{Surrogate}|\0/gu, '\uFFFD');
    return { kind, contentType, required, sample };
  }

  // The example of a paged request is short already, and must keep its page.
  const chosen = paging?.bodyPath ? body.examples[0]?.value : chooseBodyExample(body, context.definitions);
  const example = askForWholeReply(chosen ?? null, operation);
  if (kind === 'json')
    return { kind, contentType, required, type, value: readValue(example, type, context.definitions) };
  if (kind === 'form') return { kind, contentType, required, fields: planFields(body, example, context) };
  const parts = planParts(body, example, context);
  return { kind, contentType: findMultipartType(body, parts), required, parts };
}
