/** Lists the ways to read a schema's name as a generic and its arguments, and picks the likeliest. */
import { memoize } from '../cache';
import type { Schema } from '../load/document';
import { type ArgumentReader, type ArgumentBinding, isReference, type NameSyntax } from './arguments';
import { type Catalog, getSchemaSignature, listAllOfParents } from './catalog';
import { type Claim, getFamilyKey, listHolders } from './claims';
import { groupBy } from '../group-by';
import { dropNamespace } from './names';
import type { TypeArgument } from './types';
import { hasPageVocabulary, hasStatusFields, isItemsProperty, rankProperty, TUPLE } from './vocabulary';

/** A generator's way of naming instances. */
export interface NamingDialect extends NameSyntax {
  /** For `inspect`: "as springdoc names a generic". */
  generator: string;
  /** False if this generator cannot have written the document. */
  appliesTo?: (catalog: Catalog) => boolean;
}

/** One way to read a name, which the schema's properties agree with. */
export interface NameCandidate extends Claim {
  /** The part of the name that spells the arguments. */
  argumentText: string;
}

const MAX_ARGUMENTS = 4;
// How many substrings of one name are tried as arguments. A name of n words has about n² / 2.
const MAX_SEARCHES = 200;
// Many properties may be strings, and each could be the one that `ResultString` means.
const MAX_CHOICES = 8;

const rankBindings = (bindings: ArgumentBinding[]): number =>
  Math.min(...listHolders(bindings).map(rankProperty));

/** Two arguments cannot be in the same property. */
function canPrecede(head: ArgumentBinding, tail: ArgumentBinding[]): boolean {
  return (
    tail.length < MAX_ARGUMENTS &&
    tail.every(({ properties }) => !properties.some((name) => head.properties.includes(name)))
  );
}

/** Each property alone, and all together: in `ResultMeta`, both `data` and `meta` hold a `Meta`. */
function listChoices(bindings: ArgumentBinding[]): ArgumentBinding[] {
  const alone = bindings.toSorted((a, b) => rankBindings([a]) - rankBindings([b])).slice(0, MAX_CHOICES);
  const [first] = bindings.toSorted((a, b) => a.properties.join().localeCompare(b.properties.join()));
  if (!first || bindings.length === 1) return alone;
  const together = {
    ...first,
    properties: listHolders(bindings),
    through: bindings.flatMap(({ through }) => through),
    aliases: bindings.flatMap(({ aliases = [] }) => aliases),
  };
  return isReference(first.argument) ? [together, ...alone] : [...alone, together];
}

/** Every way that a schema's name can be read, such that its properties hold each argument. */
export function listCandidates(
  text: string,
  schema: Schema,
  dialect: NamingDialect,
  reader: ArgumentReader,
  catalog: Catalog,
): NameCandidate[] {
  if (catalog.listFields(schema).size === 0) return [];
  let searches = 0;
  const bindOne = memoize((argument: string) =>
    ++searches > MAX_SEARCHES ? [] : listChoices(reader.findBindings(argument, schema)),
  );
  const bindAll: (rest: string) => ArgumentBinding[][] = memoize((rest: string) => {
    const several = dialect.splitArguments(rest).flatMap(([first, others]) =>
      bindOne(first).flatMap((head) =>
        bindAll(others)
          .filter((tail) => canPrecede(head, tail))
          .map((tail) => [head, ...tail]),
      ),
    );
    return [...bindOne(rest).map((binding) => [binding]), ...several].slice(0, MAX_CHOICES * MAX_CHOICES);
  });

  // One argument is by far the most usual, so those searches come before the budget can run out.
  const splits = dialect.splitName(text);
  for (const [, rest] of splits) bindOne(rest);

  return splits.flatMap(([fullName, rest]) =>
    bindAll(rest).map((bindings): NameCandidate => {
      const name = dropNamespace(fullName);
      const holders = listHolders(bindings).map((holder) => `"${holder}"`);
      return {
        schema,
        name,
        bindings,
        argumentText: rest,
        family: getFamilyKey(name, schema, bindings, catalog),
        base: listAllOfParents(schema).find((key) => key === fullName),
        source: 'inferred',
        evidence: `"${text}" is named as ${dialect.generator} names a generic, and its argument is in ${holders.join(' and ')}.`,
      };
    }),
  );
}

function getArgumentKey(argument: TypeArgument, catalog: Catalog): string {
  if (argument.kind === 'list') return `[${getArgumentKey(argument.item, catalog)}]`;
  if (argument.kind === 'map') return `{${getArgumentKey(argument.value, catalog)}}`;
  // The copies that JsonViews make of a schema are one type.
  return argument.kind === 'void'
    ? 'void'
    : getSchemaSignature(argument.schema, catalog).replace(/^(#[^_]+)_\p{Lu}[^_]*$/u, '$1');
}

/** How many different types each family holds. `FilterDate` and `FilterString` count once if both hold a plain string. */
export function countSiblings(candidates: Claim[], catalog: Catalog): Map<string, number> {
  const describe = ({ bindings }: Claim): string =>
    bindings.map(({ argument }) => getArgumentKey(argument, catalog)).join();
  const families = [...groupBy(candidates, ({ family }) => family)];
  return new Map(families.map(([family, members]) => [family, new Set(members.map(describe)).size]));
}

/** `PagedListUser { items }` is a `PagedList<User>`, where `ResultListUser { data }` is a `Result<List<User>>`. */
function mistakesContainerForList({ name, schema, bindings }: NameCandidate, catalog: Catalog): boolean {
  const fields = catalog.listFields(schema);
  const isEnvelope =
    /.(?:Result|Response)$/.test(name) || (hasStatusFields(fields) && !/Paged?$|Paginated$/.test(name));
  return (
    bindings.some(({ argument }) => argument.kind === 'list') &&
    !isEnvelope &&
    (listHolders(bindings).some(isItemsProperty) || hasPageVocabulary(fields))
  );
}

/** In `KeyValueStringString`, only the order of the fields tells which argument is the key. */
function swapsArguments({ schema, bindings }: NameCandidate, catalog: Catalog): boolean {
  if (bindings.length === 1) return false;
  const holders = listHolders(bindings);
  return (
    [...catalog.listFields(schema).keys()].filter((name) => holders.includes(name)).join() !== holders.join()
  );
}

/** Picks the candidate with the most siblings, and among equals the simplest. */
export function chooseCandidate(
  candidates: NameCandidate[],
  siblings: Map<string, number>,
  catalog: Catalog,
): NameCandidate | undefined {
  const count = ({ family }: NameCandidate): number => siblings.get(family) ?? 0;
  // Micronaut's `Pair_String.User_` could also be a Pair of one nested class.
  const isShortTuple = ({ name, bindings }: NameCandidate): boolean =>
    TUPLE.test(name) && bindings.length === 1;
  return candidates.toSorted(
    (a, b) =>
      Number(isShortTuple(a)) - Number(isShortTuple(b)) ||
      count(b) - count(a) ||
      a.bindings.length - b.bindings.length ||
      Number(mistakesContainerForList(a, catalog)) - Number(mistakesContainerForList(b, catalog)) ||
      b.argumentText.length - a.argumentText.length ||
      Number(swapsArguments(a, catalog)) - Number(swapsArguments(b, catalog)),
  )[0];
}
