/** Finds the instances among names that a person could also have written. `evidence.ts` decides on each. */
import { createArgumentReader } from './arguments';
import {
  type NameCandidate,
  chooseCandidate,
  countSiblings,
  listCandidates,
  type NamingDialect,
} from './candidates';
import { type Catalog, listAllOfParents } from './catalog';
import type { Claim } from './claims';
import { findEvidence } from './evidence';

export interface FlatDialect extends NamingDialect {
  /** Whether the document has signs that are typical of this generator, such as its default media types. */
  hasGeneratorSigns?: (catalog: Catalog) => boolean;
  /** Whether people start the names of their own classes with this word. */
  isOrdinaryStart?: (name: string) => boolean;
  /** Whether people end the names of their own classes with this word. */
  isOrdinaryEnding?: (name: string) => boolean;
}

export function findByFlatName(dialect: FlatDialect, catalog: Catalog): Claim[] {
  if (dialect.appliesTo?.(catalog) === false) return [];
  const reader = createArgumentReader(dialect, catalog);
  const bySchema = [...catalog.document.schemas].map(([key, schema]) =>
    listCandidates(key, schema, dialect, reader, catalog),
  );
  const siblings = countSiblings(bySchema.flat(), catalog);
  const hasGeneratorSigns = dialect.hasGeneratorSigns?.(catalog) ?? false;

  function accept(candidate: NameCandidate, hasOtherGeneric: boolean): NameCandidate[] {
    const rule = findEvidence({
      ...candidate,
      fields: catalog.listFields(candidate.schema),
      hasOtherParent: candidate.base === undefined && listAllOfParents(candidate.schema).length > 0,
      hasSibling: (siblings.get(candidate.family) ?? 0) > 1,
      isOrdinaryStart: dialect.isOrdinaryStart?.(candidate.name) ?? false,
      isOrdinaryEnding: dialect.isOrdinaryEnding?.(candidate.name) ?? false,
      hasGeneratorSigns,
      hasOtherGeneric,
    });
    return rule ? [{ ...candidate, evidence: `${candidate.evidence} It ${rule.reason}.` }] : [];
  }

  const findClaims = (hasOtherGeneric: boolean): Claim[] =>
    bySchema.flatMap((candidates) => {
      const accepted = candidates.flatMap((candidate) => accept(candidate, hasOtherGeneric));
      return chooseCandidate(accepted, siblings, catalog) ?? [];
    });
  // One generic must be accepted on its own evidence before it can count in favour of others.
  return findClaims(false).length > 0 ? findClaims(true) : [];
}
