/** The ids that replies have given, to offer to the operations that take them. */
import { formatText, isJsonObject, type Json, type TryItData } from '@theme/OpenApiInternals';
import { findReplyToken } from '../credentials/reply-token';
import type { SentRequest } from '../exchange';
import { findResponse } from '../reply/interpret';
import { MASK } from '../request/passwords';
import { evaluateLink } from './links';
import { findResourceName, toIdKey } from './names';

export interface Offer {
  /** An id's key, or a link's target and parameter. */
  key: string;
  value: Json;
  /** The title of the operation that gave it. */
  source: string;
}

/** `in` is absent for a body's field. */
export type FindOffers = (input: { name: string; in?: string }) => Offer[];

const MAX_SHOWN = 3;
const MAX_KEPT = 500;
const SECRET = /token|secret|passw|jwt|api.?key|authorization/i;

// By vault, since an id means nothing on another server. The latest come first.
const offersByVault = new Map<string, Offer[]>();

/** The resource that the path names before the piece at `end`. */
function findPathResource({ path }: TryItData, end = path.length): string {
  return findResourceName(
    path
      .slice(0, end)
      .filter((piece) => typeof piece === 'string')
      .join('/'),
  );
}

type Found = [key: string | undefined, value: Json | undefined];

function listIds(data: TryItData, { reply }: SentRequest, payload: Json, type = ''): Found[] {
  const resources = [findPathResource(data), findResourceName(type)];
  const members = (Array.isArray(payload) ? payload.slice(0, MAX_SHOWN) : [payload]).flatMap((item) =>
    isJsonObject(item) ? Object.entries(item) : [],
  );
  if (data.method === 'POST') {
    // What creates a resource may answer with its id alone, or with its address.
    const location = reply.headers.find(([name]) => name === 'location')?.[1] ?? '';
    if (!members.some(([name]) => name === 'id'))
      members.push(['id', payload], ['id', /\/([\w.~-]+)\/?$/.exec(location)?.[1] ?? null]);
  }
  return members.flatMap(([name, value]) =>
    SECRET.test(name) ? [] : resources.map((it): Found => [toIdKey(name, it), value]),
  );
}

export function rememberIds(data: TryItData, exchange: SentRequest): void {
  const { reply, vault, draft } = exchange;
  const { problem, sections } = exchange.interpretation;
  const [payload] = sections;
  const succeeded = reply.status < 300 && !problem;
  const isDeleted = succeeded && data.method === 'DELETE';
  const linked = (succeeded || reply.status >= 300 ? (findResponse(data, reply.status)?.links ?? []) : [])
    .filter(({ value }) => !SECRET.test(value))
    .map(({ target, name, value }): Found => [`${target}/${name}`, evaluateLink(value, data, exchange)]);
  const named = succeeded && !isDeleted ? listIds(data, exchange, payload?.value ?? null, payload?.type) : [];
  const token = findReplyToken(data, reply, payload)?.value;
  const fresh = [...linked, ...named].flatMap(([key, value]) =>
    key &&
    value !== undefined &&
    typeof value !== 'object' &&
    !['', MASK, token].includes(formatText(value)) &&
    (typeof value !== 'boolean' || key.includes('/'))
      ? { key, value, source: data.title }
      : [],
  );

  const last = data.path.at(-1);
  const isGone = ({ key, value }: Offer): boolean =>
    isDeleted &&
    typeof last === 'number' &&
    formatText(value) === draft.parameters[last] &&
    (key.includes('/') || key === toIdKey(data.parameters[last]!.name, findPathResource(data)));
  const kept = (offersByVault.get(vault.id) ?? []).filter((offer) => !isGone(offer));
  offersByVault.set(vault.id, [...fresh, ...kept].slice(0, MAX_KEPT));
}

export function readOffers(data: TryItData, vaultId = ''): FindOffers {
  return ({ name, in: location }) => {
    const place = data.path.findIndex(
      (piece) => typeof piece === 'number' && location === 'path' && data.parameters[piece]!.name === name,
    );
    const keys = [
      toIdKey(name, findPathResource(data, place < 0 ? undefined : place)),
      ...(location ? [`${data.slug}/${name}`, `${data.slug}/${location}.${name}`] : []),
    ];
    const offers = (offersByVault.get(vaultId) ?? []).filter(({ key }) => keys.includes(key));
    const texts = offers.map(({ value }) => formatText(value));
    return offers.filter((_, index) => texts.indexOf(texts[index]!) === index).slice(0, MAX_SHOWN);
  };
}
