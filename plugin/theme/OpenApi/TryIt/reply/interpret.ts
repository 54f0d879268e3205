import {
  findFailure,
  getEssence,
  getMember,
  isJsonObject,
  parseJsonAsWritten,
  readErrorReason,
  type ErrorReason,
  type Json,
  type Layer,
  type ResponseBody,
  type TryItData,
} from '@theme/OpenApiInternals';
import { findMismatches, type Mismatch } from './mismatches';
import type { Reply } from './read';

export interface ReplySection {
  role: Layer['role'] | 'payload';
  type?: string;
  path: string;
  value: Json;
}

/** A reply, split into the sections that the operation's page has and checked against the spec. */
export interface Interpretation {
  mismatches: Mismatch[];
  /** A failure inside a 2xx is `guessed` where nothing states the codes of success. */
  problem?: ErrorReason & { guessed?: boolean };
  /** The payload, then what wraps it, from the inside out. Empty for a problem, and for what is not JSON. */
  sections: ReplySection[];
}

export function findResponse(
  { responses }: TryItData,
  status: number,
): TryItData['responses'][number] | undefined {
  return [String(status), `${Math.floor(status / 100)}XX`, 'DEFAULT']
    .map((wanted) => responses.find((it) => it.status.toUpperCase() === wanted))
    .find(Boolean);
}

function findBody(bodies: ResponseBody[], { mediaType, content }: Reply): ResponseBody | undefined {
  const stated = [mediaType, mediaType.replace(/\/.*/, '/*'), '*/*']
    .map((wanted) => bodies.find((it) => getEssence(it.mediaType) === wanted))
    .find(Boolean);
  // Specs often say application/json where the server says application/problem+json, or the reverse.
  return stated ?? (content.kind === 'json' ? bodies.find(({ shape }) => shape) : undefined);
}

function splitSections(whole: Json, body: ResponseBody | undefined): ReplySection[] {
  const wrapping: ReplySection[] = [];
  const path: string[] = [];
  let value = whole;
  for (const { role, type, property } of body?.layers ?? []) {
    const inner = getMember(value, property) ?? null;
    // The layer has no payload, so it is shown whole.
    if (!isJsonObject(value) || inner === null)
      return [{ role, type, path: path.join('.'), value }, ...wrapping];
    const rest = Object.fromEntries(Object.entries(value).filter(([name]) => name !== property));
    wrapping.unshift({ role, type, path: path.join('.'), value: rest });
    path.push(property);
    value = inner;
  }
  return [{ role: 'payload', type: body?.payloadType, path: path.join('.'), value }, ...wrapping];
}

function listMismatches(data: TryItData, reply: Reply): Mismatch[] {
  const { status, mediaType, content, partial } = reply;
  const response = findResponse(data, status);
  if (!response) return [{ kind: 'status', subject: String(status) }];
  if (response.bodies.length === 0 || partial) return [];
  if (content.kind === 'empty') {
    const mayBeEmpty = data.method === 'HEAD' || [204, 205, 304].includes(status);
    return !mayBeEmpty && response.bodies.every(({ shape }) => shape)
      ? [{ kind: 'noBody', subject: '' }]
      : [];
  }
  const body = findBody(response.bodies, reply);
  if (!body) return mediaType ? [{ kind: 'mediaType', subject: mediaType }] : [];
  if (!body.shape || content.kind === 'file' || content.kind === 'stream') return [];
  return content.kind === 'json'
    ? findMismatches(content.value, body.shape, data.shapes)
    : [{ kind: 'notJson', subject: '' }];
}

function readProblem({ text, value }: { text: string; value: Json }, status: number): ErrorReason {
  const reason = readErrorReason(text);
  // The catalogue knows a problem by its code or else its type. The status and "about:blank" name no problem.
  const type = getMember(value, 'type');
  const isTypeUri = typeof type === 'string' && /[:/]/.test(type) && type !== 'about:blank';
  const hasCode = reason.code !== undefined && reason.code !== String(status);
  return { ...reason, code: hasCode ? reason.code : isTypeUri ? type : undefined };
}

export function interpretReply(data: TryItData, reply: Reply): Interpretation {
  const { status, mediaType, content } = reply;
  const mismatches = listMismatches(data, reply);
  if (content.kind !== 'json') return { mismatches, sections: [] };
  const failure = status < 300 && data.success ? findFailure(data.success, content.value) : undefined;
  if (failure) {
    // A failure need not have the shape that is documented for a success.
    const { message: title, code, guessed } = failure;
    const { items } = readErrorReason(content.text);
    return {
      mismatches: [],
      problem: { title, code, items, guessed },
      sections: [],
    };
  }
  const failed = status >= 400 || mediaType === 'application/problem+json';
  const problem = failed ? readProblem(content, status) : undefined;
  const body = findBody(findResponse(data, status)?.bodies ?? [], reply);
  return {
    mismatches,
    problem,
    sections: problem ? [] : splitSections(parseJsonAsWritten(content.text)!, body),
  };
}
