/**
 * A property that an overlay removes is still named in `required`, in examples and in code samples. Those can be found
 * only once every `$ref` leads somewhere, so the overlay leaves a note on the schema, and the bundle is cleaned later.
 */
import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { censorExamples } from '../audience/examples';
import { listMentions, removeMentions } from '../audience/mentions';
import { removeHiddenProperties } from '../audience/properties';
import { createVisibility } from '../audience/visibility';
import { listMembers, removeWhere, toList } from '../tree/collections';
import { walk } from '../tree/grammar';
import { getAt } from '../tree/pointer';

const NOTE = 'x-properties-removed-by-overlay';

export interface RemovedProperty {
  schema: JsonObject;
  name: string;
}

/** The properties that these targets select. Call this before they are removed. */
export function listTargetedProperties(root: Json, targets: string[][]): RemovedProperty[] {
  return targets.flatMap((keys) => {
    const depth = keys.at(-2) === 'properties' ? -2 : -1;
    const schema = keys.at(depth) === 'properties' ? getAt(root, keys.slice(0, depth)) : undefined;
    if (!isJsonObject(schema)) return [];
    const names = depth === -2 ? keys.slice(-1) : listMembers(schema.properties).map(([name]) => name);
    return names.map((name) => ({ schema, name }));
  });
}

export function noteRemovedProperties(removed: RemovedProperty[]): void {
  for (const { schema, name } of removed) {
    // Removing a property and adding it again is how an overlay replaces one.
    if (getMember(schema.properties, name) === undefined) schema[NOTE] = [...toList(schema[NOTE]), name];
  }
}

/** An example may have a member called `properties` too, so a note can stand anywhere. */
function takeNotes(value: Json, notes = new Map<Json, string[]>()): Map<Json, string[]> {
  if (typeof value !== 'object' || value === null) return notes;
  if (isJsonObject(value) && NOTE in value) {
    notes.set(value, toList(value[NOTE]).map(formatText));
    delete value[NOTE];
  }
  for (const member of Object.values(value)) takeNotes(member, notes);
  return notes;
}

/**
 * Gives each noted schema its properties back as a hidden `allOf` part, for the audience filter to clean up after.
 * A name that a parent or a child still declares therefore stays.
 */
export function eraseRemovedProperties(root: JsonObject): void {
  const notes = takeNotes(root);
  const hiddenParts = new Map<JsonObject, Json>();
  walk(root, 'document', (schema, kind) => {
    const names = kind === 'schema' ? notes.get(schema) : undefined;
    if (names) hiddenParts.set(schema, { properties: Object.fromEntries(names.map((name) => [name, {}])) });
  });
  if (hiddenParts.size === 0) return;

  for (const [schema, part] of hiddenParts) {
    // A schema with nothing but hidden parts would be hidden itself.
    schema.properties ??= {};
    schema.allOf = [...toList(schema.allOf), part];
  }
  const hidden = new Set(hiddenParts.values());
  const visibility = createVisibility(root, (object) => hidden.has(object));
  const mentions = listMentions(root);
  censorExamples(visibility);
  removeHiddenProperties(visibility);
  for (const schema of hiddenParts.keys()) {
    removeWhere(schema.allOf, (part) => hidden.has(part));
    if (toList(schema.allOf).length === 0) delete schema.allOf;
  }
  removeMentions(root, mentions, new Set());
}
