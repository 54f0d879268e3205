/** Tells an envelope that can report a failure from a payload that happens to have a `code`. */
import {
  isNamedLikeReply,
  isOnlyNamedLikeWrapper,
  isPayloadProperty,
  isWrapperField,
  rankProperty,
} from '../../generics/vocabulary';
import { formatText } from '../../json';
import { toLetters } from '../../words';
import { resolveAlias } from '../graph';
import { peelLayers } from '../layers';
import { listReplyFields, type ReplyField } from '../paging/fields';
import type { Definition, Definitions, Scalar, Type } from '../types';
import type { ConventionsOptions } from './stated';

export type StatedSuccess = Exclude<ConventionsOptions['success'], false>;

export interface Envelope {
  code?: ReplyField;
  flag?: ReplyField;
  message?: ReplyField;
  payload?: string;
  /** The names of all its fields. */
  members: string[];
  /** Those that no envelope or page is known to have. */
  others: string[];
}

// Names are compared in lower case and without punctuation. In each list, an earlier pattern wins.
const PREFIX = '(result|res|ret|resp|rsp|response|return|biz|business|status)';
const CODE = [/^code$/, new RegExp(`^${PREFIX}code$`), /^(err(or)?(code|no)|ret)$/];
const VAGUE_CODE = [/^(status|state)$/];
const FLAG = [/^(is)?(success|succeeded|successful|ok)$/];
const MESSAGE = [/^(msg|message)$/, new RegExp(`^(${PREFIX}|err|error)(msg|message|info|desc)$`), /^error$/];
/** These tell no envelope from a payload, but hold the reason in one. */
const VAGUE_MESSAGE = [/^(info|desc|description|reason|tips?)$/];
/** An object that holds the code and the message, beside the payload. */
const HEADER = /^(meta|head|header|status|error)$/;
const IDENTITY = /^(id|name|title|label)$/;
const OUTCOME = /^(ok|success|fail(ed|ure)?|error|\d+)$/i;
/** Spring describes a class that extends `HashMap` by its getters. */
const MAP_GETTER = /^(empty|error|warn|success)$/;

function findField(fields: ReplyField[], names: RegExp[], ...scalars: Scalar[]): ReplyField | undefined {
  const typed = fields.filter(({ type }) => type.kind === 'scalar' && scalars.includes(type.scalar));
  return names.flatMap((name) => typed.filter(({ path }) => name.test(toLetters(path.at(-1)!))))[0];
}

function followPath(
  type: Type,
  dotted: string | undefined,
  definitions: Definitions,
): ReplyField | undefined {
  return dotted
    ?.split('.')
    .reduce<ReplyField | undefined>(
      (outer, name) => outer && listReplyFields(outer, definitions).find(({ path }) => path.at(-1) === name),
      { path: [], type },
    );
}

/** A job has a `status` too, with values such as `running`. */
function tellsOutcome({ type }: ReplyField): boolean {
  return type.kind === 'scalar' && (type.values ?? []).every(({ value }) => OUTCOME.test(formatText(value)));
}

function findParts(type: Type, stated: StatedSuccess, definitions: Definitions): Envelope {
  const own = listReplyFields({ type, path: [] }, definitions);
  const members = own.map(({ path }) => path[0]!);
  const [layer] = peelLayers(type, definitions).layers;
  const [usual] = members.filter(isPayloadProperty).sort((a, b) => rankProperty(a) - rankProperty(b));
  const payload = layer?.path.length === 0 ? layer.property : usual;
  const headers = own.filter(({ path: [name = ''] }) => payload && HEADER.test(name.toLowerCase()));
  const fields = [...own, ...headers.flatMap((it) => listReplyFields(it, definitions))].filter(
    ({ path }) => path[0] !== payload,
  );
  const message = followPath(type, stated?.message, definitions) ?? findField(fields, MESSAGE, 'string');
  const vague = message && payload ? fields.filter(tellsOutcome) : [];
  const named = followPath(type, stated?.field, definitions);
  // As the flag, it leaves the envelope's code for the error.
  const namesFlag =
    named?.type.kind === 'scalar' && named.type.scalar === 'boolean' && stated?.values.join() === 'true';
  const flag = namesFlag
    ? named
    : (findField(fields, FLAG, 'boolean') ?? findField(vague, VAGUE_CODE, 'boolean'));
  const code =
    (namesFlag ? undefined : named) ??
    findField(fields, CODE, 'integer', 'number', 'string') ??
    findField(vague, VAGUE_CODE, 'integer', 'number', 'string');
  const taken = [code?.path[0], flag?.path[0], message?.path[0], payload];
  const others = members.filter((member) => !taken.includes(member) && !isWrapperField(member));
  return { code, flag, message, payload, members, others };
}

function getSignature({ code, message }: Envelope): string {
  return [code?.path, code?.type.kind === 'scalar' && code.type.scalar, message?.path].join(' ');
}

/** RuoYi's `AjaxResult` and renren's `R` extend `HashMap`, so their specs lack the fields that they send. */
function readMapEnvelope(declared: Type, definitions: Definitions): Envelope | undefined {
  const definition = declared.kind === 'named' ? definitions.get(declared.id)! : undefined;
  if (!definition || !isNamedLikeReply(definition.name) || !isOnlyNamedLikeWrapper(definition.name))
    return undefined;
  const isMap =
    definition.kind === 'object'
      ? definition.additional && definition.fields.every(({ name }) => MAP_GETTER.test(name))
      : ['map', 'any'].includes(resolveAlias(declared, definitions).kind);
  const type: Type = { kind: 'any' };
  const [code, message] = [['code'], ['msg']].map((path) => ({ path, type }));
  return isMap ? { code, message, payload: 'data', members: ['code', 'msg', 'data'], others: [] } : undefined;
}

/** `isKnown` says that the team has named this code, or that the API's other envelopes have the same. */
function isEnvelope({ name, anonymous, parameters }: Definition, parts: Envelope, isKnown: boolean): boolean {
  const { code, flag, message, payload, others } = parts;
  const hasIdentity = others.some((member) => IDENTITY.test(toLetters(member)));
  const isReply = anonymous || isNamedLikeReply(name);
  // A coupon's code and a country's are text.
  const isTelling =
    isKnown || flag !== undefined || (code?.type.kind === 'scalar' && code.type.scalar !== 'string');
  const isWrapper = parameters.length > 0 || (!anonymous && isReply && isOnlyNamedLikeWrapper(name));
  if (isWrapper) return Boolean(message ?? flag ?? (payload && !hasIdentity && (isReply || isTelling)));
  if (others.length === 0 && message && payload) return isReply || isTelling;
  if (others.length === 0) return isReply && isTelling && Boolean(message ?? flag ?? payload);
  // A reply that extends the envelope's base class has its own fields beside the code. A check's result has an
  // `errorCode` beside its own, and that is about what was checked.
  const isAboutCall = payload ?? (code && (isKnown || flag || toLetters(code.path.at(-1)!) !== 'errorcode'));
  return isReply && isTelling && !hasIdentity && Boolean(message && isAboutCall);
}

/** `known` has the API's envelopes that were found with no help from others. */
export function findEnvelope(
  declared: Type,
  stated: StatedSuccess,
  known: Envelope[],
  definitions: Definitions,
  isVariant = false,
): Envelope | undefined {
  const asMap = readMapEnvelope(declared, definitions);
  const type = resolveAlias(declared, definitions);
  if (asMap || type.kind !== 'named') return asMap;
  const parts = findParts(type, stated, definitions);
  const { code, flag, message, payload, others } = parts;
  const definition = definitions.get(type.id)!;
  if (!code && !flag && definition.kind === 'union' && !isVariant) {
    // A success and a failure may each have a type.
    const variants = definition.variants.map((it) => findEnvelope(it.type, stated, known, definitions, true));
    const [first, ...rest] = variants.filter((it) => it !== undefined);
    return first && rest.length === variants.length - 1
      ? rest.reduce(
          (all, it) => ({ ...all, message: all.message ?? it.message, code: all.code ?? it.code }),
          first,
        )
      : undefined;
  }
  if (!code && !flag) return undefined;
  const isKnown =
    (code !== undefined && code.path.join('.') === stated?.field) ||
    known.some((it) => getSignature(it) === getSignature(parts));
  if (!isEnvelope(definition, parts, isKnown)) return undefined;
  const reason =
    message ?? findField(listReplyFields({ type, path: [] }, definitions), VAGUE_MESSAGE, 'string');
  return { ...parts, message: reason, payload: payload ?? others.find((it) => it !== reason?.path[0]) };
}
