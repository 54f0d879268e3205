/** The warning for a `$ref` to a schema that does not exist. */
import { formatReference } from '../tree/pointer';
import { getWantedName } from '../references';
import { suggestSpelling, type Mistake } from './mistake';

const SPRINGDOC_REMEDY =
  'Define it, or correct the $ref. springdoc drops schemas that only a base class refers to: set springdoc.remove-broken-reference-definitions=false.';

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
