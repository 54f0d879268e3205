/** What a version of an API hides is hidden in the older ones, so that neither their pages nor the changelog name it. */
import { formatText, getMember, type Json, type JsonObject } from '../../json';
import { ensureObject, listKeys, listMembers, removeWhere, setMember, toList } from '../tree/collections';
import { getMemberShape, getSchemaSection, walk } from '../tree/grammar';
import { followReferences, getAt, getTarget, splitPointer } from '../tree/pointer';
import { hide } from './marks';
import { listNames, listIncludedSchemas } from './parts';
import { removeEntry, walkTogether, type WrittenPart, type Entry } from './together';
import { removeValues } from './variants';
import { getTagName } from './visibility';

/** How the filter and the overlays changed a spec. */
export interface Hiding {
  /** The spec as it would be if its overlays removed nothing. */
  former: JsonObject[];
  /** The spec before the filter and after it. */
  before: JsonObject;
  after: JsonObject;
  /** As `<kind> <name>`. Any other component that is gone was only left unused. */
  hiddenComponents: Set<string>;
  hiddenTags: Set<string>;
}

const isComponent = ({ member, owner, object }: Entry): boolean =>
  owner !== object && (member === 'schema' || member === 'securityScheme');

const nameParameter = (root: JsonObject, parameter: Json): string =>
  formatText(getMember(followReferences(root, parameter).at(-1), 'name') ?? '');

const nameOperation = (method: string, operation: Json): string[] =>
  toList(getMember(operation, 'operationId')).map((id) => `${method.toLowerCase()} ${formatText(id)}`);

const listEnum = (schema: Json): string[] => toList(getMember(schema, 'enum')).map(formatText);

/** The fields, enum values, parameters, headers and operations that were hidden in a place that stays. */
function listHiddenNames(before: JsonObject, after: JsonObject): string[] {
  const names: string[] = [];
  walkTogether([before, before, after], (_definitions, lost) => {
    for (const { member, key, value, shape } of lost) {
      if (member === 'properties' || member === 'headers') names.push(key);
      if (member === 'enum') names.push(formatText(value));
      if (member === 'oneOf' || member === 'anyOf')
        names.push(...listKeys(getMember(value, 'properties')), ...listEnum(value));
      if (member === 'parameters') names.push(nameParameter(before, value));
      if (shape === 'operation') names.push(...nameOperation(key, value));
      for (const pathItem of shape === 'pathItem' ? followReferences(before, value) : [])
        names.push(...listMembers(pathItem).flatMap((it) => nameOperation(...it)));
    }
  });
  return names;
}

/** Where the newer version has no counterpart to go by, a part is hidden if its name or its tag is. */
function removeByName(root: JsonObject, matched: Set<Json>, names: Set<string>, tags: Set<string>): void {
  const isHiddenTag = (tag: Json): boolean => tags.has(getTagName(tag));
  const isHiddenOperation = (operation: Json, method: string): boolean =>
    getMemberShape('pathItem', method) === 'operation' &&
    !matched.has(operation) &&
    (nameOperation(method, operation).some((name) => names.has(name)) ||
      toList(getMember(operation, 'tags')).some(isHiddenTag));
  walk(root, 'document', (object, kind) => {
    if (kind === 'pathItem') removeWhere(object, isHiddenOperation);
    if (kind === 'operation') removeWhere(object.tags, isHiddenTag);
    if (kind === 'pathItem' || kind === 'operation')
      removeWhere(object.parameters, (it) => !matched.has(it) && names.has(nameParameter(root, it)));
    if (matched.has(object)) return;
    if (kind === 'schema') {
      removeWhere(object.properties, (_property, name) => names.has(name));
      const hiddenValues = listEnum(object).filter((value) => names.has(value));
      removeValues(object, hiddenValues);
    }
    if (kind === 'response') removeWhere(object.headers, (_header, name) => names.has(name));
  });
}

const listAllOf = (objects: JsonObject[]): Json[] => objects.flatMap(({ allOf }) => toList(allOf));

/** A part of an `allOf` that has only hidden fields goes whole, if the newer version has lost a part. */
function removeParts(root: JsonObject, [own, earlier, later]: WrittenPart[], lost: Entry[]): void {
  if (listAllOf(later!.objects).length >= listAllOf(earlier!.objects).length) return;
  const names = new Set(lost.flatMap(({ member, key }) => (member === 'properties' ? key : [])));
  for (const object of own!.objects.filter(({ allOf }) => allOf)) {
    removeWhere(object.allOf, (part) => {
      const declared = listNames(listIncludedSchemas(root, [part], ['allOf']));
      return declared.length > 0 && declared.every((name) => names.has(name));
    });
    if (toList(object.allOf).length === 0) delete object.allOf;
  }
}

function listInherited(root: JsonObject, { objects }: WrittenPart): Set<JsonObject> {
  const parents = listAllOf(objects).map((part) => getTarget(root, part));
  return new Set(listIncludedSchemas(root, parents, ['allOf']));
}

/**
 * Removes what is lost from one schema. A field that the newer version hides in a child may stay in the parent, for its
 * other children. So the result hides it here, if the parent still has it after its own comparison.
 */
function removeFromSchema(roots: JsonObject[], definitions: WrittenPart[], lost: Entry[]): () => void {
  const [root, { objects }, newer] = [roots[0]!, definitions[0]!, definitions[1]!];
  const [inherited, newerInherited] = [listInherited(root, definitions[0]!), listInherited(roots[1]!, newer)];
  const restated = listNames(newer.objects.filter((it) => !newerInherited.has(it)));
  const isInherited = ({ member, object, key }: Entry): boolean =>
    member === 'properties' && inherited.has(object) && restated.includes(key);
  removeParts(root, definitions, lost);
  lost.filter((entry) => !isInherited(entry)).forEach(removeEntry);
  return () => {
    const schema = objects.find((it) => !inherited.has(it) && it.allOf);
    const declared = listNames(listIncludedSchemas(root, [schema], ['allOf']));
    for (const { key } of lost.filter(isInherited))
      if (schema && declared.includes(key)) setMember(ensureObject(schema, 'properties'), key, hide({}));
  };
}

const nameTarget = ({ $ref }: JsonObject): string => splitPointer(formatText($ref ?? '')).at(-1) ?? '';

/** The older version's references to a schema that an overlay replaced here, and that is published nowhere else. */
function listReplaced([own, former, overlaid]: WrittenPart[], { before, after }: Hiding): JsonObject[] {
  const has = (root: JsonObject, name: string): boolean =>
    getAt(root, [...getSchemaSection(root), name]) !== undefined;
  const [earlier, later] = [former!, overlaid!].map(({ objects }) => objects.map(nameTarget));
  const replaced = earlier!.filter(
    (name) => !later!.includes(name) && has(before, name) && !has(after, name),
  );
  return own!.objects.filter((object) => replaced.includes(nameTarget(object)));
}

/**
 * Removes the parts as an overlay would, and leaves the cleaning up to the caller. Returns the components that the
 * newer version lost because only hidden parts used them.
 */
export function removeHiddenInNewer(root: JsonObject, hiding: Hiding): string[] {
  const { former, before, after, hiddenComponents, hiddenTags } = hiding;
  const steps = [...former.map((it) => [it, before] as const), [before, after] as const];
  const stays = (entry: Entry): boolean => isComponent(entry) && !hiddenComponents.has(entry.identity);
  const unused: string[] = [];
  const matched = new Set<Json>();
  const matchAll = ({ value, shape }: Entry): void => walk(value, shape, (object) => matched.add(object));
  const removals: (() => void)[] = [];
  for (const [earlier, later] of steps) {
    walkTogether(
      [root, earlier, later],
      (definitions, lost) => {
        const [{ objects, shape }, newer] = definitions;
        if (shape !== 'schema' || newer.objects.some((it) => it.properties || it.enum))
          objects.forEach((object) => matched.add(object));
        unused.push(...lost.filter(stays).map(({ identity }) => identity));
        if (shape !== 'schema')
          removals.push(() => lost.filter((entry) => !stays(entry)).forEach(removeEntry));
        else if (lost.length > 0)
          removals.push(() => removals.push(removeFromSchema([root, earlier], definitions, lost)));
        if (shape === 'schema' && later === before)
          for (const object of listReplaced(definitions, hiding)) removals.push(() => delete object.$ref);
      },
      matchAll,
    );
  }
  // The loop also runs what the removals add to the list.
  for (const remove of removals) remove();
  removeByName(root, matched, new Set(steps.flatMap((step) => listHiddenNames(...step))), hiddenTags);
  return unused;
}
