/** The `generics.define` option. */
import type { Finding } from '../diagnostics';
import type { Schema } from '../load/document';
import { splitWords } from '../words';
import type { ApiSettings } from '../options';
import {
  type ArgumentReader,
  type Binding,
  bindProperty,
  createArgumentReader,
  isReference,
} from './arguments';
import { type Claim, describeFamily } from './claims';
import { groupBy } from './collections';
import { FLAT_DIALECTS } from './dialects';
import { findCompositions } from './dialects/all-of';
import { brackets } from './dialects/brackets';
import { type Catalog, listParents, unwrap } from './catalog';
import { prefix } from './dialects/prefix';
import { dropNamespace, getShortName } from './names';

type Definition = ApiSettings['generics']['define'][number];

/** A schema's name, read as a defined generic and the text of its argument. */
interface Mention extends Definition {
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
function bindUnspelled({ payload, text, reader }: Mention, schema: Schema, catalog: Catalog): Binding[] {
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

/** A name that does not spell its argument stays with the generic that `getInferredName` gives for it. */
export function findDefined(
  definitions: Definition[],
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

  function listMentions(key: string, schema: Schema): Mention[] {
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
    const mentions = listMentions(key, schema);
    const spelled = mentions.flatMap((mention) =>
      mention.reader.findBindings(mention.text, schema).map((binding) => ({ mention, binding })),
    );
    const choices = [
      ...spelled.filter(({ mention, binding }) => binding.properties.includes(mention.payload)),
      ...mentions
        .filter(({ name }) => name === (getInferredName(schema) ?? name))
        .flatMap((mention) =>
          bindUnspelled(mention, schema, catalog).map((binding) => ({ mention, binding })),
        ),
    ];
    const missed = spelled.find(({ binding }) => isReference(binding.argument));
    // `settleClaims` drops a claim that passes through a plain schema, and takes the next.
    for (const { mention, binding } of choices) {
      const { name } = mention;
      const bindings = [binding];
      const base = listParents(schema).find((parent) => dropNamespace(parent) === name);
      claims.push({
        schema,
        name,
        bindings,
        base,
        family: describeFamily(name, schema, bindings, catalog),
        ...configure(name),
      });
      if (binding.through.length === 0) break;
    }
    if (choices.length === 0 && missed) {
      const { name, payload } = missed.mention;
      misses.set(name, {
        message: `The option generics.define gives ${name} the payload "${payload}", which schema "${key}" does not have.`,
        remedy: `Set its payload to "${missed.binding.properties.join()}".`,
        pointer: schema.pointer,
      });
    }
  }
  // The option may be meant for another API, so only a name that is here and never fits is a mistake.
  for (const { name } of claims) misses.delete(name);
  return { claims, findings: [...misses.values()] };
}
