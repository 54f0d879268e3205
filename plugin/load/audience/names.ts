/** Renames the schemas that stay but are named after something hidden. */
import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { claimName, splitWords, toPascalCase } from '../../words';
import type { JoinedSpec } from '../references/join';
import { listMembers, removeWhere, setMember } from '../tree/collections';
import { getSchemaSection, walk } from '../tree/grammar';
import { formatReference, getAt, getTarget, splitPointer } from '../tree/pointer';
import { listReachable, type ReferenceGraph } from './components';
import { listIncludedSchemas } from './parts';
import { getMappedSchema, type Visibility } from './visibility';

/** From a schema's name to the one that it should have. */
type Renamings = Map<string, string>;

/** As in `com.acme.Secret`, whose wrapper is `ResultSecret`. */
const PACKAGE = /^([\w$]+\.)+(?=[A-Z])/;

/** With a space at each end, so that one name is found in another only as whole words. */
const spaceWords = (name: string): string => ` ${splitWords(name).join(' ')} `;

/**
 * Gives a function that takes the hidden payloads out of a wrapper's name or title: without `Secret`, both
 * `ResultSecret` and `Result«Secret»` are `Result`. It gives `undefined` where there is nothing to take out.
 */
function createPayloadEraser(
  { root, isHidden }: Visibility,
  graph: ReferenceGraph,
): (name: string, wrapper: Json) => string | undefined {
  const schemas = listMembers(getAt(root, getSchemaSection(root)));
  const names = new Map(schemas.map(([name, schema]) => [schema, spaceWords(name).toLowerCase()]));
  const payloads = schemas
    .filter(([, schema]) => isHidden(schema, 'schema'))
    .flatMap(([name, schema]) =>
      [name, formatText(getMember(schema, 'title') ?? '')].map((text) => ({
        schema,
        words: spaceWords(text.replace(PACKAGE, '')).toLowerCase(),
      })),
    )
    .filter(({ words }) => words.trim() !== '')
    .sort((left, right) => right.words.length - left.words.length);

  return (name, wrapper) => {
    const written = spaceWords(name);
    const lowerCase = written.toLowerCase();
    const named = payloads.filter(({ words }) => lowerCase.includes(words));
    if (named.length === 0) return undefined;
    const targets: Json[] = [];
    walk(wrapper, 'schema', (inner) => targets.push(getTarget(root, inner) ?? null));
    // In `Result<Page<Secret>>`, each schema on the way to the payload is named after it too.
    const wraps = (payload: Json, words: string): boolean =>
      listReachable(targets, (from) =>
        names.get(from)?.includes(words) ? (graph.get(from)?.uses ?? []) : [],
      ).has(payload);
    const rest = named
      .filter(({ schema, words }) => /[«<[]/.test(name) || wraps(schema, words))
      // The words hold only letters and digits, so they need no escaping.
      .reduce((text, { words }) => text.replace(new RegExp(`${words.trimEnd()}(?= )`, 'giu'), ''), written);
    return rest === written ? undefined : toPascalCase(rest);
  };
}

/**
 * A generator names a wrapper after its payload. This deletes the titles that name a hidden payload, and returns
 * new names for such wrappers. Call it before the removals.
 */
export function censorWrappers(visibility: Visibility, graph: ReferenceGraph): Renamings {
  const { root } = visibility;
  const erasePayloads = createPayloadEraser(visibility, graph);
  walk(root, 'document', (object, kind) => {
    if (
      kind === 'schema' &&
      typeof object.title === 'string' &&
      erasePayloads(object.title, object) !== undefined
    )
      delete object.title;
  });

  const renamings: Renamings = new Map();
  for (const [name, schema] of listMembers(getAt(root, getSchemaSection(root)))) {
    const rest = erasePayloads(name, schema);
    // A subclass's name is the value of its discriminator, which readers need.
    const isSubclass = (): boolean =>
      listIncludedSchemas(root, [schema], ['allOf']).some((it) => it !== schema && it.discriminator);
    if (rest !== undefined && !isSubclass()) renamings.set(name, rest || 'Schema');
  }
  return renamings;
}

/** A schema that was copied out of another is named after it, as `PetOwner` is. Call this after the removals. */
export function findOrphanedCopies({ root, copies }: JoinedSpec): Renamings {
  const orphans = [...copies].filter(
    ([, original]) => original !== undefined && getAt(root, splitPointer(original)) === undefined,
  );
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
