import type { Body, PartEncoding } from '../model/api';
import { getFields } from '../model/graph';
import { findItemType } from '../model/stream-items';
import type { Type } from '../model/types';
import { findFraming } from '../model/wire/transport';
import { descend, report, type ComparisonPlace } from './comparison';
import { mapPair, pairByKeys, type Pair } from './pairs';
import { compareStyles, describeStyle } from './parameters';
import { say } from './phrase';
import { compareDeclared } from './schemas/values';

const getEssence = ({ mediaType }: Body): string => mediaType.split(';')[0]!.trim().toLowerCase();

/** Whether a media type, which may be a range such as `application/*+json`, includes another. */
function includes(range: Body, body: Body): boolean {
  const [start = '', ...rest] = getEssence(range).replace('*/*', '*').split('*');
  const essence = getEssence(body);
  return rest.length > 0 ? essence.startsWith(start) && essence.endsWith(rest.at(-1)!) : essence === start;
}

/** A form writes a field as a query does, unless the field has a media type or a style of its own. */
function compareEncodings(bodies: Pair<Body>, place: ComparisonPlace): void {
  const getKey = ({ property, position }: PartEncoding): string => `${position ?? property}`;
  for (const key of new Set([...bodies.before.encoding, ...bodies.after.encoding].map(getKey))) {
    const parts = mapPair(bodies, ({ encoding }) => encoding.find((part) => getKey(part) === key));
    const field = descend(place, `.${key}`);
    const { before, after } = mapPair(parts, (part) => part?.contentType);
    if (before && after && before !== after)
      report(field, 'uncertain', say`is sent as ${after}, not ${before}`);
    if (before ?? after) continue;

    const styles = mapPair(parts, (part, side) => {
      const definitions = place.comparison.definitions[side];
      const type = getFields(bodies[side].type, definitions).find(({ name }) => name === key)?.type;
      const { style = 'form', explode = style === 'form' } = part ?? {};
      return type && describeStyle({ type, style, explode }, definitions);
    });
    compareStyles(styles, field);
  }
}

/** A move to 3.2's `itemSchema` describes the same stream in another way, so then only the items are compared. */
function getComparedTypes(bodies: Pair<Body>, { comparison }: ComparisonPlace): Pair<Type> {
  const framing = bodies.before.streamed !== bodies.after.streamed && findFraming(bodies.after);
  const { before, after } = mapPair(
    bodies,
    (body, side) => framing && findItemType(body, framing, comparison.definitions[side]),
  );
  return before && after ? { before, after } : mapPair(bodies, ({ type }) => type);
}

function compareBody(pair: Pair<Body>, place: ComparisonPlace): void {
  const { format } = pair.after;
  compareDeclared(getComparedTypes(pair, place), {
    ...place,
    isText: format === 'form' || format === 'multipart',
    isXml: /[/+]xml$/.test(getEssence(pair.after)),
  });
  compareEncodings(pair, place);
}

/** The media types of one request or response. */
export function compareBodies(lists: Pair<Body[]>, place: ComparisonPlace): void {
  const { pairs, removed, added } = pairByKeys(lists, ({ mediaType }) => mediaType, getEssence);
  const replacements = new Set<Body>();
  for (const before of removed) {
    const wider = lists.after.find((body) => includes(body, before));
    const after = wider ?? lists.after.find((body) => includes(before, body));
    if (!after) {
      report(
        place,
        'incompatible',
        say`is no longer ${[place.sender === 'client' ? 'accepted' : 'sent']} as ${before.mediaType}`,
      );
      continue;
    }
    // springdoc writes a range where a controller names no media type, so this seldom changes what is sent.
    const isSafe = Boolean(wider) === (place.sender === 'client') || getEssence(before) === getEssence(after);
    report(
      place,
      isSafe ? 'harmless' : 'uncertain',
      say`has the media type ${after.mediaType}, not ${before.mediaType}`,
    );
    pairs.push({ before, after });
    replacements.add(after);
  }
  for (const { mediaType } of added.filter((body) => !replacements.has(body))) {
    report(place, 'harmless', say`can now be ${mediaType}`);
  }
  for (const pair of pairs) compareBody(pair, place);
}
