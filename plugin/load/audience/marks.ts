/** A mark is an extension that says who may see a part of a spec: `x-internal`, `x-permission` and `x-roles`. */
import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import type { AudienceOptions } from '../../options';
import { isCollection, removeWhere, toList } from '../tree/collections';
import { readFlag } from '../narrow/node';

/** Whether an object's own extensions keep it from the audience. */
export type IsMarked = (object: JsonObject) => boolean;

export const MARKS = ['x-internal', 'x-roles', 'x-permission'];

/** The filter's own mark, which hides a part from every audience. */
const HIDDEN = 'x-hidden-by-filter';

export function hide(value: Json): JsonObject {
  return Object.assign(isJsonObject(value) ? value : {}, { [HIDDEN]: true });
}

/** A grant is a role or a permission. */
const seesEveryGrant = (audience: AudienceOptions | undefined): boolean =>
  !audience || (audience.internal === true && !audience.permissions && !audience.roles);

function listGrants(object: JsonObject, key: string): string[] {
  return toList(getMember(object, key)).map(formatText).filter(Boolean);
}

export function createMarkTest(audience: AudienceOptions | undefined): IsMarked {
  const { internal = false, permissions, roles } = audience ?? {};
  return (object) => {
    if (HIDDEN in object) return true;
    // Any value but a clear false hides the part, so that a typo does not publish it.
    const isInternal =
      (object['x-internal'] ?? null) !== null && readFlag({ value: object }, 'x-internal') !== false;
    if (isInternal && !internal) return true;
    if (seesEveryGrant(audience)) return false;
    const wantedPermissions = listGrants(object, 'x-permission');
    const wantedRoles = listGrants(object, 'x-roles');
    return (
      wantedPermissions.length + wantedRoles.length > 0 &&
      !wantedPermissions.some((name) => permissions?.includes(name)) &&
      !wantedRoles.some((name) => roles?.includes(name))
    );
  };
}

export function isDocumentMarked(root: JsonObject, isMarked: IsMarked): boolean {
  return [root, root.info].filter(isJsonObject).some(isMarked);
}

/** For a file of unknown layout, where any object may be a part of some spec. */
export function containsMark(value: Json | undefined, isMarked: IsMarked): boolean {
  if (isJsonObject(value) && isMarked(value)) return true;
  return isCollection(value) && Object.values(value).some((it) => containsMark(it, isMarked));
}

/** Removes the roles and permissions that this audience lacks, which would tell it about other audiences. */
export function removeOtherGrants(value: Json, audience: AudienceOptions | undefined): void {
  if (seesEveryGrant(audience) || typeof value !== 'object' || value === null) return;
  for (const member of Object.values(value)) removeOtherGrants(member, audience);
  if (Array.isArray(value)) return;
  for (const [key, held = []] of [
    ['x-permission', audience?.permissions],
    ['x-roles', audience?.roles],
  ] as const) {
    // An object here is the schema of a header or a property that has this name.
    if (value[key] === undefined || isJsonObject(value[key])) continue;
    removeWhere(value[key], (_grant, name) => !held.includes(name));
    if (!listGrants(value, key).some((name) => held.includes(name))) delete value[key];
  }
}
