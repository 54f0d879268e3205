import type { Schema } from '../../load/document';
import { type ArgumentReader, bindProperty, createArgumentReader } from '../arguments';
import { type Claim, describeFamily, groupBy } from '../claims';
import { type Catalog, unwrap } from '../fields';
import { dropNamespace, MAX_NAME_LENGTH, toAngleBrackets } from '../names';
import { chooseReading, countSiblings, listReadings, type NamingDialect } from '../readings';
import { findPayloadProperty, isPayloadProperty, LIST } from '../vocabulary';

function splitName(key: string): [string, string][] {
  // Springfox 3 marks the second model of one name, and those that differ by direction.
  const text = key.replace(/(?<=»)(?:Re[qs])?(?:_\d+)?$/, '');
  if (text.length > MAX_NAME_LENGTH || !/[»\]>]$/.test(text)) return [];
  // The optional part is for `CursorPage[T]Customized[Item]`, which fastapi-pagination writes.
  const [, name, rest] = /^([^<>\s]+?(?:<\w+>\w+)?)<(.+)>$/.exec(toAngleBrackets(text)) ?? [];
  return name && rest ? [[name.replace(/<\w+>/, ''), rest]] : [];
}

function splitArguments(text: string): [string, string][] {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[<>,]/g)) {
    if (mark === ',' && depth === 0) return [[text.slice(0, index).trim(), text.slice(index + 1).trim()]];
    if (mark !== ',') depth += mark === '<' ? 1 : -1;
  }
  return [];
}

/** `Result«User»`, `Result<User>`, `Result[User]` and ``Result`1[[User, Assembly]]``, in a key or a title. */
export const brackets: NamingDialect = { generator: 'Springfox', splitName, splitArguments };

interface Named {
  text: string;
  schema: Schema;
}

const explain = (text: string): string => `The name "${text}" gives its arguments in brackets.`;

/** The name says that this is a generic, though no property is spelled like its argument: `Page[Union[A, B]]`. */
function bindPayload(
  { text, schema }: Named,
  peers: Claim[],
  reader: ArgumentReader,
  catalog: Catalog,
): Claim[] {
  return splitName(text).flatMap(([fullName, rest]) => {
    const fields = catalog.listFields(schema);
    const name = dropNamespace(fullName);
    const peer = peers.find(
      ({ bindings, family }) => describeFamily(name, schema, bindings, catalog) === family,
    );
    const property = peer?.bindings[0]?.properties[0] ?? findPayloadProperty(fields);
    const field = fields.get(property ?? '');
    if (property === undefined || !field || splitArguments(rest).length > 0) return [];

    const { items } = unwrap(field);
    const isList = rest.endsWith('[]') || splitName(rest).some(([label]) => LIST.test(dropNamespace(label)));
    const holdsItems = items && (peer ? peer.bindings[0]?.path === '[]' : !isList);
    const bindings = [
      holdsItems
        ? bindProperty(property, reader.labelType(rest, items), '[]')
        : bindProperty(property, reader.labelType(rest, field)),
    ];
    const family = describeFamily(name, schema, bindings, catalog);
    return { schema, name, bindings, family, source: 'inferred', evidence: explain(text) };
  });
}

export function findBracketed(catalog: Catalog): Claim[] {
  const reader = createArgumentReader(brackets, catalog);
  const named = [...catalog.document.schemas].flatMap(([key, schema]) => {
    const text = [key, schema.title ?? ''].find((name) => splitName(name).length > 0);
    return text ? { text, schema, readings: listReadings(text, schema, brackets, reader, catalog) } : [];
  });
  const siblings = countSiblings(
    named.flatMap(({ readings }) => readings),
    catalog,
  );

  const claims: Claim[] = [];
  const unread: Named[] = [];
  for (const { text, schema, readings } of named) {
    // An envelope of nothing may lack its payload property, and `details: object` must not stand in for it.
    const credible = readings.filter(
      ({ family, bindings }) =>
        bindings.length > 1 ||
        bindings[0]?.argument.kind !== 'void' ||
        siblings.get(family) !== 1 ||
        bindings[0]?.properties.some(isPayloadProperty),
    );
    const reading = chooseReading(credible, siblings, catalog);
    if (reading) claims.push({ ...reading, evidence: explain(text) });
    else unread.push({ text, schema });
  }

  const peers = groupBy(new Map(claims.map((claim) => [claim.family, claim])).values(), ({ name }) => name);
  const listPeers = ({ text }: Named): Claim[] =>
    peers.get(dropNamespace(splitName(text)[0]?.[0] ?? '')) ?? [];
  return [...claims, ...unread.flatMap((each) => bindPayload(each, listPeers(each), reader, catalog))];
}
