import type { Body } from '../model/api';
import { report, type Place } from './comparison';
import { mapPair, pairByKeys, type Pair } from './pairs';
import { say } from './phrase';
import { compareDeclared } from './schemas/values';

const getEssence = ({ mediaType }: Body): string => mediaType.split(';')[0]!.trim().toLowerCase();

/** Whether a media type, which may be a range such as `application/*+json`, includes another. */
function includes(range: Body, body: Body): boolean {
  const [start = '', ...rest] = getEssence(range).replace('*/*', '*').split('*');
  const essence = getEssence(body);
  return rest.length > 0 ? essence.startsWith(start) && essence.endsWith(rest.at(-1)!) : essence === start;
}

function compareBody(pair: Pair<Body>, place: Place): void {
  compareDeclared(
    mapPair(pair, ({ type }) => type),
    { ...place, isText: pair.after.format === 'form' || pair.after.format === 'multipart' },
  );
  for (const { before, after } of pairByKeys(
    mapPair(pair, ({ encoding }) => encoding),
    ({ property, position }) => `${position ?? property}`,
  ).pairs) {
    const [old, now] = [before, after].map((it) =>
      [it.contentType, it.style, it.explode].filter((part) => part !== undefined).join(', '),
    );
    if (old !== now) report(place, 'uncertain', say`encodes ${after.property} as ${now!}, not ${old!}`);
  }
}

/** The media types of one request or response. */
export function compareBodies(lists: Pair<Body[]>, place: Place): void {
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
