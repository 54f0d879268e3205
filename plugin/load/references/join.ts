import { memoize } from '../../cache';
import type { Diagnostic, Position } from '../../diagnostics';
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { claimName, toPascalCase } from '../../words';
import {
  getItemShape,
  getMemberShape,
  getSchemaSection,
  listSections,
  type MemberShape,
} from '../tree/grammar';
import { MAX_ADDED_VALUES, MAX_DEPTH, refuseDepth, refuseExpansion } from '../limits';
import { OBJECTS } from '../members';
import { describeMissingSchema } from '../mistakes/references';
import { ensureObject, setMember } from '../tree/collections';
import { appendPointer, findKeys, formatReference, getAt, joinPointer, splitPointer } from '../tree/pointer';
import { getWantedName, listSources, resolveReference, type SourcePlace, type ReadResults } from '.';
import { identify, listCopiedValues, type CopiedValue } from './copied-values';
import { isFileName } from './identifiers';
import type { ReadResult, SourceFile } from '../parse/source';

/** A spec and its fragments copied into one tree, in which each `$ref` names a component. */
export interface JoinedSpec {
  root: JsonObject;
  warnings: Diagnostic[];
  /** By name, each schema that was added to the components: the pointer of its original, if the joined spec has that. */
  copies: Map<string, string | undefined>;
  copiedValues: CopiedValue[];
  /** The pointers of members that stood beside a `$ref` which was replaced with its target. */
  siblings: Set<string>;
  locate: (pointer: string) => Position;
}

/** A spec with the parts that were removed from it. */
export type FormerSpec = Pick<JoinedSpec, 'root' | 'copies'>;

const STRUCTURAL_KEYS =
  /^(components|schemas?|definitions|\$defs|properties|paths|responses|content|(all|one|any)Of|\d|\w+\/.+|\*\/\*)$/;

/** `Pet/properties/owner` gives `PetOwner`. */
function nameSchema({ source, keys }: SourcePlace): string {
  const last = keys.at(-1);
  if (last === undefined) return getWantedName(source.file);
  if (keys.length === 1 || /^(schemas|definitions|\$defs)$/.test(keys.at(-2) ?? '')) return last;
  const words = keys.filter((key) => !STRUCTURAL_KEYS.test(key)).join(' ');
  return (
    toPascalCase(keys[0] === 'properties' ? `${getWantedName(source.file)} ${words}` : words) || 'Schema'
  );
}

const getChildPlace = ({ source, keys }: SourcePlace, key: string): SourcePlace => ({
  source,
  keys: [...keys, key],
});

/** Once references have repeated this many values, the rest are counted before they are copied. */
const UNCOUNTED_VALUES = 10_000;

/**
 * With `keepBroken`, a `$ref` that leads nowhere is left for a second pass to report, since an overlay may correct it.
 * `onlyCounts` copies each target once, which is enough to tell whether the spec passes the limit.
 */
export function joinSpec(
  main: SourceFile,
  readResults: ReadResults,
  { keepBroken = false, onlyCounts = false } = {},
): JoinedSpec {
  const schemaSection = getSchemaSection(main.root);
  const sections = new Set(listSections(main.root).map(({ keys }) => joinPointer(keys)));
  const sectionKinds = new Set<MemberShape>(
    Object.keys(OBJECTS.components.members).map((key) => getItemShape(getMemberShape('components', key))),
  );
  const origins = new Map<string, SourcePlace>();
  const copied: [pointer: string, place: SourcePlace][] = [];
  const warnings = new Map<string, Diagnostic>();
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const ownNames: string[] = [];
  const hoisted: [name: string, place: SourcePlace][] = [];
  const definitions = new Map<string, string>();
  const inlining = new Set<string>();
  const siblingPointers = new Set<string>();
  let depth = 0;
  let budget = [...new Set([main, ...listSources(readResults)])].reduce(
    (sum, it) => sum + it.size,
    MAX_ADDED_VALUES,
  );
  const costs = new Map<string, number>();
  let repeated = 0;
  const countAll = memoize(() => joinSpec(main, readResults, { keepBroken, onlyCounts: true }));

  function warn(reference: string, at: SourcePlace, message: string, remedy: string): void {
    const key = at.source.location + reference;
    if (warnings.has(key)) return;
    const position = at.source.locate([...at.keys, '$ref']);
    warnings.set(key, { ...position, severity: 'warning', message, remedy, pointer: joinPointer(at.keys) });
  }

  function isComponent({ source, keys }: SourcePlace): boolean {
    return source === main && sections.has(joinPointer(keys.slice(0, -1)));
  }

  /** The `$ref` to `keys`. The author's own text is kept if it already leads there. */
  function formatTarget(reference: string, keys: string[]): string {
    const written = reference.startsWith('#/') && findKeys(main.root, reference);
    return written && joinPointer(written) === joinPointer(keys) ? reference : formatReference(keys);
  }

  function referToSchema(reference: string, at: SourcePlace): string {
    const target = resolveReference(reference, at, readResults);
    const identity = target.kind === 'found' ? identify(target) : `missing ${getWantedName(reference)}`;
    let name = names.get(identity);
    if (name === undefined) {
      name = claimName(taken, target.kind === 'found' ? nameSchema(target) : getWantedName(reference), '');
      names.set(identity, name);
      if (target.kind === 'found') hoisted.push([name, target]);
    }
    if (target.kind === 'missing') {
      const { message, remedy } = describeMissingSchema(reference, target, ownNames, schemaSection);
      warn(reference, at, message, remedy);
    }
    return formatTarget(reference, [...schemaSection, name]);
  }

  /** Names the spec's own schemas first. One that is only a `$ref` to a file gives that file its name. */
  function nameComponents(): void {
    let section: SourcePlace = { source: main, keys: [] };
    for (const key of schemaSection) {
      section = getChildPlace(section, key);
      const reference = getMember(getAt(section.source.root, section.keys), '$ref');
      const target = typeof reference === 'string' && resolveReference(reference, section, readResults);
      if (target && target.kind === 'found') section = target;
    }
    const schemas = getAt(section.source.root, section.keys);
    const entries = Object.entries(isJsonObject(schemas) ? schemas : {});
    for (const [name] of entries) {
      taken.add(name);
      ownNames.push(name);
      names.set(identify(getChildPlace(section, name)), name);
      names.set(identify({ source: main, keys: [...schemaSection, name] }), name);
      names.set(`missing ${name}`, name);
    }
    for (const [name, schema] of entries) {
      const reference = getMember(schema, '$ref');
      if (typeof reference !== 'string') continue;
      const target = resolveReference(reference, getChildPlace(section, name), readResults);
      if (target.kind === 'found' && !names.has(identify(target))) names.set(identify(target), name);
    }
  }

  function inline(
    value: JsonObject,
    target: SourcePlace,
    shape: MemberShape,
    at: SourcePlace,
    pointer: string,
  ): Json {
    const { $ref, ...siblings } = value;
    const identity = identify(target);
    if (inlining.has(identity)) {
      const message = `The reference to "${getWantedName(String($ref))}" leads back to itself.`;
      warn(String($ref), at, message, 'Point it at a definition.');
      return {};
    }
    const [cost = 0, budgetBefore] = [costs.get(identity), budget];
    if (onlyCounts && cost > 0) {
      budget -= cost;
      return copy(null, shape, at, pointer);
    }
    if ((repeated += cost) > UNCOUNTED_VALUES) countAll();
    inlining.add(identity);
    origins.set(pointer, target);
    copied.push([pointer, target]);
    for (const key of Object.keys(siblings)) siblingPointers.add(appendPointer(pointer, key));
    const result = copy(getAt(target.source.root, target.keys) ?? null, shape, target, pointer);
    inlining.delete(identity);
    costs.set(identity, budgetBefore - budget);
    return isJsonObject(result) ? { ...result, ...copyMembers(siblings, shape, at, pointer) } : result;
  }

  function copyReference(
    value: JsonObject,
    reference: string,
    shape: MemberShape,
    at: SourcePlace,
    pointer: string,
  ): Json {
    const target = resolveReference(reference, at, readResults);
    if (target.kind === 'missing' && keepBroken) {
      const isPortable = at.source === main || !URL.canParse(reference, at.source.location);
      const $ref = isPortable ? reference : new URL(reference, at.source.location).href;
      return { ...copyMembers(value, shape, at, pointer), $ref };
    }
    if (shape === 'schema') {
      const name = target.kind === 'found' ? names.get(identify(target)) : undefined;
      const isOwnDefinition = name !== undefined && pointer === joinPointer([...schemaSection, name]);
      if (target.kind === 'found' && isOwnDefinition) return inline(value, target, shape, at, pointer);
      return { ...copyMembers(value, shape, at, pointer), $ref: referToSchema(reference, at) };
    }
    if (target.kind === 'missing') {
      const message = `"${getWantedName(reference)}" is referenced but ${target.reason ?? 'not defined'}.`;
      warn(reference, at, message, target.remedy ?? 'Define it, or correct the $ref.');
      return { ...copyMembers(value, shape, at, pointer), $ref: `#/${getWantedName(reference)}` };
    }
    if (!sectionKinds.has(shape) || !isComponent(target)) {
      return inline(value, target, shape, at, pointer);
    }
    return { ...copyMembers(value, shape, at, pointer), $ref: formatTarget(reference, target.keys) };
  }

  function joinMapping(schema: JsonObject, at: SourcePlace): void {
    const mapping = getAt(schema, ['discriminator', 'mapping']);
    if (!isJsonObject(mapping)) return;
    for (const [value, target] of Object.entries(mapping)) {
      if (typeof target !== 'string') continue;
      const isName = !target.includes('#') && !isFileName(target);
      const reference = isName ? formatReference([...schemaSection, target]) : target;
      const isOwn = isName && at.source === main;
      if (!(isName && taken.has(target))) {
        const from = { source: at.source, keys: [...at.keys, 'discriminator', 'mapping', value] };
        const joined = referToSchema(reference, from);
        if (!isOwn) setMember(mapping, value, joined);
      }
    }
  }

  function copyMembers(value: JsonObject, shape: MemberShape, at: SourcePlace, pointer: string): JsonObject {
    const result: JsonObject = {};
    for (const [key, member] of Object.entries(value)) {
      const isLeaf = typeof member !== 'object' || member === null;
      budget--;
      setMember(
        result,
        key,
        isLeaf
          ? member
          : copy(member, getMemberShape(shape, key), getChildPlace(at, key), appendPointer(pointer, key)),
      );
    }
    if (shape === 'schema') joinMapping(result, at);
    return result;
  }

  function copy(value: Json, shape: MemberShape, at: SourcePlace, pointer: string): Json {
    if (--budget < -main.size) throw refuseExpansion(at.source.locate(at.keys));
    if (typeof value !== 'object' || value === null) return value;
    if (++depth > MAX_DEPTH * 2) throw refuseDepth(at.source.locate(at.keys));
    if (/^(\$defs|definitions)$/.test(at.keys.at(-2) ?? '') && !definitions.has(identify(at)))
      definitions.set(identify(at), pointer);
    const reference = shape === 'any' || shape === 'document' ? undefined : getMember(value, '$ref');
    const result = Array.isArray(value)
      ? value.map((item, index) =>
          copy(item, getItemShape(shape), getChildPlace(at, String(index)), `${pointer}/${index}`),
        )
      : typeof reference === 'string'
        ? copyReference(value, reference, shape, at, pointer)
        : copyMembers(value, shape, at, pointer);
    depth--;
    return result;
  }

  function locate(pointer: string): Position {
    const keys = splitPointer(pointer);
    for (let length = keys.length; length > 0; length--) {
      const origin = origins.get(joinPointer(keys.slice(0, length)));
      if (origin) return origin.source.locate([...origin.keys, ...keys.slice(length)]);
    }
    return main.locate(keys);
  }

  nameComponents();
  const root = copy(main.root, 'document', { source: main, keys: [] }, '#') as JsonObject;
  const copies: JoinedSpec['copies'] = new Map();
  // Copying one schema may add others to the list.
  for (const [name, place] of hoisted) {
    const pointer = joinPointer([...schemaSection, name]);
    origins.set(pointer, place);
    copied.push([pointer, place]);
    const original = place.source === main ? joinPointer(place.keys) : definitions.get(identify(place));
    copies.set(name, original);
    const schema = copy(getAt(place.source.root, place.keys) ?? null, 'schema', place, pointer);
    setMember(schemaSection.reduce(ensureObject, root), name, schema);
  }
  const copiedValues = [...(main.copiedValues ?? []), ...listCopiedValues(main, copied)];
  return { root, warnings: [...warnings.values()], copies, copiedValues, siblings: siblingPointers, locate };
}

/** The spec as it would be if no overlay had removed anything. Empty if none has. */
export function joinFormerSpecs(main: SourceFile, readResults: ReadResults): FormerSpec[] {
  const restored = [...readResults].map(([location, it]): [string, ReadResult] => [
    location,
    it.kind === 'read' ? { ...it, source: it.source.restored ?? it.source } : it,
  ]);
  const hasRemovals = [main, ...listSources(readResults)].some((it) => it.restored);
  return [
    ...(hasRemovals ? [joinSpec(main.restored ?? main, new Map(restored))] : []),
    ...(main.former ?? []),
  ];
}
