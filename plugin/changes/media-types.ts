import { getEssence } from '../model/wire/transport';
import type { Effect, Sender } from './levels';
import { mapPair, type Pair } from './pairs';

/** Without those that say what is so anyway, or that the sender chooses. */
function readParameters(mediaType: string): Map<string, string> {
  const pairs = mediaType.toLowerCase().replace(/[\s"]/g, '').split(';').slice(1);
  const stated = pairs.filter((pair) => !/^(charset=utf-?8$|boundary=|$)/.test(pair)).sort();
  return new Map(stated.map((pair) => [pair.split('=')[0]!, pair]));
}

/** Equal for two spellings of one media type. */
export function normalizeMediaType(mediaType: string): string {
  return [getEssence(mediaType), ...readParameters(mediaType).values()].join(';');
}

/** Whether a media type, which may be a range such as `application/*+json` or lack a parameter, includes another. */
export function includesMediaType(range: string, mediaType: string): boolean {
  const [start = '', ...rest] = getEssence(range).replace('*/*', '*').split('*');
  const essence = getEssence(mediaType);
  const parameters = readParameters(mediaType);
  return (
    (rest.length > 0 ? essence.startsWith(start) && essence.endsWith(rest.at(-1)!) : essence === start) &&
    [...readParameters(range)].every(([name, pair]) => parameters.get(name) === pair)
  );
}

/**
 * For two media types of which one includes the other. springdoc writes a range where a controller names no media
 * type, so even the unsafe direction seldom changes what is sent.
 */
export function judgeMediaTypes(pair: Pair<string>, sender: Sender): Effect {
  const essences = mapPair(pair, getEssence);
  // A new or lost parameter is often a version, which the other side must then name.
  if (essences.before === essences.after) return 'uncertain';
  return includesMediaType(pair.after, pair.before) === (sender === 'client') ? 'harmless' : 'uncertain';
}
