/** Reads schemas' names in one spelling, and keeps the readings that their structure bears out. */
import type { Schema } from '../load/document';
import {
  type ArgumentReader,
  type Binding,
  createArgumentReader,
  isReference,
  type Spelling,
} from './arguments';
import { type Claim, describeFamily, groupBy, listHolders } from './claims';
import { type Catalog, describeType, isOpen, listParents } from './fields';
import { memoize } from './memoize';
import { dropNamespace } from './names';
import type { Argument } from './types';
import {
  hasPagingFields,
  hasStatusFields,
  isItemsProperty,
  isNamedLikeWrapper,
  isOnlyNamedLikeWrapper,
  isPayloadProperty,
  isVagueProperty,
  looksLikeEntity,
  looksLikeWrapper,
  NEVER_GENERIC,
  PAGE,
  rankProperty,
  TUPLE,
} from './vocabulary';

/** A generator's way of naming instances. */
export interface NamingDialect extends Spelling {
  /** For the evidence: "as springdoc names a generic". */
  generator: string;
  /** Whether a document can be this generator's at all. */
  appliesTo?: (catalog: Catalog) => boolean;
}

export interface Reading extends Claim {
  /** The part of the name that spells the arguments. */
  argumentText: string;
}

const MAX_ARGUMENTS = 4;
// The parts of one name that are looked for. A name of n words has about n² / 2.
const MAX_SEARCHES = 200;
// Many properties may be strings, and each could be the one that `ResultString` means.
const MAX_CHOICES = 8;

const rankBindings = (bindings: Binding[]): number => Math.min(...listHolders(bindings).map(rankProperty));

/** Each argument has properties of its own. */
function canPrecede(head: Binding, tail: Binding[]): boolean {
  return (
    tail.length < MAX_ARGUMENTS &&
    tail.every(({ properties }) => !properties.some((name) => head.properties.includes(name)))
  );
}

/** Each property alone, and all together: in `ResultMeta`, both `data` and `meta` hold a `Meta`. */
function listChoices(bindings: Binding[]): Binding[] {
  const alone = bindings.toSorted((a, b) => rankBindings([a]) - rankBindings([b])).slice(0, MAX_CHOICES);
  const [first] = bindings.toSorted((a, b) => a.properties.join().localeCompare(b.properties.join()));
  if (!first || bindings.length === 1) return alone;
  const together = {
    ...first,
    properties: listHolders(bindings),
    through: bindings.flatMap(({ through }) => through),
  };
  return isReference(first.argument) ? [together, ...alone] : [...alone, together];
}

/** Every way that a schema's name can be read, such that its properties hold each argument. */
export function listReadings(
  text: string,
  schema: Schema,
  dialect: NamingDialect,
  reader: ArgumentReader,
  catalog: Catalog,
): Reading[] {
  if (catalog.listFields(schema).size === 0) return [];
  let searches = 0;
  const bindOne = memoize((argument) =>
    ++searches > MAX_SEARCHES ? [] : listChoices(reader.findBindings(argument, schema)),
  );
  const bindAll: (rest: string) => Binding[][] = memoize((rest) => {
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
    bindAll(rest).map((bindings): Reading => {
      const name = dropNamespace(fullName);
      const holders = listHolders(bindings).map((holder) => `"${holder}"`);
      return {
        schema,
        name,
        bindings,
        argumentText: rest,
        family: describeFamily(name, schema, bindings, catalog),
        base: listParents(schema).find((key) => key === fullName),
        source: 'inferred',
        evidence: `"${text}" is named as ${dialect.generator} names a generic, and its argument is in ${holders.join(' and ')}.`,
      };
    }),
  );
}

function describeArgument(argument: Argument, catalog: Catalog): string {
  if (argument.kind === 'list') return `[${describeArgument(argument.item, catalog)}]`;
  if (argument.kind === 'map') return `{${describeArgument(argument.value, catalog)}}`;
  // The copies that JsonViews make of a schema are one type.
  return argument.kind === 'void'
    ? 'void'
    : describeType(argument.schema, catalog).replace(/^(#[^_]+)_\p{Lu}[^_]*$/u, '$1');
}

/** How many different types each family holds. `FilterDate` and `FilterString` of one plain string are no pair. */
export function countSiblings(readings: Reading[], catalog: Catalog): Map<string, number> {
  const describe = ({ bindings }: Reading): string =>
    bindings.map(({ argument }) => describeArgument(argument, catalog)).join();
  const families = [...groupBy(readings, ({ family }) => family)];
  return new Map(families.map(([family, members]) => [family, new Set(members.map(describe)).size]));
}

/** `PagedListUser { items }` is a `PagedList<User>`, where `ResultListUser { data }` is a `Result<List<User>>`. */
function takesContainerForList({ name, schema, bindings }: Reading, catalog: Catalog): boolean {
  const fields = catalog.listFields(schema);
  const isEnvelope =
    /.(?:Result|Response)$/.test(name) || (hasStatusFields(fields) && !/Paged?$|Paginated$/.test(name));
  return (
    bindings.some(({ argument }) => argument.kind === 'list') &&
    !isEnvelope &&
    (listHolders(bindings).some(isItemsProperty) || hasPagingFields(fields))
  );
}

/** In `KeyValueStringString`, only the order of the fields tells which argument is the key. */
function swapsArguments({ schema, bindings }: Reading, catalog: Catalog): boolean {
  if (bindings.length === 1) return false;
  const holders = listHolders(bindings);
  return (
    [...catalog.listFields(schema).keys()].filter((name) => holders.includes(name)).join() !== holders.join()
  );
}

/** The reading with the most siblings, and among equals the plainest. */
export function chooseReading(
  readings: Reading[],
  siblings: Map<string, number>,
  catalog: Catalog,
): Reading | undefined {
  const count = ({ family }: Reading): number => siblings.get(family) ?? 0;
  return readings.toSorted(
    (a, b) =>
      count(b) - count(a) ||
      a.bindings.length - b.bindings.length ||
      Number(takesContainerForList(a, catalog)) - Number(takesContainerForList(b, catalog)) ||
      b.argumentText.length - a.argumentText.length ||
      Number(swapsArguments(a, catalog)) - Number(swapsArguments(b, catalog)),
  )[0];
}

/** `OrderResult { result: Result }` and `LogEntry { entries }` have an ordinary field. */
function isNamedAfter(holder: string, type: string): boolean {
  const word = type.toLowerCase();
  return [word, `${word}s`, word.replace(/y$/, 'ies')].includes(holder.toLowerCase());
}

/** With no sibling, only convention speaks for a generic. */
function standsAlone({ name, schema, bindings, argumentText }: Reading, catalog: Catalog): boolean {
  const fields = catalog.listFields(schema);
  const holders = listHolders(bindings);
  if (bindings.length > 1 && TUPLE.test(name) && holders.length === fields.size) return true;
  if (looksLikeEntity(name, fields)) return false;
  if (holders.some((holder) => isNamedAfter(holder, argumentText)))
    return PAGE.test(name) && hasPagingFields(fields) && bindings.every(({ path }) => path === '[]');

  return bindings.every(({ argument, properties, path }) => {
    const isFurnished = hasStatusFields(fields) || (path === '[]' && hasPagingFields(fields));
    const isPlainlyWrapper = isNamedLikeWrapper(name, fields) && isFurnished;
    const isConventional = properties.some(isPayloadProperty);
    if (isReference(argument))
      return isConventional
        ? looksLikeWrapper(name, fields)
        : isPlainlyWrapper && properties.some(isVagueProperty);
    // People name a class `ResponseObject`, but hardly `ResponseLong`.
    const isOrdinaryWord = argument.kind === 'schema' && isOpen(argument.schema);
    return isPlainlyWrapper && isOnlyNamedLikeWrapper(name) && isConventional && !isOrdinaryWord;
  });
}

/** For a spelling that a person might also write, so that the name alone proves nothing. */
export function guessInstances(dialect: NamingDialect, catalog: Catalog): Claim[] {
  if (dialect.appliesTo?.(catalog) === false) return [];
  const reader = createArgumentReader(dialect, catalog);
  const readings = [...catalog.document.schemas].map(([key, schema]) =>
    listReadings(key, schema, dialect, reader, catalog).filter(({ name }) => !NEVER_GENERIC.test(name)),
  );
  const siblings = countSiblings(readings.flat(), catalog);
  const isBorneOut = (reading: Reading): boolean =>
    (siblings.get(reading.family) ?? 0) > 1 || standsAlone(reading, catalog);
  const claims = readings.flatMap((each) => chooseReading(each.filter(isBorneOut), siblings, catalog) ?? []);
  // People write `FieldString` beside `FieldNumber` too, so those need a surer generic in the same spec.
  const isTelling = ({ name, schema, bindings }: Claim): boolean =>
    bindings.some(({ argument }) => isReference(argument)) ||
    bindings.length > 1 ||
    looksLikeWrapper(name, catalog.listFields(schema));
  return claims.some(isTelling) ? claims : [];
}
