/** Sections outside the standard hold YAML anchors and the targets of references, which may be hidden ones. */
import type { Json, JsonObject } from '../../json';
import { removeWhere } from '../tree/collections';
import { getMemberShape } from '../tree/grammar';

const ROOT_KEYS =
  /^(info|servers|tags|paths|(x-)?webhooks|components|security|externalDocs|x-tagGroups|x-logo|x-api-conventions)$/;
const SWAGGER_KEYS = /^(schemes|consumes|produces|definitions|parameters|responses|securityDefinitions)$/;

function listUnknownSections(root: JsonObject): Json[] {
  const isKnown = (key: string): boolean =>
    ROOT_KEYS.test(key) || (!('openapi' in root) && SWAGGER_KEYS.test(key));
  return [
    ...Object.entries(root).filter(([key, member]) => typeof member === 'object' && !isKnown(key)),
    ...Object.entries(root.components ?? {}).filter(([key]) => getMemberShape('components', key) === 'any'),
  ].map(([, section]) => section as Json);
}

/** Each key and string, outside the values that are skipped. */
function collectTexts(value: Json, skipped: Json[], texts = new Set<string>()): Set<string> {
  if (typeof value === 'string') texts.add(value);
  if (typeof value !== 'object' || value === null || skipped.includes(value)) return texts;
  for (const [key, member] of Object.entries(value))
    collectTexts(member, skipped, Array.isArray(value) ? texts : texts.add(key));
  return texts;
}

/** Removes them all, or only those that repeat something which was removed from one of the `former` trees. */
export function removeUnknownSections(root: JsonObject, former?: JsonObject[]): void {
  let sections = listUnknownSections(root);
  if (former && sections.length > 0) {
    const [kept, ...earlier] = [root, ...former].map((it) => collectTexts(it, listUnknownSections(it)));
    const isGone = (text: string): boolean => !kept!.has(text) && earlier.some((texts) => texts.has(text));
    sections = sections.filter((section) => [...collectTexts(section, [])].some(isGone));
  }
  for (const owner of [root, root.components])
    removeWhere(owner, (member) => typeof member === 'object' && sections.includes(member));
}
