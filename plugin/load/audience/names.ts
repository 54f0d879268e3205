/** Renames the schemas that stay but are named after something hidden. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { claimName, splitWords, toPascalCase } from '../../words';
import type { Bundle } from '../bundle';
import { listMembers, removeWhere, setMember } from '../collections';
import { getSchemaSection, walk } from '../grammar';
import { formatReference, getAt, splitPointer } from '../pointer';
import { listReachable, type Graph } from './components';
import type { IsMarked } from './marks';
import { listParts } from './parts';
import { getMappedSchema, type Visibility } from './visibility';

/** From a schema's name to the one that it should have. */
export type Renamings = Map<string, string>;

/** `ResultSecret`, `Result«Secret»` and `result_secret` without `Secret` are `Result`. `undefined` if it is not there. */
function removeName(name: string, hiddenName: string): string | undefined {
  const hidden = splitWords(hiddenName.replace(/^([\w$]+\.)+/, ''))
    .join(' ')
    .toLowerCase();
  const words = ` ${splitWords(name).join(' ')} `;
  const index = words.toLowerCase().indexOf(` ${hidden} `);
  if (!hidden || index < 0) return undefined;
  const rest = toPascalCase(words.slice(0, index) + words.slice(index + hidden.length + 1));
  return removeName(rest, hiddenName) ?? rest;
}

/** A generator names a wrapper after its payload. Call this before anything is removed. */
export function findWrappers({ root, isHidden }: Visibility, graph: Graph): Renamings {
  const schemas = listMembers(getAt(root, getSchemaSection(root)));
  const hidden = schemas.filter(([, schema]) => isHidden(schema, 'schema'));
  const renamings: Renamings = new Map();
  for (const [name, schema] of hidden.length > 0 ? schemas : []) {
    const suspects = hidden.filter(([hiddenName]) => removeName(name, hiddenName) !== undefined);
    // A subclass's name is the value of its discriminator, which readers need.
    if (
      suspects.length === 0 ||
      listParts(root, [schema], ['allOf']).some((it) => it !== schema && it.discriminator)
    )
      continue;
    const reached = listReachable([schema], (from) => graph.get(from)?.uses ?? []);
    const payloads = suspects.filter(([, payload]) => reached.has(payload) || /[«<[]/.test(name));
    const rest = payloads
      .toSorted(([left], [right]) => right.length - left.length)
      .reduce((text, [hiddenName]) => removeName(text, hiddenName) ?? text, name);
    if (rest !== name) renamings.set(name, rest || 'Schema');
  }
  return renamings;
}

/** A schema that was copied out of another is named after it, as `PetOwner` is. Call this after the removals. */
export function findOrphanedCopies({ root, copies }: Bundle, isMarked: IsMarked): Renamings {
  const orphans = [...copies].filter(([, { place, original }]) => {
    if (original !== undefined) return getAt(root, splitPointer(original)) === undefined;
    const ancestors = place.keys.map((_key, depth) => getAt(place.source.root, place.keys.slice(0, depth)));
    return ancestors.some((ancestor) => isJsonObject(ancestor) && isMarked(ancestor));
  });
  return new Map(orphans.map(([name]) => [name, 'Schema']));
}

export function renameSchemas(root: JsonObject, renamings: Renamings): void {
  const section = getSchemaSection(root);
  const schemas = getAt(root, section);
  if (!isJsonObject(schemas)) return;
  const taken = new Set(Object.keys(schemas));
  const renamed = [...renamings]
    .filter(([name]) => taken.has(name))
    .map(([name, wanted]) => ({
      name,
      schema: getMember(schemas, name) ?? {},
      newName: claimName(taken, wanted, ''),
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
    // Generators repeat the name in these.
    removeWhere(
      schema,
      (value, key) => /^(title|xml|\$id)$/.test(key) || (key.startsWith('x-') && typeof value === 'string'),
    );
    delete schemas[name];
    schemas[newName] = schema;
  }
}
