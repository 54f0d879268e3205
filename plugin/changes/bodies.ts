import { readFormStyle } from '../load/narrow/serialized';
import type { Body, PartEncoding } from '../model/api';
import { ANY, getFields, resolveAlias } from '../model/graph';
import { findItemType } from '../model/stream-items';
import type { Type } from '../model/types';
import { findFraming, getEssence } from '../model/wire/transport';
import { descend, report, type ComparisonPlace } from './comparison';
import { includesMediaType, judgeMediaTypes, normalizeMediaType } from './media-types';
import { compareOtherMembers } from './members';
import { mapPair, pairByKeys, pluck, type Pair } from './pairs';
import { compareParameters, compareStyles } from './parameters';
import { say } from './wording';
import { compareDeclared, compareDefaults } from './schemas/values';
import { compareXmlRoots } from './schemas/xml';

const JUDGED_OF_PART =
  'property position contentType style explode allowReserved allowEmptyValue headers'.split(' ');

/** The media type that OpenAPI gives a part which states none. */
function getDefaultPartType(
  written: Type,
  definitions: ComparisonPlace['comparison']['definitions']['after'],
): string {
  const resolved = resolveAlias(written, definitions);
  const type = resolved.kind === 'list' ? resolveAlias(resolved.item, definitions) : resolved;
  if (type.kind === 'scalar') return type.format === 'binary' ? 'application/octet-stream' : 'text/plain';
  return type.kind === 'any' && !type.label ? 'application/octet-stream' : 'application/json';
}

/** Each side is a list of media types or ranges, with commas. */
function comparePartTypes(pair: Pair<string>, isStated: boolean, place: ComparisonPlace): void {
  const lists = mapPair(pair, (list) => list.split(','));
  const covers = (wide: string[], narrow: string[]): boolean =>
    narrow.every((it) => wide.some((range) => includesMediaType(range, it)));
  const [grew, shrank] = [!covers(lists.before, lists.after), !covers(lists.after, lists.before)];
  if (!grew && !shrank) return;
  const effect = !isStated || (grew && shrank) ? 'uncertain' : grew ? 'widened' : 'narrowed';
  report(place, effect, say`is sent as ${pair.after}, not ${pair.before}`);
}

/** A form writes a field as a query does, unless the field has a media type or a style of its own. */
function compareEncodings(bodies: Pair<Body>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const getKey = ({ property, position }: PartEncoding): string => `${position ?? property}`;
  for (const key of new Set([...bodies.before.encoding, ...bodies.after.encoding].map(getKey))) {
    const parts = mapPair(
      bodies,
      ({ encoding }): Partial<PartEncoding> => encoding.find((it) => getKey(it) === key) ?? {},
    );
    const types = mapPair(
      bodies,
      ({ type }, side) => getFields(type, definitions[side]).find(({ name }) => name === key)?.type,
    );
    // A field that comes or goes has an entry of its own.
    if (Boolean(types.before) !== Boolean(types.after)) continue;
    const field = descend(place, `.${key}`);
    if (parts.before.contentType ?? parts.after.contentType) {
      const mediaTypes = mapPair(
        parts,
        (it, side) => it.contentType ?? getDefaultPartType(types[side] ?? ANY, definitions[side]),
      );
      comparePartTypes(mediaTypes, Boolean(parts.before.contentType && parts.after.contentType), field);
    }
    const styles = mapPair(parts, (it, side) => ({ ...it, ...readFormStyle(it), type: types[side] ?? ANY }));
    compareStyles(styles, field);
    compareParameters(
      mapPair(parts, ({ headers = [] }) => headers),
      place,
      { describe: ({ name }) => say`the header ${name} of the part ${key}` },
    );
    compareOtherMembers(parts, JUDGED_OF_PART, field);
  }
}

/** A move to 3.2's `itemSchema` describes the same stream in another way, so then only the items are compared. */
function getComparedTypes(bodies: Pair<Body>, { comparison }: ComparisonPlace): Pair<Type> {
  // Generators describe a file's raw bytes as `byte` as well as `binary`.
  if (bodies.before.format === 'binary' && bodies.after.format === 'binary')
    return mapPair(bodies, ({ type }) =>
      type.kind === 'scalar' && type.format === 'byte' ? { ...type, format: 'binary' } : type,
    );
  const framing = bodies.before.streamed !== bodies.after.streamed && findFraming(bodies.after);
  const { before, after } = mapPair(
    bodies,
    (body, side) => framing && findItemType(body, framing, comparison.definitions[side]),
  );
  return before && after ? { before, after } : pluck(bodies, 'type');
}

function compareBody(pair: Pair<Body>, place: ComparisonPlace): void {
  const { format, mediaType, encoding } = pair.after;
  const isForm = format === 'form' || format === 'multipart';
  const jsonParts = encoding.flatMap(({ property, contentType }) =>
    contentType?.includes('json') ? property : [],
  );
  const isXml = /[/+]xml$/.test(getEssence(mediaType));
  const types = getComparedTypes(pair, place);
  compareDeclared(types, { ...place, text: isForm ? { jsonParts } : undefined, isXml });
  if (place.sender === 'client') compareDefaults(types, place, 'riskyToSend');
  if (isXml) compareXmlRoots(types, place);
  if (pair.before.streamed && pair.after.streamed)
    compareDeclared(
      mapPair(pair, ({ streamType }) => streamType ?? ANY),
      place,
    );
  compareEncodings(pair, place);
  const isSameStream = findFraming(pair.after) ? ['streamed'] : [];
  compareOtherMembers(
    pair,
    ['mediaType', 'format', 'type', 'streamType', 'encoding', ...isSameStream],
    place,
  );
}

/** The media types of one request or response. */
export function compareBodies(lists: Pair<Body[]>, place: ComparisonPlace): void {
  const { pairs, removed, added } = pairByKeys(lists, ({ mediaType }) => normalizeMediaType(mediaType));
  // Of several ranges, the most specific one applies.
  const findRange = (list: Body[], { mediaType }: Body): Body | undefined =>
    list
      .filter((it) => includesMediaType(it.mediaType, mediaType))
      .sort(
        (left, right) =>
          Number(includesMediaType(left.mediaType, right.mediaType)) -
          Number(includesMediaType(right.mediaType, left.mediaType)),
      )[0];
  const replacements = new Set<Body>();
  for (const before of removed) {
    const after = findRange(lists.after, before) ?? lists.after.find((it) => findRange([before], it));
    if (!after) {
      report(
        place,
        'incompatible',
        say`is no longer ${[place.sender === 'client' ? 'accepted' : 'sent']} as ${before.mediaType}`,
      );
      continue;
    }
    const effect = judgeMediaTypes({ before: before.mediaType, after: after.mediaType }, place.sender);
    report(place, effect, say`has the media type ${after.mediaType}, not ${before.mediaType}`);
    pairs.push({ before, after });
    replacements.add(after);
  }
  for (const after of added.filter((body) => !replacements.has(body))) {
    // The old version's range stood for this media type, so that is what a client went by.
    const before = findRange(lists.before, after);
    const isComparable = before?.format === after.format;
    // With no bodies, the receiver of a callback answered with none, and one may be expected now.
    const mayAskMore = before ? !isComparable && after.format !== 'binary' : lists.before.length === 0;
    report(place, mayAskMore ? 'riskyToSend' : 'harmless', say`can now be ${after.mediaType}`);
    if (isComparable) pairs.push({ before, after });
  }
  for (const pair of pairs) compareBody(pair, place);
}
