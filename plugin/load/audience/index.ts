import { isDeepStrictEqual } from 'node:util';
import { getMember, type Json, type JsonObject } from '../../json';
import type { AudienceOptions } from '../../options';
import type { JoinedSpec, FormerSpec } from '../references/join';
import { listKeys, removeWhere } from '../tree/collections';
import { getItemShape, getMemberShape, getSchemaSection, walk, type MemberShape } from '../tree/grammar';
import { findKeys, getAt, splitPointer } from '../tree/pointer';
import { buildGraph, listLostUses, nameComponents, removeUnreached } from './components';
import { hideCopiedValues, spreadMarks } from './enclosed';
import { censorExamples } from './examples';
import { containsMark, createMarkTest, removeOtherGrants, type IsMarked } from './marks';
import { listMentions, removeMentions } from './mentions';
import { findOrphanedCopies, censorWrappers, renameSchemas } from './names';
import { moveOverriddenParameters } from './parameters';
import { removeHiddenProperties } from './properties';
import { restoreAsHidden } from './removed';
import { removeUnknownSections } from './sections';
import { removeHiddenVariants } from './variants';
import { removeHiddenInNewer, type Hiding } from './versions';
import { createVisibility, type Visibility } from './visibility';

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
    if (inner === 'any' && VALUE_KEY.test(key)) continue;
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

/** A schema under `$defs` is used through its copy among the components, so it is removed with that copy. */
function removeUnusedDefinitions({ root, copies }: JoinedSpec): void {
  const schemas = getAt(root, getSchemaSection(root));
  for (const [name, original = ''] of copies) {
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
        key !== '$ref' && getMemberShape(kind, key) === 'any' && !VALUE_KEY.test(key) && prune(member, key),
    ),
  );
}

/** What else decides what is hidden in a spec. */
export interface History {
  /** The spec as it would be if its overlays removed nothing. */
  former: FormerSpec[];
  newer: Hiding[];
}

/** Removes what newer versions hide, and gives the spec as it was if there was any. */
function inheritHiding(root: JsonObject, newer: Hiding[], lostUses: string[]): FormerSpec[] {
  if (newer.length === 0) return [];
  const former = structuredClone(root);
  for (const hiding of newer) lostUses.push(...removeHiddenInNewer(root, hiding));
  return lostUses.length === 0 && isDeepStrictEqual(former, root)
    ? []
    : [{ root: former, copies: new Map() }];
}

type Hidden = Pick<Hiding, 'hiddenComponents' | 'hiddenTags'>;

function removeHidden(joined: JoinedSpec, isMarked: IsMarked, history: History): Hidden | undefined {
  const { root } = joined;
  const isAnyHidden = (): boolean =>
    planRemovals(createVisibility(root, isMarked), root, 'document').size > 0;
  const hasMarks = containsMark(root, isMarked);
  if (hasMarks) spreadMarks(root, isMarked);
  const hidesByMark = hideCopiedValues(joined, isMarked) || (hasMarks && isAnyHidden());
  const lostUses: string[] = [];
  const inherited = inheritHiding(root, history.newer, lostUses);
  const former = [...history.former, ...inherited];
  if (!hidesByMark && former.length === 0) return undefined;

  for (const spec of former) lostUses.push(...listLostUses(spec.root, root));
  for (const spec of former) restoreAsHidden(root, spec);
  const visibility = createVisibility(root, isMarked);
  // Fills the cache of `isHidden` before anything is removed.
  walk(root, 'document', (object, kind) => visibility.isHidden(object, kind));
  const formerRoots = former.map((spec) => spec.root);
  const graph = buildGraph(root);
  const components = [...nameComponents(root)];
  const lostNames = new Set(lostUses);
  const lost = components.filter(([, name]) => lostNames.has(name)).map(([component]) => component);
  const hidden = components.filter(([it]) => visibility.isHidden(it, graph.get(it)?.kind ?? 'any'));
  const mentions = [root, ...formerRoots].map(listMentions);
  const wrappers = censorWrappers(visibility, graph);
  const schemaNames = new Set(listKeys(getAt(root, getSchemaSection(root))));
  // What an overlay does not touch stays, as its standard says.
  const dropsUnused = hidesByMark || inherited.length > 0;

  censorExamples(visibility);
  moveOverriddenParameters(visibility);
  removeHiddenVariants(visibility);
  removeHiddenProperties(visibility);
  removeHiddenParts(visibility);
  removeUnreached(root, graph, lost, dropsUnused);
  const orphans = findOrphanedCopies(joined);
  removeUnusedDefinitions(joined);
  for (const before of mentions) removeMentions(root, before, visibility.hiddenTags);
  // A link that was just removed may have been the last use of a component.
  removeUnreached(root, graph, lost, dropsUnused);
  removeUnknownSections(root, dropsUnused ? undefined : formerRoots);
  renameSchemas(root, new Map([...wrappers, ...orphans]));
  removeStaleReferences(root, schemaNames);
  return { hiddenComponents: new Set(hidden.map(([, name]) => name)), hiddenTags: visibility.hiddenTags };
}

/** Removes from the joined spec, in place, what the audience may not see. Returns nothing if no part was hidden. */
export function filterSpec(
  joined: JoinedSpec,
  audience: AudienceOptions | undefined,
  history: History,
): Hidden | undefined {
  const hidden = removeHidden(joined, createMarkTest(audience), history);
  removeOtherGrants(joined.root, audience);
  return hidden;
}
