/** Offers a `generics.define` entry for each family of flat types that may be a generic. */
import type { Schema } from '../load/document';
import { splitWords, toLetters, toPascalCase } from '../words';
import { bindProperty, isCopyOf } from './arguments';
import { type Catalog, getFieldsSignature, isInlineStructure, unwrap } from './catalog';
import { pickClaims } from './claims';
import { groupBy } from '../group-by';
import { findDefined } from './define';
import { type Facts, looksLikeDomainClass, OBJECTIONS } from './evidence';
import { getShortName } from './names';
import type { Generics, Suggestion } from './types';
import { hasWrapperFields, isOnlyNamedLikeWrapper, isPayloadProperty, looksLikeWrapper } from './vocabulary';

/** A flat type whose name contains that of a type which it holds. */
interface FamilyMember {
  define: Suggestion['define'];
  /** The key of the type that it holds. */
  argument: string;
  otherFields: string;
  facts: Facts;
}

// Objections that depend on the rest of the spec are turned off, since the user decides on a suggestion.
const ASSUMED_FACTS = {
  hasSibling: true,
  hasOtherParent: false,
  isOrdinaryStart: false,
  isOrdinaryEnding: false,
  hasGeneratorSigns: false,
  hasOtherGeneric: false,
};

/** The words of a name without those of the argument, which may be in the plural. */
function removeArgument(words: string[], argument: string): string[] {
  const { length } = splitWords(argument);
  const forms = [toLetters(argument), `${toLetters(argument)}s`];
  const start = words.findIndex((_, index) =>
    forms.includes(toLetters(words.slice(index, index + length).join(''))),
  );
  return start < 0 ? [] : words.toSpliced(start, length);
}

/** The `$ref` that a field holds, or one to the schema that the name spells and the field copies. */
function findReference(node: Schema, words: string[], catalog: Catalog): Schema {
  if (!isInlineStructure(node)) return node;
  const parts = words.flatMap((_, start) =>
    words.slice(start).map((_, length) => words.slice(start, start + length + 1).join('')),
  );
  const copied = parts.find((part) => isCopyOf(part, node, catalog));
  return copied ? { pointer: node.pointer, ref: catalog.findKey(copied) } : node;
}

function listMembers(key: string, schema: Schema, catalog: Catalog): FamilyMember[] {
  const fields = catalog.listFields(schema);
  const words = splitWords(getShortName(key, schema));
  return [...fields].flatMap(([payload, field]) => {
    const { items } = unwrap(field);
    const node = findReference(unwrap(items ?? field), words, catalog);
    const target = catalog.findTarget(node);
    if (!target || node.ref === undefined) return [];
    const argumentText = getShortName(node.ref, target);
    const name = toPascalCase(removeArgument(words, argumentText).join(' '));
    if (!/^\p{L}/u.test(name)) return [];
    const bindings = [bindProperty(payload, { kind: 'schema', schema: node }, items ? '[]' : '')];
    return {
      define: { name, payload },
      argument: node.ref,
      otherFields: getFieldsSignature(fields, [payload], catalog),
      facts: { name, fields, bindings, argumentText, ...ASSUMED_FACTS },
    };
  });
}

/** Needs less evidence than `evidence.ts` does, since the user decides. */
function isWorthSuggesting(family: FamilyMember[]): boolean {
  const { define, facts } = family[0]!;
  // `UserList` is no action, though `ListUser` is.
  if (define.name !== 'List' && Object.values(OBJECTIONS).some((rule) => rule.holds(facts))) return false;
  const isWrapper = isPayloadProperty(define.payload) && looksLikeWrapper(define.name, facts.fields);
  const hasSiblings = new Set(family.map(({ argument }) => argument)).size > 1;
  return hasSiblings
    ? isWrapper || !family.some((member) => looksLikeDomainClass(member.facts))
    : isWrapper && isOnlyNamedLikeWrapper(define.name) && hasWrapperFields(facts.fields);
}

function listDefinitions(flat: [string, Schema][], catalog: Catalog): Suggestion['define'][] {
  const members = flat.flatMap(([key, schema]) => listMembers(key, schema, catalog));
  const describe = (name: string, { define, otherFields }: FamilyMember): string =>
    `${name} ${define.payload} ${otherFields}`;
  const known = new Set(members.map((member) => describe(member.define.name, member)));
  // Beside `UserReply`, `UserListReply` is a Reply of a list.
  for (const member of members) {
    const shorter = member.define.name.replace(/^List(?=\p{Lu})|(?<=.)List$/u, '');
    if (known.has(describe(shorter, member))) member.define.name = shorter;
  }
  const families = [...groupBy(members, (member) => describe(member.define.name, member)).values()];
  const definitions = families.filter(isWorthSuggesting).map(([first]) => first!.define);
  return [...new Map(definitions.map((define) => [`${define.name} ${define.payload}`, define])).values()];
}

/** Each suggestion lists what it covers when all are pasted. The largest comes first. */
export function suggestDefinitions(
  { instances, names }: Pick<Generics, 'instances' | 'names'>,
  isExcluded: (schema: Schema, name: string) => boolean,
  catalog: Catalog,
): Suggestion[] {
  const flat = [...catalog.document.schemas].filter(([, schema]) => !instances.has(schema));
  const flatNames = new Map(flat.map(([key, schema]) => [schema, names.get(key) ?? key]));
  const definitions = listDefinitions(flat, catalog);
  const defined = findDefined(definitions, (schema) => instances.get(schema)?.generic.name, catalog);
  const claims = pickClaims(
    defined.claims.filter(({ schema, name }) => !isExcluded(schema, name)),
    instances.keys(),
  );

  return definitions
    .flatMap((define) => {
      const covered = claims.filter(
        ({ name, bindings }) => name === define.name && bindings[0]?.properties.includes(define.payload),
      );
      // The option outranks inference, so `Paged` must not take `PagedListUser` from `PagedList`.
      const renames = covered.some(
        ({ schema }) => (instances.get(schema)?.generic.name ?? define.name) !== define.name,
      );
      const schemas = covered.flatMap(({ schema }) => flatNames.get(schema) ?? []).sort();
      return renames || schemas.length === 0 ? [] : { define, schemas };
    })
    .sort((a, b) => b.schemas.length - a.schemas.length || a.define.name.localeCompare(b.define.name));
}
