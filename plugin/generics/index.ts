import type { Document, Schema } from '../load/document';
import type { ApiSettings } from '../options';
import type { NameSyntax } from './arguments';
import { type Catalog, createCatalog } from './catalog';
import { type Claim, groupClaims, pickClaims } from './claims';
import { findDefined } from './define';
import { FLAT_DIALECTS, GENERATED_DIALECTS, STRUCTURAL_DIALECTS } from './dialects';
import { brackets } from './dialects/brackets';
import { findDeclared } from './dialects/declared';
import { prefix } from './dialects/prefix';
import { findErasedArguments } from './erased-arguments';
import { findByFlatName } from './flat-names';
import { findByGeneratedName } from './generated-names';
import { getShortName, nameSchemas } from './names';
import { findSiblings } from './siblings';
import { suggestDefinitions } from './suggestions';
import type { Generics } from './types';
import { findUnevenInstances } from './uneven-instances';
import { createWrap } from './wrap';

// Generated names outweigh flat ones by this factor. It is finite so that one title such as `Page<User>` does not turn all flat names off.
const GENERATED_NAME_WEIGHT = 4;

function addSiblings(claims: Claim[], spellings: NameSyntax[], catalog: Catalog): Claim[] {
  return [...claims, ...spellings.flatMap((spelling) => findSiblings(claims, spelling, catalog))];
}

/** One generator wrote the spec, so a flat name that fits another's spelling is a coincidence. */
function inferFromNames(catalog: Catalog): Claim[] {
  const best = FLAT_DIALECTS.map((dialect) => ({ dialect, claims: findByFlatName(dialect, catalog) })).reduce(
    (leader, each) => (each.claims.length > leader.claims.length ? each : leader),
  );
  const flat = addSiblings(best.claims, [best.dialect], catalog);
  const generated = GENERATED_DIALECTS.flatMap((dialect) =>
    addSiblings(findByGeneratedName(dialect, catalog), [dialect], catalog),
  );
  const { size } = new Set(generated.map(({ schema }) => schema));
  return best.claims.length > size * GENERATED_NAME_WEIGHT ? [...generated, ...flat] : generated;
}

/** For the option `generics.exclude`, which names a schema or a generic. */
function createExclusionTest(
  exclude: string[],
  { schemas }: Document,
): (schema: Schema, name: string) => boolean {
  const excluded = new Set(
    [...schemas]
      .filter(([key, schema]) =>
        [key, getShortName(key, schema), schema.title ?? key].some((name) => exclude.includes(name)),
      )
      .map(([, schema]) => schema),
  );
  return (schema, name) => excluded.has(schema) || exclude.includes(name);
}

export function resolveGenerics(
  document: Document,
  settings: Pick<ApiSettings, 'generics' | 'wrap'>,
): Generics {
  const { infer, define, exclude } = settings.generics;
  const catalog = createCatalog(document);
  const isExcluded = createExclusionTest(exclude, document);
  const declared = findDeclared(catalog);
  const inferred = infer
    ? [...STRUCTURAL_DIALECTS.flatMap((find) => find(catalog)), ...inferFromNames(catalog)]
    : [];
  const isKept = ({ schema, name, base = name }: Claim): boolean =>
    !isExcluded(schema, name) && !isExcluded(schema, base);
  const inferredNames = new Map(
    pickClaims(inferred.filter(isKept)).map(({ schema, name }) => [schema, name]),
  );
  const defined = findDefined(define, (schema) => inferredNames.get(schema), catalog);
  const claims = [
    ...addSiblings(declared.claims, [prefix], catalog),
    ...addSiblings(defined.claims, [brackets, ...FLAT_DIALECTS], catalog),
    ...inferred,
  ].filter(isKept);

  const instances = groupClaims(pickClaims(claims), catalog);
  const wrapping = settings.wrap ? createWrap(settings.wrap, instances, catalog) : undefined;
  const names = nameSchemas(document.schemas, (schema) => instances.has(schema));
  const hints = infer
    ? findErasedArguments((schema) => instances.has(schema) || isExcluded(schema, ''), catalog)
    : [];
  return {
    instances,
    names,
    wrap: wrapping?.wrap ?? ((body) => body),
    findings: [
      ...declared.findings,
      ...defined.findings,
      ...(wrapping?.findings ?? []),
      ...hints,
      ...findUnevenInstances(instances, catalog),
    ],
    suggestions: infer ? suggestDefinitions({ instances, names }, isExcluded, catalog) : [],
  };
}
