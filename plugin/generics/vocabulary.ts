/** The words that Java, Kotlin, C#, Python, Go, Rust and TypeScript use for types, and teams for payloads. */
import type { Schema } from '../load/document';
import { splitWords } from '../words';
import { type Catalog, type Fields, isUntyped, unwrap } from './catalog';
import { dropNamespace } from './names';

const matchAny = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, 'i');

export const VOID = matchAny('void unit none nonetype nothing null');

/** A shop's `Unit` has fields or values, where Kotlin's has none. */
export function meansVoid(label: string, schema: Schema | undefined, catalog: Catalog): boolean {
  if (!VOID.test(label)) return false;
  const node = schema && unwrap(schema.items ?? schema);
  const target = node && catalog.findTarget(node);
  const isNamesake = target && VOID.test(dropNamespace(node.ref ?? ''));
  return isNamesake ? isUntyped(target) : !(/^unit$/i.test(label) && node?.enum);
}

export const LIST = matchAny(`
  i?(?:readonly|immutable|mutable|array|linked)?(?:list|collection|array) i?(?:async)?enumerable iterable
  i?(?:readonly|hash|linkedhash|tree|sorted|frozen)?set sequence seq vec vector flux stream`);

export const MAP = matchAny(`
  (?:hash|linkedhash|tree|btree|sorted|concurrent|concurrenthash)?map i?(?:readonly|sorted)?dictionary dict
  mapping record`);

const ANYTHING = matchAny('object any jsonnode jsonobject objectnode jsonelement jobject jtoken map dict');

const ANY_LIST = matchAny('jsonarray arraynode jarray');

const SCALARS = {
  string: matchAny(`
    string str char character uuid guid uri url date datetime(?:offset)? dateonly timeonly timespan instant
    duration (?:local|offset|zoned)(?:date|time|datetime) timestamp decimal bigdecimal long
    byte(?:s|array|of)?`),
  integer: matchAny('integer u?int(?:8|16|32|64)? [iu](?:8|16|32|64) long short byte biginteger number'),
  number: matchAny('number double float(?:32|64)? f32 f64 single decimal bigdecimal'),
  boolean: matchAny('boolean bool'),
};

export function isScalarLabel(label: string, schema: Schema): boolean {
  if (isUntyped(schema)) return ANYTHING.test(label);
  if (schema.items) return isUntyped(schema.items) && (LIST.test(label) || ANY_LIST.test(label));
  return (schema.types ?? []).some(
    (type) => type !== 'object' && type !== 'array' && SCALARS[type].test(label),
  );
}

/** Where an envelope keeps one payload, the most usual first. */
const PAYLOADS = ['data', 'result', 'payload', 'body', 'value', 'response', 'entry', 'obj', 'datas'];

/** Where a container keeps its items. */
const ITEMS = ['content', 'items', 'records', 'list', 'rows', 'results', 'elements', 'entries', 'values'];

const CONVENTIONAL = [...PAYLOADS, ...ITEMS];

/** Lower is more usual for a payload. Any property that is not conventional comes last. */
export function rankProperty(property: string): number {
  const rank = CONVENTIONAL.indexOf(property.toLowerCase());
  return rank < 0 ? CONVENTIONAL.length : rank;
}

export function isPayloadProperty(property: string): boolean {
  return CONVENTIONAL.includes(property.toLowerCase());
}

const VAGUE_WORD = matchAny('object bean model module info item details?');

/** Whether a property's name says nothing of what it holds, as `resultData` and `model` do. */
export function isVagueProperty(property: string): boolean {
  const words = splitWords(property);
  const isVague = (word: string): boolean => isPayloadProperty(word) || VAGUE_WORD.test(word);
  return words.every((word) => isVague(word) || WRAPPER_WORD.test(word)) && words.some(isVague);
}

export function isItemsProperty(property: string): boolean {
  return ITEMS.includes(property.toLowerCase());
}

export function findPayloadProperty(fields: Fields): string | undefined {
  const names = [...fields.keys()];
  if (names.length === 1) return names[0];
  return names.filter(isPayloadProperty).sort((a, b) => rankProperty(a) - rankProperty(b))[0];
}

/** `CreateUser { data: User }` is a request of its own, and no generator gives a plain list a schema. */
export const NEVER_GENERIC = matchAny('create update patch delete remove get set add edit save new list');

/** TypeScript's `Partial<User>` changes the fields of its argument, and holds it nowhere. */
export const MAPPED_TYPE = matchAny('partial required readonly pick omit exclude extract');

const WRAPPER_WORD = matchAny(`
  r res resp rsp ret return results? response reply envelope wrapper api rest page paged paging paginated
  pagination slice window list collection data generic container`);

const REPLY_WORD = matchAny('r res resp rsp ret result response reply envelope .*(?:响应|返回|结果).*');

/** Wrapper words that also name things in a domain, as a forum's replies and a site's pages. */
export const EVERYDAY_WORD = matchAny('reply return rest page slice window collection container data api');

/** The everyday words that, as a wrapper's name, promise many items. */
export const MANY_ITEMS_WORD = matchAny('page slice window collection');

const FILLER_WORD = matchAny('base common service json ajax http web dto vo');

export const PAGE_TYPE_NAME = matchAny('i?page paged paginated');

/** Generics that hold nothing but their arguments. */
export const TUPLE = matchAny(
  '(?:im)?(?:mutable)?(?:pair|triple) (?:value)?tuple\\d? keyvalue(?:pair)? (?:map)?entry',
);

const PAGING_FIELD =
  /^_?(?:total(?!_?(?:price|amount|cost|sum|tax|value|weight))|page|paging|pagination|cursor|offset|has_?(?:next|more)|count$)/i;
/** `nextCursor` leads to a page, and `nextReview` does not. */
const NEXT_PAGE_FIELD =
  /^_?next(?:$|.*(?:page|cursor|token|offset|marker|link|href|ur[il]|continuation)|_?(?:key|id|start|index|after|from|max|min|batch|result|record))/i;
const isPagingField = (name: string): boolean => PAGING_FIELD.test(name) || NEXT_PAGE_FIELD.test(name);

const STATUS_FIELD = matchAny(`
  (?:(?:err|error|ret|result|status)_?)?(?:code|msg|messages?) (?:is_?)?success succeeded ok status errors? meta`);

const TRACING_FIELD = matchAny(
  '_?links timestamp metadata (?:trace|request|correlation)_?id warnings size limit',
);

/** Whether a field is one that envelopes and pages have beside their payload. */
export function isWrapperField(name: string): boolean {
  return isPagingField(name) || STATUS_FIELD.test(name) || TRACING_FIELD.test(name);
}

export function hasPageVocabulary(fields: Fields): boolean {
  return [...fields.keys()].some(isPagingField);
}

export function hasStatusFields(fields: Fields): boolean {
  return [...fields.keys()].filter((field) => STATUS_FIELD.test(field)).length > 1;
}

/** `Data` or `Api` alone is also the first word of `DataSource` and `ApiKey`. */
export function isNamedLikeWrapper(name: string, fields: Fields): boolean {
  return /^(?:Data|Api)$/.test(name)
    ? fields.has('data')
    : splitWords(name).some((word) => WRAPPER_WORD.test(word));
}

// A reply's envelope may have an id too, but few other fields.
const MAX_ENVELOPE_FIELDS = 9;

/** Whether a type is a thing of the team's domain, as `PageBlock { id, content }` is, or an error with its details. */
export function looksLikeEntity(name: string, fields: Fields): boolean {
  const hasIdentity = [...fields.keys()].some((field) => /^(?:id|name|title)$/i.test(field));
  const mayWrap =
    hasPageVocabulary(fields) || hasStatusFields(fields) || fields.has('data') || fields.has('result');
  return /Error$/.test(name) || (hasIdentity && (!mayWrap || fields.size > MAX_ENVELOPE_FIELDS));
}

/** Whether every word of the name is a wrapper's: true for `ApiResponse`, and false for `ResponseUpload`. */
export function isOnlyNamedLikeWrapper(name: string): boolean {
  return splitWords(name).every((word) => WRAPPER_WORD.test(word) || FILLER_WORD.test(word));
}

/** Whether a word of the name says that the type is a reply, as in `LoginResponse`. */
export function isNamedLikeReply(name: string): boolean {
  return splitWords(name).some((word) => REPLY_WORD.test(word));
}

/** Whether the fields report a status or describe a page. */
export function hasWrapperFields(fields: Fields): boolean {
  // An invoice has `items` and a `total` too, but its total is not a count.
  const counts = new Map(
    [...fields].filter(([field, { types }]) => field !== 'total' || !types?.includes('number')),
  );
  return hasPageVocabulary(counts) || hasStatusFields(fields);
}

/** Whether a type has the name or the fields of an envelope or a container. */
export function looksLikeWrapper(name: string, fields: Fields): boolean {
  return isNamedLikeWrapper(name, fields) || hasWrapperFields(fields);
}
