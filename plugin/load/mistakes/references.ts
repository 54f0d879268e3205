/** The warnings for a `$ref` that is empty, is not text, leads nowhere, or leads to the wrong kind of object. */
import { isJsonObject, type Json, type JsonObject } from '../../json';
import { OBJECTS, type ObjectName } from '../members';
import { getSchemaSection, isSwagger } from '../tree/grammar';
import { formatReference } from '../tree/pointer';
import { getWantedName } from '../references';
import { quote, suggestSpelling, type Mistake } from './mistake';
import { describeJson } from './values';

const SPRINGDOC_REMEDY =
  'Define it, or correct the $ref. springdoc drops schemas that only a base class refers to: set springdoc.remove-broken-reference-definitions=false.';

/** YAML reads an unquoted `#/components/...` as a comment, which leaves `$ref: null`. */
export function checkEmptyReference(value: Json): Mistake | undefined {
  if (!isJsonObject(value) || value.$ref !== null) return undefined;
  // A serializer that writes `null` for every unset member leaves more than this one.
  if (Object.values(value).filter((member) => member === null).length > 1) return undefined;
  return {
    keys: ['$ref'],
    message: 'The $ref is empty.',
    remedy: 'In YAML, put its value in quotes, since "#" starts a comment.',
  };
}

/** For an object of the standard only, since a map such as `properties` may have an entry named `$ref`. */
export function checkReferenceType({ $ref = null }: JsonObject): Mistake | undefined {
  if ($ref === null || typeof $ref === 'string') return undefined;
  return {
    keys: ['$ref'],
    message: `The $ref should be text, but is ${describeJson($ref)}.`,
    remedy: 'Write a pointer, such as "#/components/schemas/Pet", or the path of a file.',
  };
}

/** The objects that hold a schema, each with where it belongs in them. */
const SCHEMA_LOCATIONS: Partial<Record<ObjectName, string>> = {
  parameter: '"schema", beside "name" and "in"',
  header: '"schema"',
  mediaType: '"schema"',
  requestBody: '"content", a media type and "schema"',
  response: '"content", a media type and "schema"',
};

/** A schema in place of a parameter, a body or a response is read as an empty one. */
export function checkReferenceTarget(object: JsonObject, name: ObjectName, root: Json): Mistake | undefined {
  const reference = String(object.$ref);
  const location = name === 'response' && isSwagger(root) ? '"schema"' : SCHEMA_LOCATIONS[name];
  if (!location || !reference.startsWith(`${formatReference(getSchemaSection(root))}/`)) return undefined;
  return {
    keys: ['$ref'],
    message: `The $ref ${quote(reference)} names a schema where ${OBJECTS[name].label} belongs.`,
    remedy: `Put it under ${location}.`,
  };
}

/** `defined` has the names of the spec's own schemas, which stand under the keys `section`. */
export function describeMissingSchema(
  reference: string,
  cause: { reason?: string; remedy?: string },
  defined: string[],
  section: string[],
): Pick<Mistake, 'message' | 'remedy'> {
  const name = getWantedName(reference);
  const intended = formatReference([...section, name]);
  // The address of another file may hold a credential, so only a pointer is quoted.
  const isLocal = reference.startsWith('#');
  if (isLocal && defined.includes(name)) {
    return {
      message: `The $ref "${reference}" leads nowhere. The schema "${name}" is used in its place.`,
      remedy: `Write "${intended}".`,
    };
  }
  if (isLocal && !/^#\/(definitions|components\/schemas)\//.test(reference)) {
    return {
      message: `The $ref "${reference}" leads nowhere.`,
      remedy: 'Correct it, or define what it names.',
    };
  }
  const spelling = isLocal ? suggestSpelling(name, defined) : undefined;
  return {
    message: `Schema "${name}" is referenced but ${cause.reason ?? 'not defined'}.`,
    remedy: cause.remedy ?? (spelling ? `${spelling} ${SPRINGDOC_REMEDY}` : SPRINGDOC_REMEDY),
  };
}
