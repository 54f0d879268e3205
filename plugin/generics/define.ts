/** The `generics.define` option. */
import type { Finding } from '../diagnostics';
import type { Schema } from '../load/document';
import { splitWords } from '../words';
import type { ApiSettings } from '../options';
import {
  type ArgumentReader,
  type ArgumentBinding,
  bindProperty,
  createArgumentReader,
  isReference,
} from './arguments';
import { type Claim, getFamilyKey } from './claims';
import { groupBy } from '../group-by';
import { FLAT_DIALECTS } from './dialects';
import { findCompositions } from './dialects/all-of';
import { brackets } from './dialects/brackets';
import { type Catalog, listAllOfParents, unwrap } from './catalog';
import { prefix } from './dialects/prefix';
import { dropNamespace, getShortName } from './names';

type DefineEntry = ApiSettings['generics']['define'][number];

/** A schema's name, read as a defined generic and the text of its argument. */
interface NameMatch extends DefineEntry {
  text: string;
  reader: ArgumentReader;
}

/** What is left of `words` without the generic's, which may stand before, after or round the argument's. */
function removeName(words: string[], nameWords: string[]): string | undefined {
  const argumentLength = words.length - nameWords.length;
  for (let start = 0; argumentLength > 0 && start <= nameWords.length; start++) {
    const matches = nameWords.every(
      (word, index) => word === words[index < start ? index : index + argumentLength]?.toLowerCase(),
    );
    if (matches) return words.slice(start, start + argumentLength).join('');
  }
  return undefined;
}

/** A hand-written name need not spell its argument: `UsersPage { items: [User] }`. */
function bindUnspelled(
  { payload, text, reader }: NameMatch,
  schema: Schema,
  catalog: Catalog,
): ArgumentBinding[] {
  const field = catalog.listFields(schema).get(payload);
  if (!field) return [];
  const { items } = unwrap(field);
  const whole = reader.labelType(text, field);
  const binding =
    items && whole.kind !== 'list'
      ? bindProperty(payload, reader.labelType(text, items), '[]')
      : bindProperty(payload, whole);
  return isReference(binding.argument) ? [binding] : [];
}

/** A schema whose name does not spell its argument is claimed only if inference gave it no generic of another name. */
export function findDefined(
  definitions: DefineEntry[],
  getInferredName: (schema: Schema) => string | undefined,
  catalog: Catalog,
): { claims: Claim[]; findings: Finding[] } {
  if (definitions.length === 0) return { claims: [], findings: [] };
  const spellings = [brackets, ...FLAT_DIALECTS].map((spelling) => ({
    spelling,
    reader: createArgumentReader(spelling, catalog),
  }));
  const prefixReader = createArgumentReader(prefix, catalog);
  const byName = groupBy(definitions, ({ name }) => name);
  const nameWords = definitions.map(({ name }) => splitWords(name).map((word) => word.toLowerCase()));

  function listNameMatches(key: string, schema: Schema): NameMatch[] {
    const spelled = spellings.flatMap(({ spelling, reader }) =>
      [key, schema.title?.includes('[') ? schema.title : '']
        .flatMap(spelling.splitName)
        .flatMap(([name, text]) =>
          (byName.get(dropNamespace(name)) ?? []).map((it) => ({ ...it, text, reader })),
        ),
    );
    const words = splitWords(getShortName(key, schema));
    const worded = definitions.flatMap((definition, index) => {
      const text = removeName(words, nameWords[index]!);
      return text ? { ...definition, text, reader: prefixReader } : [];
    });
    return [...spelled, ...worded].sort((a, b) => b.name.length - a.name.length);
  }

  const configure = (name: string): Pick<Claim, 'source' | 'evidence'> => ({
    source: 'configured',
    evidence: `The option generics.define names ${name}.`,
  });

  const claims = findCompositions(catalog, ({ property, name }) =>
    definitions.some((each) => each.name === name && each.payload === property),
  ).map((claim) => ({ ...claim, ...configure(claim.name) }));
  const misses = new Map<string, Finding>();

  for (const [key, schema] of catalog.document.schemas) {
    const matches = listNameMatches(key, schema);
    const spelled = matches.flatMap((match) =>
      match.reader.findBindings(match.text, schema).map((binding) => ({ match, binding })),
    );
    const choices = [
      ...spelled.filter(({ match, binding }) => binding.properties.includes(match.payload)),
      ...matches
        .filter(({ name }) => name === (getInferredName(schema) ?? name))
        .flatMap((match) => bindUnspelled(match, schema, catalog).map((binding) => ({ match, binding }))),
    ];
    const missed = spelled.find(({ binding }) => isReference(binding.argument));
    // `pickClaims` drops a claim that passes through a plain schema, and takes the next.
    for (const { match, binding } of choices) {
      const { name } = match;
      const bindings = [binding];
      const base = listAllOfParents(schema).find((parent) => dropNamespace(parent) === name);
      claims.push({
        schema,
        name,
        bindings,
        base,
        family: getFamilyKey(name, schema, bindings, catalog),
        ...configure(name),
      });
      if (binding.through.length === 0) break;
    }
    if (choices.length === 0 && missed) {
      const { name, payload } = missed.match;
      misses.set(name, {
        message: `The option generics.define gives ${name} the payload "${payload}", which schema "${key}" does not have.`,
        remedy: `Set its payload to "${missed.binding.properties.join()}".`,
        pointer: schema.pointer,
      });
    }
  }
  // The option may be meant for another API, so warn only if this spec has the name and no schema fits the entry.
  for (const { name } of claims) misses.delete(name);
  return { claims, findings: [...misses.values()] };
}
