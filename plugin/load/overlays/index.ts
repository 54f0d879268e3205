import type { Diagnostic } from '../../diagnostics';
import { isJsonObject, type Json } from '../../json';
import { joinFormerSpecs, joinSpec, type JoinedSpec } from '../references/join';
import { removeWhere } from '../tree/collections';
import { getSchemaSection } from '../tree/grammar';
import { Refusal } from '../limits';
import { findKeys, getAt, joinPointer } from '../tree/pointer';
import { listSources, type ReadResults } from '../references';
import type { SourceFile } from '../parse/source';
import { checkTreeLimits } from '../parse/tree-limits';
import { readActions, type Action } from './actions';
import { createEditableSpec, locateUnder, type EditableSpec } from './editable-spec';
import { findMissedPlace } from './misses';

const NO_MATCH_REMEDY = 'Correct it, or delete the action. A target does not follow a $ref to a component.';

/** Says whether the action had anything to work on. */
function runAction(
  editable: EditableSpec,
  action: Action,
  { locate }: SourceFile,
  spec: SourceFile,
): boolean {
  const targets = action.target(editable.root);
  const missed = findMissedPlace(action, targets, editable.root);
  if (missed) {
    const message = `${missed} matches nothing in ${spec.file}, so what it should hide may be published under another name.`;
    throw new Refusal(locate([...action.keys, 'target']), message, NO_MATCH_REMEDY);
  }
  if (targets.length === 0) return false;
  const locateMember = locateUnder(locate, ...action.keys, action.kind);

  if (action.kind === 'remove') {
    if (targets.some((keys) => keys.length === 0))
      throw new Refusal(locateMember([]), 'An overlay cannot remove the whole document.');
    editable.remove(targets);
  } else if (action.kind === 'update') editable.update(targets, action.value, locateMember);
  else if (action.kind === 'copy') {
    const [keys, ...others] = action.from(editable.root);
    if (!keys || others.length > 0)
      throw new Refusal(
        locateMember([]),
        `"copy" must select one node, and selects ${keys ? others.length + 1 : 'none'}.`,
      );
    // The copied value may contain the target, so it is cloned before the update.
    editable.update(targets, structuredClone(getAt(editable.root, keys) ?? null), () => locateMember([]));
  }
  return true;
}

function warnOfActionWithoutEffect(
  { kind, path, keys }: Action,
  overlay: SourceFile,
  spec: SourceFile,
): Diagnostic {
  const cause =
    kind === 'none'
      ? { message: 'The action does nothing.', remedy: 'Give it "update", "copy" or "remove: true".' }
      : {
          message: `The target ${path} matches nothing in ${spec.file}.`,
          remedy: NO_MATCH_REMEDY,
        };
  return { ...overlay.locate([...keys, 'target']), severity: 'warning', ...cause };
}

/** `joinSpec` copied each referenced schema into the components. An overlay may have replaced its last reference. */
function findUnusedCopies(root: Json, copies: JoinedSpec['copies']): Set<string> {
  const section = getSchemaSection(root);
  const schemas = getAt(root, section);
  const unused = new Set(copies.keys());
  function visit(value: Json | undefined): void {
    if (typeof value === 'string' && value.startsWith('#/')) {
      const name = findKeys(root, value)?.[section.length];
      if (name !== undefined && unused.delete(name)) visit(getAt(schemas, [name]));
    } else if (Array.isArray(value)) value.forEach(visit);
    else if (isJsonObject(value))
      for (const [key, member] of Object.entries(value))
        if (value !== schemas || !copies.has(key)) visit(member);
  }
  visit(root);
  return unused;
}

/**
 * The spec as its overlays leave it. Given the files that it reaches, a spec in several files is joined first, so
 * that a target finds what stands in any of them. Throws a `Refusal` at the line of an overlay's mistake.
 */
export function applyOverlays(
  spec: SourceFile,
  overlays: SourceFile[],
  readResults: ReadResults = new Map(),
): SourceFile {
  const fragments = listSources(readResults).filter((source) => source !== spec);
  const joined = fragments.length > 0 ? joinSpec(spec, readResults, { keepBroken: true }) : undefined;
  const editable = joined
    ? createEditableSpec(joined.root, (keys) => joined.locate(joinPointer(keys)))
    : createEditableSpec(spec.root, spec.locate);
  const warnings = [
    ...[spec, ...fragments, ...overlays].flatMap((it) => it.warnings),
    ...(joined?.warnings ?? []),
  ];
  const tracked = (joined?.copiedValues ?? []).map((copiedValue) => ({
    copiedValue,
    places: [copiedValue.keys, ...copiedValue.enclosures].map((keys) => keys && editable.track(keys)),
  }));
  let hasRemovals = false;

  for (const overlay of overlays) {
    for (const action of readActions(overlay)) {
      const isApplied = action.kind !== 'none' && runAction(editable, action, overlay, spec);
      if (!isApplied) warnings.push(warnOfActionWithoutEffect(action, overlay, spec));
      hasRemovals ||= isApplied && action.kind === 'remove';
    }
  }
  const { root, locate } = editable;
  const copiedValues = tracked.flatMap(({ copiedValue, places }) => {
    const [keys, ...enclosures] = places.map((getKeys) => getKeys?.());
    return keys ? { ...copiedValue, keys, enclosures } : [];
  });
  const restored = hasRemovals ? editable.restore() : undefined;
  const unused = joined && findUnusedCopies(restored ?? root, joined.copies);
  for (const tree of [root, restored])
    removeWhere(getAt(tree, getSchemaSection(root)), (_schema, name) => unused?.has(name) === true);

  const toSource = (tree: Json): SourceFile => ({
    ...spec,
    root: tree,
    size: checkTreeLimits(tree, Infinity, locate),
  });
  const former = joined && joinFormerSpecs(spec, readResults);
  return {
    ...toSource(root),
    locate,
    warnings,
    copiedValues,
    former,
    restored: restored ? toSource(restored) : undefined,
  };
}
