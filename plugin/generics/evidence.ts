/**
 * Decides whether a name that a person could also have written, such as `ResultUser`, is a generic's instance.
 * It is if no objection holds and one piece of evidence does.
 */
import { splitWords, toLetters } from '../words';
import { isReference } from './arguments';
import type { NameCandidate } from './candidates';
import { type Fields, isUntyped } from './catalog';
import { listHolders } from './claims';
import {
  EVERYDAY_WORD,
  hasPageVocabulary,
  hasStatusFields,
  hasWrapperFields,
  isNamedLikeWrapper,
  isOnlyNamedLikeWrapper,
  isPayloadProperty,
  isVagueProperty,
  isWrapperField,
  looksLikeEntity,
  MANY_ITEMS_WORD,
  NEVER_GENERIC,
  PAGE_TYPE_NAME,
  TUPLE,
} from './vocabulary';

/** A candidate, and what the rest of the spec says about it. */
export interface Facts extends Pick<NameCandidate, 'name' | 'bindings' | 'argumentText'> {
  fields: Fields;
  /** Whether the schema extends one with another name than the generic's. */
  hasOtherParent: boolean;
  /** Whether another schema has the same generic name and other fields, and holds a different type. */
  hasSibling: boolean;
  /** Whether the name is an ending that people give their own classes, as in `TariffResponse`. */
  isOrdinaryEnding: boolean;
  /** Whether the name is a start that people give their own classes, as in `PaginatedUserResponse`. */
  isOrdinaryStart: boolean;
  /** Whether the spec has the typical signs of the generator that spells names this way. */
  hasGeneratorSigns: boolean;
  /** Whether the spec has another generic in this spelling, which was accepted without this fact. */
  hasOtherGeneric: boolean;
}

export interface EvidenceRule {
  /** Completes a sentence about the schema, for `inspect`. */
  reason: string;
  holds: (facts: Facts) => boolean;
}

const holdsPayload = ({ bindings }: Facts): boolean =>
  bindings.every(({ properties }) => properties.some(isPayloadProperty));

const holdsNamedTypes = ({ bindings }: Facts): boolean =>
  bindings.every(({ argument }) => isReference(argument));

/** A wrapper's word in the name counts only if the rest agrees: `ReplyMessage { to, body }` is a message. */
function hasWrapperName(facts: Facts): boolean {
  const { name, fields, bindings, hasSibling, isOrdinaryEnding, hasGeneratorSigns } = facts;
  if (isOrdinaryEnding || !isNamedLikeWrapper(name, fields)) return false;
  const holders = listHolders(bindings);
  const others = [...fields.keys()].filter((field) => !holders.includes(field));
  if (others.some(isWrapperField)) return true;
  // A shop's `ReturnLabel { data }` has nothing else in common with a wrapper.
  if (EVERYDAY_WORD.test(name) && !hasSibling && !hasGeneratorSigns) return false;
  // A site's `PageHeader { content }` and `PageFooter { content }` hold one thing each.
  if (MANY_ITEMS_WORD.test(name) && bindings.every(({ path }) => path === '')) return false;
  return (
    others.length === 0 ||
    holders.some((holder) => /^(?:data|payload)$/i.test(holder)) ||
    (splitWords(name).length > 1 && isOnlyNamedLikeWrapper(name)) ||
    (hasSibling && !EVERYDAY_WORD.test(name))
  );
}

const hasWrapperNameAndFields = (facts: Facts): boolean =>
  hasWrapperName(facts) &&
  (hasStatusFields(facts.fields) ||
    (hasPageVocabulary(facts.fields) && facts.bindings.every(({ path }) => path === '[]')));

const isPage = ({ name, fields, bindings }: Facts): boolean =>
  PAGE_TYPE_NAME.test(name) && hasPageVocabulary(fields) && bindings.every(({ path }) => path === '[]');

/** Whether a holding property is `word`, or its plural. */
function isHolderNamed(word: string, { bindings }: Facts): boolean {
  const singular = toLetters(word);
  const forms = [singular, `${singular}s`, singular.replace(/y$/, 'ies')];
  return listHolders(bindings).some((holder) => forms.includes(toLetters(holder)));
}

/** A generic's author does not know the argument, so `MastWindStats { mast_id, stats }` is a class of its own. */
export function looksLikeDomainClass(facts: Facts): boolean {
  const { name, fields, argumentText } = facts;
  const firstWord = splitWords(name)[0] ?? '';
  return (
    looksLikeEntity(name, fields) ||
    [...fields.keys()].some((field) => toLetters(field) === toLetters(`${firstWord}id`)) ||
    [argumentText, ...splitWords(argumentText).slice(-1)].some((word) => isHolderNamed(word, facts))
  );
}

export const OBJECTIONS = {
  action: {
    reason: 'is named after an action, as CreateUser is',
    holds: ({ name }) => NEVER_GENERIC.test(name),
  },
  lowerCase: {
    reason: 'starts in lower case, as no class does',
    holds: ({ name }) => /^\p{Ll}/u.test(name),
  },
  subclass: {
    reason: 'extends another schema, in a spec with no sign of the generator',
    holds: ({ hasOtherParent, hasGeneratorSigns }) => hasOtherParent && !hasGeneratorSigns,
  },
  ordinaryStart: {
    reason: 'starts as PaginatedUserResponse does, in a spec with no sign of the generator',
    holds: ({ isOrdinaryStart, hasGeneratorSigns }) => isOrdinaryStart && !hasGeneratorSigns,
  },
  acronym: {
    reason: 'starts with an acronym, as DIDDocument does',
    holds: ({ name, fields }) => /^[\p{Lu}\p{N}_]+$/u.test(name) && name !== 'R' && !hasStatusFields(fields),
  },
  loneEntity: {
    reason: 'has an identity of its own, and no sibling',
    holds: ({ name, fields, hasSibling }) =>
      !hasSibling && looksLikeEntity(name, fields) && !TUPLE.test(name),
  },
  loneOrdinaryField: {
    reason: 'has a field named after its type, as OrderResult { result } does, and no sibling',
    holds: (facts) => !facts.hasSibling && isHolderNamed(facts.argumentText, facts) && !isPage(facts),
  },
  loneOrdinaryEnding: {
    reason: 'ends as TariffResponse does, and has no sibling',
    holds: ({ name, fields, argumentText, hasSibling, isOrdinaryEnding }) =>
      !hasSibling &&
      (isOrdinaryEnding || (isOnlyNamedLikeWrapper(argumentText) && !isNamedLikeWrapper(name, fields))),
  },
} satisfies Record<string, EvidenceRule>;

export const EVIDENCE = {
  tuple: {
    reason: 'is a pair that holds nothing else',
    holds: ({ name, bindings, fields }) =>
      TUPLE.test(name) && bindings.length > 1 && listHolders(bindings).length === fields.size,
  },
  wrapperWithPayload: {
    reason: 'looks like a wrapper, with a named type in a usual payload property',
    holds: (facts) =>
      holdsNamedTypes(facts) &&
      holdsPayload(facts) &&
      (hasWrapperName(facts) || (hasWrapperFields(facts.fields) && !looksLikeDomainClass(facts))),
  },
  wrapperWithVaguePayload: {
    reason: "has a wrapper's name and fields, with a named type in a property such as resultData",
    holds: (facts) =>
      holdsNamedTypes(facts) &&
      hasWrapperNameAndFields(facts) &&
      listHolders(facts.bindings).some(isVagueProperty),
  },
  wrapperOfScalar: {
    reason: "has only a wrapper's name and fields, with a scalar in a usual payload property",
    holds: (facts) =>
      hasWrapperNameAndFields(facts) &&
      isOnlyNamedLikeWrapper(facts.name) &&
      holdsPayload(facts) &&
      // People name a class `ResponseObject`, but hardly `ResponseLong`.
      !facts.bindings.some(({ argument }) => argument.kind === 'schema' && isUntyped(argument.schema)),
  },
  wrapperWithSibling: {
    reason: 'looks like a wrapper, and has a sibling that holds another type',
    holds: (facts) =>
      facts.hasSibling &&
      (hasWrapperName(facts) || (hasWrapperFields(facts.fields) && !looksLikeDomainClass(facts))),
  },
  nestingWithSibling: {
    reason: 'has a sibling, and passes its argument on to an instance, as a tree does to its children',
    holds: (facts) =>
      facts.hasSibling &&
      holdsNamedTypes(facts) &&
      facts.bindings.some(({ through }) => through.length > 0) &&
      !looksLikeDomainClass(facts),
  },
  generatorWithSibling: {
    reason: "has a sibling and a usual payload property, in a spec with that generator's habits",
    holds: (facts) =>
      facts.hasSibling &&
      facts.hasGeneratorSigns &&
      holdsPayload(facts) &&
      holdsNamedTypes(facts) &&
      !looksLikeDomainClass(facts),
  },
  otherGenericWithSibling: {
    reason: 'has a sibling, in a spec that spells another generic the same way',
    holds: (facts) => facts.hasSibling && facts.hasOtherGeneric && !looksLikeDomainClass(facts),
  },
} satisfies Record<string, EvidenceRule>;

/** The first evidence that the candidate is a generic, unless something speaks against it. */
export function findEvidence(facts: Facts): EvidenceRule | undefined {
  if (Object.values(OBJECTIONS).some((rule) => rule.holds(facts))) return undefined;
  return Object.values(EVIDENCE).find((rule) => rule.holds(facts));
}
