/** Finds the instances among names that only a generator writes, such as `Page«User»` and `Page_User_`. */
import type { Schema } from '../load/document';
import { type ArgumentReader, bindProperty, createArgumentReader, getLeaf } from './arguments';
import { chooseCandidate, countSiblings, listCandidates, type NamingDialect } from './candidates';
import { type Catalog, type Fields, isInlineStructure, isUntyped, unwrap, unwrapItems } from './catalog';
import { type Claim, getFamilyKey } from './claims';
import { groupBy } from '../group-by';
import { dropNamespace } from './names';
import { findPayloadProperty, isPayloadProperty, LIST, looksLikeWrapper, MAPPED_TYPE } from './vocabulary';

export interface GeneratedDialect extends NamingDialect {
  /** The schema's key or title, if this generator wrote it for an instance. */
  findName: (key: string, schema: Schema) => string | undefined;
  /** Whether the name shows where each argument starts and ends, as brackets and commas do. */
  delimitsArguments?: boolean;
}

interface NamedSchema {
  text: string;
  schema: Schema;
}

interface DialectContext {
  dialect: GeneratedDialect;
  reader: ArgumentReader;
  catalog: Catalog;
}

const explain = (text: string, { generator }: GeneratedDialect): string =>
  `Only a generator such as ${generator} writes a name like "${text}".`;

/** Whether the generator left the argument's type out of this field, or spelled it out in place. */
function hidesType(field: Schema): boolean {
  const node = unwrapItems(field);
  return isUntyped(node) || isInlineStructure(node);
}

function guessPayloadProperty(name: string, fields: Fields, dialect: GeneratedDialect): string | undefined {
  const usual = findPayloadProperty(fields);
  const hiding = [...fields].filter(([, field]) => hidesType(field)).map(([property]) => property);
  const isCredible =
    usual !== undefined &&
    (dialect.delimitsArguments ||
      hiding.includes(usual) ||
      (isPayloadProperty(usual) && looksLikeWrapper(name, fields)));
  if (isCredible) return usual;
  return hiding.length === 1 ? hiding[0] : undefined;
}

/** For a name whose argument no property spells: `Page[Union[A, B]]`, or Micronaut's `Page_User_` of bare objects. */
function claimUnspelled(
  { text, schema }: NamedSchema,
  known: Map<string, Claim[]>,
  context: DialectContext,
): Claim[] {
  const { dialect, reader, catalog } = context;
  const [fullName, rest] = dialect.splitName(text)[0] ?? [];
  if (!fullName || !rest || (dialect.delimitsArguments && dialect.splitArguments(rest).length > 0)) return [];

  const fields = catalog.listFields(schema);
  const name = dropNamespace(fullName);
  const sibling = known
    .get(name)
    ?.find(({ bindings, family }) => getFamilyKey(name, schema, bindings, catalog) === family);
  const property = sibling?.bindings[0]?.properties[0] ?? guessPayloadProperty(name, fields, dialect);
  const field = fields.get(property ?? '');
  if (property === undefined || !field) return [];

  const { items } = unwrap(field);
  const namesList =
    rest.endsWith('[]') || dialect.splitName(rest).some(([label]) => LIST.test(dropNamespace(label)));
  const holdsItems = items && (sibling ? sibling.bindings[0]?.path === '[]' : !namesList);
  const node = holdsItems ? items : field;
  const restored = isUntyped(unwrapItems(node)) ? reader.lookUpType(rest, node.pointer) : undefined;
  const bindings = [bindProperty(property, reader.labelType(rest, restored ?? node), holdsItems ? '[]' : '')];
  const family = getFamilyKey(name, schema, bindings, catalog);
  return [{ schema, name, bindings, family, source: 'inferred', evidence: explain(text, dialect) }];
}

function claimNames(named: NamedSchema[], context: DialectContext): Claim[] {
  if (named.length === 0) return [];
  const { dialect, reader, catalog } = context;
  const read = named.map((each) => ({
    ...each,
    candidates: listCandidates(each.text, each.schema, dialect, reader, catalog),
  }));
  const siblings = countSiblings(
    read.flatMap(({ candidates }) => candidates),
    catalog,
  );

  const spelled: Claim[] = [];
  const unspelled: NamedSchema[] = [];
  for (const { text, schema, candidates } of read) {
    // An envelope of Void may lack its payload property, and `details: object` must not stand in for it.
    const credible = candidates.filter(
      ({ family, bindings }) =>
        bindings.length > 1 ||
        bindings[0]?.argument.kind !== 'void' ||
        siblings.get(family) !== 1 ||
        bindings[0]?.properties.some(isPayloadProperty),
    );
    const candidate = chooseCandidate(credible, siblings, catalog);
    if (candidate) spelled.push({ ...candidate, evidence: explain(text, dialect) });
    else unspelled.push({ text, schema });
  }

  const known = groupBy(new Map(spelled.map((claim) => [claim.family, claim])).values(), ({ name }) => name);
  const guessed = unspelled.flatMap((each) => claimUnspelled(each, known, context));
  return [...spelled, ...guessed, ...claimInnerInstances(guessed, context)];
}

/** fuego and utoipa write an inner instance in place, so its only name is a part of the outer one's. */
function claimInnerInstances(outer: Claim[], context: DialectContext): Claim[] {
  const leaves = outer.flatMap(({ bindings }) => bindings.flatMap(({ argument }) => getLeaf(argument) ?? []));
  const claims = claimNames(
    leaves.flatMap(({ spelledAs, schema }) => (spelledAs ? { text: spelledAs, schema } : [])),
    context,
  );
  const claimed = new Set(claims.map(({ schema }) => schema));
  for (const leaf of leaves) if (claimed.has(leaf.schema)) delete leaf.label;
  return claims;
}

export function findByGeneratedName(dialect: GeneratedDialect, catalog: Catalog): Claim[] {
  const named = [...catalog.document.schemas].flatMap(([key, schema]) => {
    const text = dialect.findName(key, schema);
    const isMapped = text && dialect.splitName(text).some(([name]) => MAPPED_TYPE.test(name));
    return text && !isMapped ? { text, schema } : [];
  });
  if (named.length === 0 || dialect.appliesTo?.(catalog) === false) return [];
  return claimNames(named, { dialect, catalog, reader: createArgumentReader(dialect, catalog) });
}
