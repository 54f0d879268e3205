/** Takes the values of hidden properties out of the examples and defaults that stay. */
import { formatJson, formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { testPattern } from '../../patterns';
import { walk, type ItemShape } from '../tree/grammar';
import { parseJsonFile } from '../parse/json';
import { listMembers, removeWhere, setMember, toList } from '../tree/collections';
import { followReferences } from '../tree/pointer';
import {
  ALTERNATIVES,
  findHiddenNames,
  listNames,
  listIncludedSchemas,
  splitParts,
  type SchemaList,
} from './parts';
import { listHiddenVariants, readDiscriminator } from './variants';
import type { Visibility } from './visibility';

const KEYWORDS = ['allOf', ...ALTERNATIVES];
const VALUE_KEYS = ['value', 'dataValue', 'serializedValue'];
const EXAMPLE_KEY = /^(summary|description|externalValue|value|dataValue|serializedValue|\$ref|x-.*)$/;
const KINDS_WITH_EXAMPLES: ItemShape[] = ['schema', 'mediaType', 'parameter', 'header', 'response'];
/** XML, JSON that does not parse, a table such as CSV, or a form's encoding. */
const STRUCTURED_TEXT = /^\s*[{[<]|\n|^\S+[,;\t|=]\S/;

/** The names of marked properties, and those that only hidden schemas declare. */
function listHiddenPropertyNames(visibility: Visibility): Set<string> {
  const [marked, shown, others] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const insideHidden = new Set<Json>();
  walk(visibility.root, 'document', (object, kind) => {
    if (!insideHidden.has(object) && visibility.isHidden(object, kind))
      walk(object, kind, (inner) => insideHidden.add(inner));
    for (const [name, property] of listMembers(kind === 'schema' ? object.properties : undefined))
      if (visibility.isHidden(property, 'schema')) marked.add(name);
      else if (insideHidden.has(object)) others.add(name);
      else shown.add(name);
  });
  return new Set([...marked, ...[...others].filter((name) => !shown.has(name))]);
}

/** `id` is in `<id>` and in `a,id`, but not in `valid`. */
function containsWord(text: string, word: string): boolean {
  const pieces = text.split(word);
  return pieces
    .slice(1)
    .some((after, index) => !/[a-z]$/i.test(pieces[index] ?? '') && !/^[a-z]/.test(after));
}

const listDeclarations = (parts: JsonObject[], name: string): Json[] =>
  parts.map((part) => getMember(part.properties, name)).filter((schema) => schema !== undefined);

/** The schemas that apply to a member which is not listed in `properties`. */
function listFallbacks(parts: JsonObject[], name: string): SchemaList {
  const patterns = parts.flatMap((part) => listMembers(part.patternProperties));
  // A pattern that cannot be run may match or not, so what either case hides is hidden.
  const matching = patterns.filter(([pattern]) => testPattern(pattern, name) !== false).map(([, it]) => it);
  return patterns.some(([pattern]) => testPattern(pattern, name))
    ? matching
    : [...matching, ...parts.flatMap((it) => [it.additionalProperties, it.unevaluatedProperties])];
}

export function censorExamples(visibility: Visibility): void {
  const { root, isHidden } = visibility;
  const hiddenAnywhere = listHiddenPropertyNames(visibility);

  /** An example may be text in JSON, XML, CSV or form encoding. JSON is edited, and other text is kept or dropped whole. */
  function censorText(text: string, schemas: SchemaList, parts: JsonObject[]): Json | undefined {
    const parsed = /^\s*[{[]/.test(text) ? parseJsonFile(text, 'example') : undefined;
    if (parsed !== undefined) {
      const before = formatJson(parsed);
      const censored = censor(parsed, schemas);
      if (censored === undefined) return undefined;
      return formatJson(censored) === before ? text : formatJson(censored);
    }
    if (!parts.some((part) => part.properties || part.items) && !STRUCTURED_TEXT.test(text)) return text;
    const names = [...hiddenAnywhere, ...findHiddenNames(visibility, schemas, KEYWORDS)];
    return names.some((name) => containsWord(text, name)) ? undefined : text;
  }

  /** Whether only hidden subschemas list the value in an `enum` or a `const`. */
  function isHiddenChoice(value: Json, shown: JsonObject[], hidden: JsonObject[]): boolean {
    const lists = (part: JsonObject): boolean => [...toList(part.enum), part.const].includes(value);
    return hidden.some(lists) && !shown.some(lists);
  }

  function showsHiddenVariant(value: JsonObject, shown: JsonObject[], hidden: JsonObject[]): boolean {
    const isSelected = (part: JsonObject): boolean => {
      const selected = getMember(value, readDiscriminator(part) ?? '');
      return selected !== undefined && listHiddenVariants(visibility, part).includes(formatText(selected));
    };
    if (shown.some(isSelected)) return true;
    if (hidden.length === 0) return false;
    // A hidden `allOf` part only adds members to a value that readers may otherwise see.
    const added = new Set(listNames(splitParts(visibility, shown, ['allOf']).hidden));
    const listFor = (parts: JsonObject[], name: string): JsonObject[] =>
      listIncludedSchemas(root, listDeclarations(parts, name), KEYWORDS);
    return Object.entries(value).some(([name, member]) => {
      const [inShown, inHidden] = [listFor(shown, name), listFor(hidden, name)];
      if (added.has(name) || inHidden.length === 0) return false;
      return inShown.length === 0 || isHiddenChoice(member, inShown, inHidden);
    });
  }

  function censorList(list: Json[], parts: JsonObject[]): Json[] | undefined {
    const tuples = parts.map((part) => part.prefixItems ?? part.items).filter(Array.isArray);
    const items = list.map((item, index) => {
      const placed = tuples.map((tuple): Json | undefined => tuple[index]).filter(isJsonObject);
      return censor(item, placed.length > 0 ? placed : parts.map((part) => part.items));
    });
    const kept = items.filter((item) => item !== undefined);
    return tuples.length > 0 && kept.length < list.length ? undefined : kept;
  }

  /** `undefined` when nothing of the value may be shown. */
  function censor(value: Json, schemas: SchemaList): Json | undefined {
    const { shown, hidden } = splitParts(visibility, schemas, KEYWORDS);
    if ((shown.length === 0 && hidden.length > 0) || isHiddenChoice(value, shown, hidden)) return undefined;
    if (typeof value === 'string') return censorText(value, schemas, shown);
    if (Array.isArray(value)) return censorList(value, [...shown, ...hidden]);
    if (!isJsonObject(value)) return value;
    if (showsHiddenVariant(value, shown, hidden)) return undefined;

    const hiddenNames = findHiddenNames(visibility, schemas, KEYWORDS);
    for (const name of Object.keys(value)) {
      const declared = listDeclarations(shown, name);
      // Where no schema says what a member is, as in an envelope's untyped payload, its name decides.
      if (hiddenNames.has(name) || (declared.length === 0 && hiddenAnywhere.has(name))) delete value[name];
      else censorMember(value, name, declared.length > 0 ? declared : listFallbacks(shown, name));
    }
    return value;
  }

  /** Returns false if the whole member had to be deleted. */
  function censorMember(owner: JsonObject, key: string, schemas: SchemaList): boolean {
    const value = getMember(owner, key);
    if (value === undefined) return true;
    const censored = censor(value, schemas);
    if (censored === undefined) delete owner[key];
    else setMember(owner, key, censored);
    return censored !== undefined;
  }

  /** Swagger 2.0 has bare values where OpenAPI 3 has Example Objects, and people mix the two up. */
  function censorNamedExamples(examples: JsonObject, schemas: SchemaList, areBare: boolean): void {
    removeWhere(examples, (written, name) => {
      const holders = followReferences(root, written).filter(isJsonObject);
      const keys = holders.flatMap(Object.keys);
      const mayBeObject = keys.some((key) => key === '$ref' || VALUE_KEYS.includes(key));
      const mayBeBare = areBare || !mayBeObject || keys.some((key) => !EXAMPLE_KEY.test(key));
      if (mayBeBare && !censorMember(examples, name, schemas)) return true;
      return holders
        .flatMap((holder) => VALUE_KEYS.map((key) => censorMember(holder, key, areBare ? [] : schemas)))
        .includes(false);
    });
  }

  function censorOwner(owner: JsonObject, kind: ItemShape): void {
    const content = listMembers(owner.content).map(([, mediaType]) => getMember(mediaType, 'schema'));
    const schemas = kind === 'schema' ? [owner] : [owner.schema, owner.itemSchema, ...content];
    if (isHidden(owner, kind)) return;
    if (isHidden(owner.schema, 'schema')) delete owner.examples;
    for (const key of ['example', 'x-example', 'default', 'const']) censorMember(owner, key, schemas);
    for (const key of ['examples', 'x-examples', 'enum']) {
      const values = owner[key];
      if (isJsonObject(values)) censorNamedExamples(values, schemas, kind === 'response');
      else if (Array.isArray(values))
        owner[key] = values.map((value) => censor(value, schemas)).filter((value) => value !== undefined);
    }
  }

  walk(root, 'document', (object, kind) => {
    if (KINDS_WITH_EXAMPLES.includes(kind)) censorOwner(object, kind);
    if (kind === 'link') censorMember(object, 'requestBody', []);
  });
}
