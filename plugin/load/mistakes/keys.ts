/** Checks the keys of one object against the table of members. */
import type { JsonObject } from '../../json';
import { capitalize } from '../../words';
import { findMember, isExtension, isObjectName, OBJECTS, type ObjectName } from '../members';
import { findLikelySpelling, quote, suggestSpelling, type MistakeText } from './mistake';

function findLikelyMember(name: ObjectName, key: string): string | undefined {
  if (findMember(name, key)) return key;
  const members = Object.entries(OBJECTS[name].members).filter(([, { origin }]) => origin !== 'generator');
  return findLikelySpelling(key, [...members.map(([member]) => member), '$ref']);
}

/** The one member whose object has such a key, for a key that is indented too little. */
function findOwnerBelow(name: ObjectName, key: string): string | undefined {
  const [owner, ...others] = Object.entries(OBJECTS[name].members).filter(
    ([, { holds, only }]) => !only && isObjectName(holds) && holds !== name && findMember(holds, key),
  );
  return others.length === 0 ? owner?.[0] : undefined;
}

export function describeUnknown(name: ObjectName, key: string): MistakeText {
  const message = `Unknown member ${quote(key)} in ${OBJECTS[name].label} is ignored.`;
  const likely = findLikelyMember(name, key);
  if (likely) return { message, remedy: `Did you mean ${quote(likely)}?` };
  const owner = findOwnerBelow(name, key);
  if (owner) return { message, remedy: `Did you mean to put it under ${quote(owner)}?` };
  return { message, remedy: 'Check its indentation. If it is an extension, start its name with "x-".' };
}

export function describeOtherVersion(name: ObjectName, key: string, version: string): MistakeText {
  const [theirs, ours] = version.startsWith('2') ? ['OpenAPI 3', 'Swagger'] : ['Swagger 2.0', 'OpenAPI'];
  const owner = name === 'response' ? 'content' : findOwnerBelow(name, key);
  return {
    message: `${quote(key)} in ${OBJECTS[name].label} belongs to ${theirs}, but this spec is ${ours} ${version}.`,
    remedy: owner ? `Move it under ${quote(owner)}.` : `Remove it, or write it as ${ours} ${version} does.`,
  };
}

export function checkStatus(key: string): MistakeText | undefined {
  if (/^([1-5](\d\d|XX)|default)$/i.test(key)) return undefined;
  return {
    message: `${quote(key)} in the responses is not an HTTP status.`,
    remedy: suggestSpelling(key, ['default']) ?? 'Use a code such as 200, a range such as 4XX, or "default".',
  };
}

/** An example's value that stands where its Example Object belongs is one mistake, not one for each key. */
export function checkBareExample(example: JsonObject): MistakeText | undefined {
  const keys = Object.keys(example);
  if (keys.every(isExtension) || keys.some((key) => findLikelyMember('example', key))) return undefined;
  return { message: 'A named example has no "value".', remedy: 'Put the example under "value".' };
}

/** A member that is misspelt has its own warning, so it does not count as missing. */
export function listMissing(object: JsonObject, name: ObjectName): MistakeText[] {
  const { members, label } = OBJECTS[name];
  return Object.keys(members)
    .filter((key) => members[key]?.essential && (object[key] ?? null) === null)
    .filter(
      (key) => !Object.keys(object).some((other) => other !== key && findLikelyMember(name, other) === key),
    )
    .map((key) => ({
      message: `${capitalize(label)} has no ${quote(key)}, so it is left out.`,
      remedy: `Add ${quote(key)}.`,
    }));
}
