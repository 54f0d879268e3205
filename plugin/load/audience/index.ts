import { getMember, type Json, type JsonObject } from '../../json';
import type { AudienceOptions } from '../../options';
import type { BundledSpec } from '../references/bundle';
import { listMembers, removeWhere } from '../tree/collections';
import { getItemShape, getMemberShape, getSchemaSection, walk, type MemberShape } from '../tree/grammar';
import { findKeys, getAt, splitPointer } from '../tree/pointer';
import { buildGraph, removeUnreached } from './components';
import { censorExamples } from './examples';
import { containsMark, createMarkTest, removeOtherGrants } from './marks';
import { listMentions, removeMentions } from './mentions';
import { findOrphanedCopies, censorWrappers, renameSchemas } from './names';
import { moveOverriddenParameters } from './parameters';
import { removeHiddenProperties } from './properties';
import { removeHiddenVariants } from './variants';
import { createVisibility, type Visibility } from './visibility';

const ROOT_KEYS =
  /^(info|servers|tags|paths|(x-)?webhooks|components|security|externalDocs|x-tagGroups|x-logo)$/;
const SWAGGER_KEYS = /^(schemes|consumes|produces|definitions|parameters|responses|securityDefinitions)$/;
/** The members that hold a user's value, in which `x-internal` or `$ref` is only data. */
const VALUE_KEY = /^((x-)?examples?|default|const|enum|value|dataValue|requestBody)$/;

/** From a list or map to the members to remove from it. */
type Removals = Map<Json, Set<Json>>;

/**
 * Lists what to remove without removing it, since one part may be hidden because of another that is about to be removed.
 * A mark also counts inside an extension and under a misspelt key, which the download would keep.
 */
function planRemovals(
  visibility: Visibility,
  value: Json,
  shape: MemberShape,
  plan: Removals = new Map(),
): Removals {
  if (typeof value !== 'object' || value === null) return plan;
  for (const [key, member] of Object.entries(value)) {
    const inner = Array.isArray(value) ? getItemShape(shape) : getMemberShape(shape, key);
    if (inner === 'data' && VALUE_KEY.test(key)) continue;
    if (typeof inner === 'string' && visibility.isHidden(member, inner))
      plan.set(value, (plan.get(value) ?? new Set()).add(member));
    else planRemovals(visibility, member, inner, plan);
  }
  return plan;
}

function removeHiddenParts(visibility: Visibility): void {
  const { root, isHidden } = visibility;
  walk(root, 'document', (object, kind) => {
    // The items after a hidden one keep their places in a tuple.
    if (kind === 'schema' && Array.isArray(object.prefixItems))
      object.prefixItems = object.prefixItems.map((item) => (isHidden(item, 'schema') ? {} : item));
  });
  for (const [owner, members] of planRemovals(visibility, root, 'document'))
    removeWhere(owner, (member) => members.has(member));
  walk(root, 'document', (object, kind) => {
    if (kind !== 'schema') return;
    removeWhere(
      object,
      (list, key) => /^(all|one|any)Of$/.test(key) && Array.isArray(list) && list.length === 0,
    );
  });
}

/** Sections outside the standard hold YAML anchors and the targets of references, which may be hidden ones. */
function removeUnknownSections(root: JsonObject): void {
  const isKnown = (key: string): boolean =>
    ROOT_KEYS.test(key) || (!('openapi' in root) && SWAGGER_KEYS.test(key));
  removeWhere(root, (member, key) => typeof member === 'object' && !isKnown(key));
  removeWhere(root.components, (_member, key) => getMemberShape('components', key) === 'data');
}

/** A schema under `$defs` is used through its copy among the components, so it is removed with that copy. */
function removeUnusedDefinitions({ root, copies }: BundledSpec): void {
  const schemas = getAt(root, getSchemaSection(root));
  for (const [name, { original = '' }] of copies) {
    const keys = splitPointer(original);
    if (getMember(schemas, name) === undefined && /^(\$defs|definitions)$/.test(keys.at(-2) ?? ''))
      removeWhere(getAt(root, keys.slice(0, -1)), (_schema, key) => key === keys.at(-1));
  }
}

/** Extensions refer to components too, as Springfox's `responseSchema` and `originalRef` do. */
function removeStaleReferences(root: JsonObject, formerNames: Set<string>): void {
  const schemas = getAt(root, getSchemaSection(root));
  const isStale = (value: Json | undefined, key: string): boolean =>
    typeof value === 'string' &&
    ((/^#\/(components|definitions|paths)\//.test(value) && !findKeys(root, value)) ||
      (/^(originalRef|defaultMapping|x-.*)$/.test(key) &&
        formerNames.has(value) &&
        !getMember(schemas, value)));
  function prune(value: Json, key: string): boolean {
    if (isStale(value, key) || isStale(getMember(value, '$ref'), '$ref')) return true;
    removeWhere(value, prune);
    return false;
  }
  walk(root, 'document', (object, kind) =>
    removeWhere(
      object,
      (member, key) =>
        key !== '$ref' && getMemberShape(kind, key) === 'data' && !VALUE_KEY.test(key) && prune(member, key),
    ),
  );
}

function removeHidden(bundle: BundledSpec, audience: AudienceOptions | undefined): boolean {
  const { root } = bundle;
  const isMarked = createMarkTest(audience);
  if (!containsMark(Object.values(root), isMarked)) return false;
  const visibility = createVisibility(root, isMarked);
  if (planRemovals(visibility, root, 'document').size === 0) return false;

  // Fills the cache of `isHidden` before anything is removed.
  walk(root, 'document', (object, kind) => visibility.isHidden(object, kind));
  const graph = buildGraph(root);
  const mentions = listMentions(root);
  const wrappers = censorWrappers(visibility, graph);
  const schemaNames = new Set(listMembers(getAt(root, getSchemaSection(root))).map(([name]) => name));

  censorExamples(visibility);
  moveOverriddenParameters(visibility);
  removeHiddenVariants(visibility);
  removeHiddenProperties(visibility);
  removeHiddenParts(visibility);
  removeUnknownSections(root);
  removeUnreached(root, graph);
  const orphans = findOrphanedCopies(bundle, isMarked);
  removeUnusedDefinitions(bundle);
  removeMentions(root, mentions, visibility.hiddenTags);
  // A link that was just removed may have been the last use of a component.
  removeUnreached(root, buildGraph(root));
  renameSchemas(root, new Map([...wrappers, ...orphans]));
  removeStaleReferences(root, schemaNames);
  return true;
}

/** Removes from the bundle, in place, what the audience may not see. Says whether any part was hidden. */
export function filterBundle(bundle: BundledSpec, audience: AudienceOptions | undefined): boolean {
  const isFiltered = removeHidden(bundle, audience);
  removeOtherGrants(bundle.root, audience);
  return isFiltered;
}
