import type { Document, Schema } from '../load/document';
import type { ApiSettings } from '../options';
import { type Claim, groupClaims } from './claims';
import { findDefined } from './define';
import { FLAT_DIALECTS, STRUCTURAL_DIALECTS } from './dialects';
import { brackets, findBracketed } from './dialects/brackets';
import { findDeclared } from './dialects/declared';
import { prefix } from './dialects/prefix';
import { type Catalog, createCatalog } from './fields';
import { getShortName, nameSchemas } from './names';
import { guessInstances, type NamingDialect } from './readings';
import { findSiblings } from './siblings';
import type { Generics } from './types';
import { createWrap } from './wrap';

// Brackets are surer than any flat name, but one hand-written title must not silence a generator's spelling.
const BRACKET_WEIGHT = 4;

function addSiblings(claims: Claim[], dialects: NamingDialect[], catalog: Catalog): Claim[] {
  return [...claims, ...dialects.flatMap((dialect) => findSiblings(claims, dialect, catalog))];
}

/** One generator wrote the spec, so a name that fits another's spelling is a coincidence. */
function inferFromNames(catalog: Catalog): Claim[] {
  const bracketed = addSiblings(findBracketed(catalog), [brackets], catalog);
  const best = FLAT_DIALECTS.map((dialect) => ({ dialect, claims: guessInstances(dialect, catalog) })).reduce(
    (leader, each) => (each.claims.length > leader.claims.length ? each : leader),
  );
  return best.claims.length > bracketed.length * BRACKET_WEIGHT
    ? [...bracketed, ...addSiblings(best.claims, [best.dialect], catalog)]
    : bracketed;
}

/** Keeps the first claim on each schema, unless it is excluded or rests on a schema that is no instance. */
function settleClaims(claims: Claim[], exclude: string[], { document }: Catalog): Claim[] {
  const excluded = new Set(
    [...document.schemas]
      .filter(([key, schema]) =>
        [key, getShortName(key, schema), schema.title ?? key].some((name) => exclude.includes(name)),
      )
      .map(([, schema]) => schema),
  );
  const settled = new Map<Schema, Claim>();
  for (const claim of claims) {
    const isExcluded =
      excluded.has(claim.schema) ||
      exclude.includes(claim.name) ||
      exclude.includes(claim.base ?? claim.name);
    if (!isExcluded && !settled.has(claim.schema)) settled.set(claim.schema, claim);
  }
  return [...settled.values()].filter(({ bindings }) =>
    bindings.every(({ through }) => through.every((schema) => settled.has(schema))),
  );
}

export function resolveGenerics(
  document: Document,
  settings: Pick<ApiSettings, 'generics' | 'wrap'>,
): Generics {
  const { infer, define, exclude } = settings.generics;
  const catalog = createCatalog(document);
  const declared = findDeclared(catalog);
  const defined = findDefined(define, catalog);
  const claims = [
    ...addSiblings(declared.claims, [prefix], catalog),
    ...addSiblings(defined.claims, [brackets, ...FLAT_DIALECTS], catalog),
    ...(infer ? [...STRUCTURAL_DIALECTS.flatMap((find) => find(catalog)), ...inferFromNames(catalog)] : []),
  ];
  const instances = groupClaims(settleClaims(claims, exclude, catalog), catalog);
  const wrapping = settings.wrap ? createWrap(settings.wrap, instances, catalog) : undefined;
  return {
    instances,
    names: nameSchemas(document.schemas, (schema) => instances.has(schema)),
    suggestions: [],
    wrap: wrapping?.wrap ?? ((body) => body),
    findings: [...declared.findings, ...defined.findings, ...(wrapping?.findings ?? [])],
  };
}
