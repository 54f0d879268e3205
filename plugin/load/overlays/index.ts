import type { Diagnostic } from '../../diagnostics';
import { isJsonObject, type Json } from '../../json';
import { bundleSpec, type Bundle } from '../references/bundle';
import { removeWhere } from '../tree/collections';
import { getSchemaSection } from '../tree/grammar';
import { Refusal } from '../limits';
import { findKeys, getAt, joinPointer } from '../tree/pointer';
import { listSources, type ReadResults } from '../references';
import type { Source } from '../parse/source';
import { surveyTree } from '../parse/survey';
import { readActions, type Action } from './actions';
import { createDraft, enter, type Draft } from './draft';
import { listTargetedProperties, noteRemovedProperties, type RemovedProperty } from './removed-properties';

/** Says whether the action had anything to work on. */
function runAction(draft: Draft, action: Action, { locate }: Source, removed: RemovedProperty[]): boolean {
  const targets = action.target(draft.root);
  if (targets.length === 0) return false;
  const locateMember = enter(locate, ...action.keys, action.kind);

  if (action.kind === 'remove') {
    if (targets.some((keys) => keys.length === 0))
      throw new Refusal(locateMember([]), 'An overlay cannot remove the whole document.');
    for (const property of listTargetedProperties(draft.root, targets)) removed.push(property);
    draft.remove(targets);
  } else if (action.kind === 'update') draft.update(targets, action.value, locateMember);
  else if (action.kind === 'copy') {
    const [keys, ...others] = action.from(draft.root);
    if (!keys || others.length > 0)
      throw new Refusal(
        locateMember([]),
        `"copy" must select one node, and selects ${keys ? others.length + 1 : 'none'}.`,
      );
    // The value may hold its own target, so it is taken as it is now.
    draft.update(targets, structuredClone(getAt(draft.root, keys) ?? null), () => locateMember([]));
  }
  return true;
}

function warnOfIdleAction({ kind, path, keys }: Action, overlay: Source, spec: Source): Diagnostic {
  const cause =
    kind === 'none'
      ? { message: 'The action does nothing.', remedy: 'Give it "update", "copy" or "remove: true".' }
      : {
          message: `The target ${path} matches nothing in ${spec.file}.`,
          remedy: 'Correct it, or delete the action. A target does not follow a $ref to a component.',
        };
  return { ...overlay.locate([...keys, 'target']), severity: 'warning', ...cause };
}

/** The bundle took schemas in for the sake of references, some of which the overlay may have removed. */
function removeUnusedCopies(root: Json, copies: Bundle['copies']): void {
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
  removeWhere(schemas, (_schema, name) => unused.has(name));
}

/**
 * The spec as its overlays leave it. Given the files that it reaches, a spec in several files is bundled first, so
 * that a target finds what stands in any of them. Throws a `Refusal` at the line of an overlay's mistake.
 */
export function applyOverlays(spec: Source, overlays: Source[], readings: ReadResults = new Map()): Source {
  const fragments = listSources(readings).filter((source) => source !== spec);
  const bundle = fragments.length > 0 ? bundleSpec(spec, readings, { keepBroken: true }) : undefined;
  const draft = bundle
    ? createDraft(bundle.root, (keys) => bundle.locate(joinPointer(keys)))
    : createDraft(spec.root, spec.locate);
  const warnings = [
    ...[spec, ...fragments, ...overlays].flatMap((it) => it.warnings),
    ...(bundle?.warnings ?? []),
  ];
  let hasRemovals = fragments.some((fragment) => fragment.hasRemovals);
  const removed: RemovedProperty[] = [];

  for (const overlay of overlays) {
    for (const action of readActions(overlay)) {
      const isApplied = action.kind !== 'none' && runAction(draft, action, overlay, removed);
      if (!isApplied) warnings.push(warnOfIdleAction(action, overlay, spec));
      hasRemovals ||= isApplied && action.kind === 'remove';
    }
  }
  noteRemovedProperties(removed);
  const { root, locate } = draft;
  if (bundle) removeUnusedCopies(root, bundle.copies);
  return { ...spec, ...surveyTree(root, Infinity, locate), root, locate, warnings, hasRemovals };
}
