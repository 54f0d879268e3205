import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import type { AudienceOptions } from '../../options';
import { claimName } from '../../words';
import type { Bundle } from '../bundle';
import { getItemShape, getMemberShape, getSchemaSection, walk, type Shape } from '../grammar';
import { listMembers, removeWhere, setMember } from '../collections';
import { formatReference, getAt, splitPointer } from '../pointer';
import { drawGraph, removeUnreached } from './components';
import { censorExamples } from './examples';
import { listMentions, removeMentions } from './mentions';
import { handDownParameters } from './parameters';
import { removeHiddenProperties } from './properties';
import { getMappedSchema, judgeVisibility, readMarks, type Visibility } from './visibility';

const ROOT_KEYS =
  /^(info|servers|tags|paths|(x-)?webhooks|components|security|externalDocs|x-tagGroups|x-logo)$/;
const SWAGGER_KEYS = /^(schemes|consumes|produces|definitions|parameters|responses|securityDefinitions)$/;

/** Lists what to remove without removing it, since a verdict may rest on a part that is about to go. */
function planRemovals(visibility: Visibility, value: Json, shape: Shape, plan: Map<Json, Set<Json>>): void {
  if (shape === 'data' || typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    const inner = Array.isArray(value) ? getItemShape(shape) : getMemberShape(shape, key);
    const isPart = typeof inner === 'string' && (inner !== 'data' || key.startsWith('x-'));
    if (isPart && visibility.isHidden(member, inner))
      plan.set(value, (plan.get(value) ?? new Set()).add(member));
    else planRemovals(visibility, member, inner, plan);
  }
}

function removeHiddenParts(visibility: Visibility): void {
  const plan = new Map<Json, Set<Json>>();
  planRemovals(visibility, visibility.root, 'document', plan);
  for (const [owner, members] of plan) removeWhere(owner, (member) => members.has(member));
  walk(visibility.root, 'document', (object, kind) => {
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

/** A schema that was copied out of a hidden part is named after that part. */
function renameCopies({ root, copies }: Bundle): void {
  const section = getSchemaSection(root);
  const schemas = getAt(root, section);
  if (!isJsonObject(schemas)) return;
  const taken = new Set(Object.keys(schemas));
  const renamed = [...copies]
    .filter(([name, origin]) => taken.has(name) && getAt(root, splitPointer(origin)) === undefined)
    .map(([name]) => ({
      name,
      schema: getMember(schemas, name) ?? {},
      newName: claimName(taken, 'Schema', ''),
    }));
  const references = new Map<Json | undefined, string>(
    renamed.map(({ schema, newName }) => [schema, formatReference([...section, newName])]),
  );

  function redirect(owner: Json | undefined, key: string): void {
    const reference = references.get(getMappedSchema(root, getMember(owner, key) ?? null));
    if (reference && isJsonObject(owner)) setMember(owner, key, reference);
  }
  walk(root, 'document', (object) => {
    const mapping = getMember(object.discriminator, 'mapping');
    for (const [value] of listMembers(mapping)) redirect(mapping, value);
    redirect(object, '$ref');
  });
  for (const { name, schema, newName } of renamed) {
    delete schemas[name];
    schemas[newName] = schema;
  }
}

/** Removes from the bundle, in place, what the audience may not see. Says whether there was any. */
export function filterBundle(bundle: Bundle, audience: AudienceOptions | undefined): boolean {
  const { root } = bundle;
  const isMarked = readMarks(audience);
  let hasMarks = false;
  walk(root, 'document', (object, kind) => (hasMarks ||= kind !== 'document' && isMarked(object)));
  if (!hasMarks) return false;

  const visibility = judgeVisibility(root, isMarked);
  const markedNames = new Set<string>();
  // This walk also settles every verdict while the tree is whole.
  walk(root, 'document', (object, kind) => {
    visibility.isHidden(object, kind);
    for (const [name, property] of listMembers(kind === 'schema' ? object.properties : undefined)) {
      if (visibility.isHidden(property, 'schema')) markedNames.add(name);
    }
  });
  const graph = drawGraph(root);
  const mentions = listMentions(root);

  censorExamples(visibility, markedNames);
  handDownParameters(visibility);
  removeHiddenProperties(visibility);
  removeHiddenParts(visibility);
  removeUnknownSections(root);
  removeUnreached(root, graph);
  removeMentions(root, mentions, visibility.hiddenTags);
  // A link that has just gone may have been the last use of a component.
  removeUnreached(root, drawGraph(root));
  renameCopies(bundle);
  return true;
}
