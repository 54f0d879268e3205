/** The extensions of the OpenAPI Generics project: `x-api-wrapper` and `x-data-container`. */
import type { Finding } from '../../diagnostics';
import type { Schema } from '../../load/document';
import { type ArgumentReader, type Binding, bindProperty, createArgumentReader } from '../arguments';
import { type Claim, describeFamily, groupBy } from '../claims';
import { type Catalog, describeType, type Fields, listOwnFields, listParents, unwrap } from '../fields';
import { dropNamespace } from '../names';
import { listReadings } from '../readings';
import { findPayloadProperty, isPayloadProperty, meansVoid, rankProperty } from '../vocabulary';
import { prefix } from './prefix';

interface Scope {
  catalog: Catalog;
  reader: ArgumentReader;
  findings: Finding[];
  /** The instances of each envelope, and of each container, by its name. */
  peers: Map<string, Schema[]>;
}

// A few instances show which field varies as well as thousands do.
const MAX_PEERS = 8;

const REGENERATE =
  'The schema is what is sent, so it is shown. Regenerate the spec, or correct the extension.';

function readExtension(schema: Schema, name: string): string | undefined {
  const value = schema.extensions?.get(name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function findReference(schema: Schema): string | undefined {
  const node = unwrap(schema);
  return node.items ? findReference(node.items) : node.ref;
}

/** `node` is not what `text` spells. That is stale only if either names a schema: `Money` may well be a string. */
function bindUnmatched(
  wrapper: Schema,
  extension: string,
  text: string,
  node: Schema,
  scope: Scope,
): Binding['argument'] {
  const stated = readExtension(wrapper, extension);
  const held = findReference(node);
  const isStale = stated && (held !== undefined || scope.catalog.document.schemas.has(stated));
  if (!isStale) return scope.reader.labelType(text, node);
  const actual = held ?? unwrap(node).types?.[0] ?? 'an inline schema';
  scope.findings.push({
    message: `${extension} names "${stated}", but the schema holds "${actual}".`,
    remedy: REGENERATE,
    pointer: `${wrapper.pointer}/${extension}`,
  });
  return { kind: 'schema', schema: unwrap(node) };
}

function findUsualBinding(bindings: Binding[]): Binding | undefined {
  const rank = ({ properties }: Binding): number => Math.min(...properties.map(rankProperty));
  return bindings.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** The one field whose type differs among a generic's instances, whatever the team calls it. */
function findVaryingProperty(
  name: string | undefined,
  fields: Fields,
  { peers, catalog }: Scope,
): string | undefined {
  const instances = (peers.get(name ?? '') ?? []).slice(0, MAX_PEERS).map(catalog.listFields);
  const varying = [...fields.keys()].filter((property) => {
    const declarations = instances.flatMap((each) => each.get(property) ?? []);
    return new Set(declarations.map((field) => describeType(field, catalog))).size > 1;
  });
  return varying.length === 1 ? varying[0] : undefined;
}

/** The older layout states the payload beside its parent. The flat one has it among the envelope's fields. */
function listPayloadCandidates(schema: Schema, catalog: Catalog): Fields {
  const own = listOwnFields(schema);
  return own.size > 0 ? own : catalog.listFields(schema);
}

function bindPayload(
  envelope: string | undefined,
  schema: Schema,
  text: string,
  scope: Scope,
): Binding | undefined {
  const fields = listPayloadCandidates(schema, scope.catalog);
  const varying = findVaryingProperty(envelope, fields, scope);
  const usual = findPayloadProperty(fields) ?? varying;
  const matches = scope.reader.findBindings(text, schema).filter(
    ({ argument, properties: [name = ''], through }) =>
      fields.has(name) &&
      through.length === 0 &&
      // A stale `String` must not make `message` the payload.
      (!usual ||
        isPayloadProperty(name) ||
        argument.kind !== 'schema' ||
        argument.schema.ref ||
        name === usual),
  );
  const field = fields.get(usual ?? '');
  const proven = matches.find(({ properties }) => properties[0] === varying);
  if (proven) return proven;
  if (matches.length > 0 || usual === undefined || !field) return findUsualBinding(matches);
  return bindProperty(usual, bindUnmatched(schema, 'x-api-wrapper-datatype', text, field, scope));
}

function nameEnvelope(
  key: string,
  schema: Schema,
  { reader, catalog }: Pick<Scope, 'reader' | 'catalog'>,
): string | undefined {
  const stated = readExtension(schema, 'x-api-wrapper-type') ?? listParents(schema)[0];
  if (stated) return dropNamespace(stated).replace(/^.+\$/, '');
  const datatype = readExtension(schema, 'x-api-wrapper-datatype');
  const split = prefix.splitName(key).find(([, rest]) => rest === datatype);
  return split?.[0] ?? listReadings(key, schema, prefix, reader, catalog)[0]?.name;
}

function claimContainer(wrapper: Schema, { argument }: Binding, scope: Scope): Claim[] {
  const { catalog, reader } = scope;
  const stated = readExtension(wrapper, 'x-data-container');
  const schema = argument.kind === 'schema' ? catalog.findTarget(argument.schema) : undefined;
  if (!stated || !schema || argument.kind !== 'schema') return [];

  const key = argument.schema.ref ?? '';
  const item = readExtension(wrapper, 'x-data-item') ?? key.slice(stated.length);
  const lists = new Map([...catalog.listFields(schema)].filter(([, field]) => unwrap(field).items));
  const varying = findVaryingProperty(stated, lists, scope);
  const property = findPayloadProperty(lists) ?? varying;
  const items = unwrap(lists.get(property ?? '') ?? schema).items;
  const matches = reader.findBindings(item, schema);
  const match =
    matches.find(({ properties }) => properties[0] === varying) ??
    findUsualBinding(matches.filter(({ path }) => path === '[]')) ??
    (items ? undefined : matches[0]);
  const isNamedSo = key.toLowerCase().includes(stated.toLowerCase());
  const binding =
    match ??
    (property && items && isNamedSo
      ? bindProperty(property, bindUnmatched(wrapper, 'x-data-item', item, items, scope), '[]')
      : undefined);
  if (!binding || (!isNamedSo && key.endsWith(item))) {
    // A list that has a schema of its own needs no generic.
    if (!schema.items) {
      const message = `x-data-container names "${stated}" of "${item}", but the schema holds "${key}".`;
      scope.findings.push({ message, remedy: REGENERATE, pointer: `${wrapper.pointer}/x-data-container` });
    }
    return [];
  }
  return [
    {
      schema,
      name: stated,
      bindings: [binding],
      family: describeFamily(stated, schema, [binding], catalog),
      javaClass: readExtension(wrapper, 'x-data-container-type'),
      source: 'declared',
      evidence: `x-data-container declares "${key}" a ${stated}.`,
    },
  ];
}

function claimWrapper(key: string, schema: Schema, scope: Scope): Claim[] {
  const name = nameEnvelope(key, schema, scope);
  const spelled = name && key.startsWith(name) ? key.slice(name.length) : '';
  const text = readExtension(schema, 'x-api-wrapper-datatype') ?? spelled;
  // It joins its siblings later, since it may have no payload property to go by.
  const own = listOwnFields(schema);
  const isEmpty = [undefined, ...own.values()].every((field) => meansVoid(text, field, scope.catalog));
  if (isEmpty && !findPayloadProperty(own)) return [];

  const binding = bindPayload(name, schema, text, scope);
  if (!name || !binding) {
    scope.findings.push({
      message: `Schema "${key}" has x-api-wrapper, but its ${name ? 'payload property' : 'envelope'} cannot be told.`,
      remedy: "Set x-api-wrapper-datatype to the payload's schema, and end the wrapper's name with it.",
      pointer: `${schema.pointer}/x-api-wrapper`,
    });
    return [];
  }
  const claim: Claim = {
    schema,
    name,
    bindings: [binding],
    family: describeFamily(name, schema, [binding], scope.catalog),
    base: listParents(schema).find((parent) => dropNamespace(parent) === name),
    javaClass: readExtension(schema, 'x-api-wrapper-type'),
    javaAnnotation: readExtension(schema, 'x-class-extra-annotation'),
    source: 'declared',
    evidence: `"${key}" has x-api-wrapper.`,
  };
  return [claim, ...claimContainer(schema, binding, scope)];
}

export function findDeclared(catalog: Catalog): { claims: Claim[]; findings: Finding[] } {
  const reader = createArgumentReader(prefix, catalog);
  const wrappers = [...catalog.document.schemas].filter(([, { extensions }]) =>
    [true, 'true'].some((value) => value === extensions?.get('x-api-wrapper')),
  );
  const instances = wrappers.flatMap(([key, schema]) => [
    { name: nameEnvelope(key, schema, { reader, catalog }), schema },
    {
      name: readExtension(schema, 'x-data-container'),
      schema: catalog.document.schemas.get(readExtension(schema, 'x-api-wrapper-datatype') ?? ''),
    },
  ]);
  const peers = new Map(
    [
      ...groupBy(
        instances.filter(({ name }) => name),
        ({ name }) => name ?? '',
      ),
    ].map(([name, group]) => [name, group.flatMap(({ schema }) => schema ?? [])]),
  );
  const scope: Scope = { catalog, reader, peers, findings: [] };
  const claims = wrappers.flatMap(([key, schema]) => claimWrapper(key, schema, scope));
  return { claims, findings: scope.findings };
}
