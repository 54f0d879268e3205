import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { getMemberShape, getSchemaSection, type ItemShape } from '../tree/grammar';
import { listMembers, toList } from '../tree/collections';
import { getAt, getTarget } from '../tree/pointer';
import type { IsMarked } from './marks';

export interface Visibility {
  root: JsonObject;
  /** Whether the value is marked, or has no meaning without a marked part, as a list of a hidden type has none. */
  isHidden: (value: Json | undefined, kind: ItemShape) => boolean;
  hiddenTags: Set<string>;
}

const ANNOTATION = /^(x-.*|description|title|nullable|deprecated|readOnly|writeOnly)$/;
/** These extensions name a wrapper's payload. If the payload is hidden, so is the wrapper. */
const DECLARED_ARGUMENTS = ['x-api-wrapper-datatype', 'x-data-item'];

/** A discriminator's mapping holds references or bare names. */
export function getMappedSchema(root: Json, target: Json): Json | undefined {
  if (typeof target !== 'string') return undefined;
  return target.startsWith('#')
    ? getTarget(root, { $ref: target })
    : getAt(root, [...getSchemaSection(root), target]);
}

export function getTagName(tag: Json): string {
  return formatText(getMember(tag, 'name') ?? tag);
}

function findHiddenTags(root: JsonObject, isMarked: IsMarked): Set<string> {
  const listMarked = (key: string): Json[] => toList(root[key]).filter(isJsonObject).filter(isMarked);
  const grouped = listMarked('x-tagGroups').flatMap((group) => toList(getMember(group, 'tags')));
  return addNestedTags(root, [...listMarked('tags'), ...grouped].map(getTagName));
}

export function addNestedTags(root: JsonObject, names: string[]): Set<string> {
  const all = new Set(names);
  for (const name of all)
    for (const tag of toList(root.tags)) if (getMember(tag, 'parent') === name) all.add(getTagName(tag));
  return all;
}

export function listRawOperations(pathItem: JsonObject): Json[] {
  const named = Object.entries(pathItem).filter(([key]) => getMemberShape('pathItem', key) === 'operation');
  return [...named, ...listMembers(pathItem.additionalOperations)].map(([, operation]) => operation);
}

export function createVisibility(root: JsonObject, isMarked: IsMarked): Visibility {
  const hiddenTags = findHiddenTags(root, isMarked);
  const cache = new WeakMap<JsonObject, boolean>();
  const areAllHidden = (values: Json[], kind: ItemShape): boolean =>
    values.length > 0 && values.every((value) => isHidden(value, kind));
  const getValues = (map: Json | undefined): Json[] => listMembers(map).map(([, member]) => member);

  // OpenAPI 3.0 ignores the siblings of a `$ref`, so people write `allOf: [{ $ref }, { x-internal }]`.
  const isBareMark = (part: Json): boolean =>
    isJsonObject(part) && isMarked(part) && Object.keys(part).every((key) => ANNOTATION.test(key));

  function needsHiddenSchema(schema: JsonObject): boolean {
    if (isHidden(schema.items, 'schema') || toList(schema.allOf).some(isBareMark)) return true;
    if (DECLARED_ARGUMENTS.some((key) => isHidden(getMappedSchema(root, schema[key] ?? null), 'schema')))
      return true;
    if (schema.properties) return false;
    const constrainsValue = (part: Json): boolean =>
      getMember(part, 'type') !== 'null' &&
      listMembers(part).some(([key]) => !/^(description|title|nullable)$/.test(key));
    return (
      isHidden(schema.additionalProperties, 'schema') ||
      (!schema.additionalProperties && areAllHidden(getValues(schema.patternProperties), 'schema')) ||
      ['allOf', 'oneOf', 'anyOf'].some((key) =>
        areAllHidden(toList(schema[key]).filter(constrainsValue), 'schema'),
      )
    );
  }

  function dependsOnHidden(object: JsonObject, kind: ItemShape): boolean {
    switch (kind) {
      case 'schema':
        return needsHiddenSchema(object);
      case 'operation':
        return toList(object.tags).some((tag) => hiddenTags.has(getTagName(tag)));
      case 'pathItem':
        return areAllHidden(listRawOperations(object), 'operation');
      case 'callback':
        return areAllHidden(getValues(object), 'pathItem');
      case 'mediaType':
      case 'parameter':
      case 'header':
      case 'requestBody':
        return (
          [object.schema, object.itemSchema].some((schema) => isHidden(schema, 'schema')) ||
          areAllHidden(getValues(object.content), 'mediaType')
        );
      default:
        return false;
    }
  }

  function isHidden(value: Json | undefined, kind: ItemShape): boolean {
    if (!isJsonObject(value)) return false;
    const known = cache.get(value);
    if (known !== undefined) return known;
    // A cycle by itself hides nothing.
    cache.set(value, false);
    const hidden = isMarked(value) || isHidden(getTarget(root, value), kind) || dependsOnHidden(value, kind);
    cache.set(value, hidden);
    return hidden;
  }

  return { root, isHidden, hiddenTags };
}
