/** Takes the values of hidden properties out of the examples and defaults that stay. */
import { formatJson, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { walk, type Kind } from '../grammar';
import { parseJsonFile } from '../json-text';
import { listMembers, removeWhere, setMember, toList } from '../collections';
import { ALTERNATIVES, findHiddenNames, listHiddenVariants, listParts } from './properties';
import { getTarget, type Visibility } from './visibility';

type Schemas = (Json | undefined)[];

const KEYWORDS = ['allOf', ...ALTERNATIVES];
const VALUE_KEYS = ['value', 'dataValue', 'serializedValue'];
const OWNERS: Kind[] = ['schema', 'mediaType', 'parameter', 'response'];

export function censorExamples(visibility: Visibility, markedNames: Set<string>): void {
  const { root, isHidden } = visibility;

  /** Annotations give examples as text, in JSON, XML or a form's encoding. Only JSON can be mended. */
  function censorText(text: string, schemas: Schemas, parts: JsonObject[]): Json | undefined {
    const parsed = /^\s*[{[]/.test(text) ? parseJsonFile(text, 'example') : undefined;
    if (parsed !== undefined) {
      const before = formatJson(parsed);
      const censored = censor(parsed, schemas);
      if (censored === undefined) return undefined;
      return formatJson(censored) === before ? text : formatJson(censored);
    }
    const isStructured = parts.some((part) => part.properties || part.items) || /^\s*[{[<]/.test(text);
    if (!isStructured) return text;
    const names = [...markedNames, ...findHiddenNames(visibility, schemas, KEYWORDS)];
    return names.some((name) => text.includes(name)) ? undefined : text;
  }

  function isHiddenVariant(value: JsonObject, part: JsonObject): boolean {
    const property = getMember(part.discriminator, 'propertyName');
    const selected = typeof property === 'string' ? getMember(value, property) : undefined;
    return typeof selected === 'string' && listHiddenVariants(visibility, part).includes(selected);
  }

  /** `undefined` when nothing of the value may be shown. */
  function censor(value: Json, schemas: Schemas): Json | undefined {
    if (typeof value !== 'string' && (typeof value !== 'object' || value === null)) return value;
    const parts = listParts(root, schemas, KEYWORDS);
    if (typeof value === 'string') return censorText(value, schemas, parts);
    if (Array.isArray(value)) {
      const items = parts.flatMap((part) => [...toList(part.items), ...toList(part.prefixItems)]);
      return value.map((item) => censor(item, items)).filter((item) => item !== undefined);
    }
    if (parts.some((part) => isHiddenVariant(value, part))) return undefined;

    const hidden = findHiddenNames(visibility, schemas, KEYWORDS);
    const others = parts.flatMap((part) => [
      part.additionalProperties,
      ...listMembers(part.patternProperties).map(([, schema]) => schema),
    ]);
    for (const name of Object.keys(value)) {
      const declared = parts
        .map((part) => getMember(part.properties, name))
        .filter((schema) => schema !== undefined);
      // Where no schema says what a member is, as in an envelope's untyped payload, its name decides.
      if (hidden.has(name) || (declared.length === 0 && markedNames.has(name))) delete value[name];
      else censorMember(value, name, declared.length > 0 ? declared : others);
    }
    return value;
  }

  /** Whether the member is still there, or never was. */
  function censorMember(owner: JsonObject, key: string, schemas: Schemas): boolean {
    const value = getMember(owner, key);
    if (value === undefined) return true;
    const censored = censor(value, schemas);
    if (censored === undefined) delete owner[key];
    else setMember(owner, key, censored);
    return censored !== undefined;
  }

  function censorNamedExamples(examples: JsonObject, schemas: Schemas): void {
    removeWhere(examples, (written, name) => {
      const chain = new Set([written]);
      for (const example of chain) chain.add(getTarget(root, example) ?? example);
      const holders = [...chain].filter(isJsonObject);
      const isExampleObject = holders.some((holder) => [...VALUE_KEYS, '$ref'].some((key) => key in holder));
      if (!isExampleObject) return !censorMember(examples, name, schemas);
      return holders
        .flatMap((holder) => VALUE_KEYS.map((key) => censorMember(holder, key, schemas)))
        .includes(false);
    });
  }

  function censorOwner(owner: JsonObject, kind: Kind): void {
    const content = listMembers(owner.content).map(([, mediaType]) => getMember(mediaType, 'schema'));
    const schemas = kind === 'schema' ? [owner] : [owner.schema, owner.itemSchema, ...content];
    if (isHidden(owner.schema, 'schema')) delete owner.examples;
    for (const key of ['example', 'x-example', 'default', 'const']) censorMember(owner, key, schemas);
    for (const key of ['examples', 'x-examples', 'enum']) {
      const values = owner[key];
      if (isJsonObject(values)) censorNamedExamples(values, schemas);
      else if (Array.isArray(values))
        owner[key] = values.map((value) => censor(value, schemas)).filter((value) => value !== undefined);
    }
  }

  walk(root, 'document', (object, kind) => {
    if (OWNERS.includes(kind)) censorOwner(object, kind);
    if (kind === 'link') censorMember(object, 'requestBody', []);
  });
}
