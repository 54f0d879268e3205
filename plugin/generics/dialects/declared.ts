/** The extensions of the OpenAPI Generics project: `x-api-wrapper` and `x-data-container`. */
import { getOrCreate } from '../../cache';
import type { Finding } from '../../diagnostics';
import type { Schema } from '../../load/document';
import { type ArgumentReader, type ArgumentBinding, bindProperty, createArgumentReader } from '../arguments';
import { type Claim, getFamilyKey } from '../claims';
import {
  type Catalog,
  getSchemaSignature,
  type Fields,
  listOwnFields,
  listAllOfParents,
  unwrap,
  unwrapItems,
} from '../catalog';
import { dropNamespace } from '../names';
import { listCandidates } from '../candidates';
import { findPayloadProperty, isPayloadProperty, meansVoid, rankProperty } from '../vocabulary';
import { prefix } from './prefix';

interface DeclarationContext {
  catalog: Catalog;
  reader: ArgumentReader;
  findings: Finding[];
  /** The instances of each envelope, and of each container, by its name. */
  instancesByName: Map<string, Schema[]>;
}

// A few instances show which field varies as well as thousands do.
const MAX_COMPARED_INSTANCES = 8;

const REGENERATE =
  'The schema is what is sent, so it is shown. Regenerate the spec, or correct the extension.';

function readExtension(schema: Schema, name: string): string | undefined {
  const value = schema.extensions?.get(name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** For a payload that does not match its extension. Warns only if either names a schema, since `Money` may be a string. */
function bindUnmatched(
  wrapper: Schema,
  extension: string,
  text: string,
  node: Schema,
  context: DeclarationContext,
): ArgumentBinding['argument'] {
  const stated = readExtension(wrapper, extension);
  const found = unwrapItems(node).ref;
  const isStale = stated && (found !== undefined || context.catalog.document.schemas.has(stated));
  if (!isStale) return context.reader.labelType(text, node);
  const actual = found ?? unwrap(node).types?.[0] ?? 'an inline schema';
  context.findings.push({
    message: `${extension} names "${stated}", but the schema holds "${actual}".`,
    remedy: REGENERATE,
    pointer: `${wrapper.pointer}/${extension}`,
  });
  return { kind: 'schema', schema: unwrap(node) };
}

function findUsualBinding(bindings: ArgumentBinding[]): ArgumentBinding | undefined {
  const rank = ({ properties }: ArgumentBinding): number => Math.min(...properties.map(rankProperty));
  return bindings.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** The one field whose type differs among a generic's instances, whatever the team calls it. */
function findVaryingProperty(
  name: string | undefined,
  fields: Fields,
  { instancesByName, catalog }: DeclarationContext,
): string | undefined {
  const instances = (instancesByName.get(name ?? '') ?? [])
    .slice(0, MAX_COMPARED_INSTANCES)
    .map(catalog.listFields);
  const varying = [...fields.keys()].filter((property) => {
    const declarations = instances.flatMap((each) => each.get(property) ?? []);
    return new Set(declarations.map((field) => getSchemaSignature(field, catalog))).size > 1;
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
  context: DeclarationContext,
): ArgumentBinding | undefined {
  const fields = listPayloadCandidates(schema, context.catalog);
  const varying = findVaryingProperty(envelope, fields, context);
  const usual = findPayloadProperty(fields) ?? varying;
  const matches = context.reader.findBindings(text, schema).filter(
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
  return bindProperty(usual, bindUnmatched(schema, 'x-api-wrapper-datatype', text, field, context));
}

function nameEnvelope(
  key: string,
  schema: Schema,
  { reader, catalog }: Pick<DeclarationContext, 'reader' | 'catalog'>,
): string | undefined {
  const stated = readExtension(schema, 'x-api-wrapper-type') ?? listAllOfParents(schema)[0];
  if (stated) return dropNamespace(stated).replace(/^.+\$/, '');
  const datatype = readExtension(schema, 'x-api-wrapper-datatype');
  const split = prefix.splitName(key).find(([, rest]) => rest === datatype);
  return split?.[0] ?? listCandidates(key, schema, prefix, reader, catalog)[0]?.name;
}

function claimContainer(
  wrapper: Schema,
  { argument }: ArgumentBinding,
  context: DeclarationContext,
): Claim[] {
  const { catalog, reader } = context;
  const stated = readExtension(wrapper, 'x-data-container');
  const schema = argument.kind === 'schema' ? catalog.findTarget(argument.schema) : undefined;
  if (!stated || !schema || argument.kind !== 'schema') return [];

  const key = argument.schema.ref ?? '';
  const item = readExtension(wrapper, 'x-data-item') ?? key.slice(stated.length);
  const lists = new Map([...catalog.listFields(schema)].filter(([, field]) => unwrap(field).items));
  const varying = findVaryingProperty(stated, lists, context);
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
      ? bindProperty(property, bindUnmatched(wrapper, 'x-data-item', item, items, context), '[]')
      : undefined);
  if (!binding || (!isNamedSo && key.endsWith(item))) {
    // A list that has a schema of its own needs no generic.
    if (!schema.items) {
      const message = `x-data-container names "${stated}" of "${item}", but the schema holds "${key}".`;
      context.findings.push({ message, remedy: REGENERATE, pointer: `${wrapper.pointer}/x-data-container` });
    }
    return [];
  }
  return [
    {
      schema,
      name: stated,
      bindings: [binding],
      family: getFamilyKey(stated, schema, [binding], catalog),
      javaClass: readExtension(wrapper, 'x-data-container-type'),
      source: 'declared',
      evidence: `x-data-container declares "${key}" a ${stated}.`,
    },
  ];
}

function claimWrapper(key: string, schema: Schema, context: DeclarationContext): Claim[] {
  const name = nameEnvelope(key, schema, context);
  const spelled = name && key.startsWith(name) ? key.slice(name.length) : '';
  const text = readExtension(schema, 'x-api-wrapper-datatype') ?? spelled;
  // An envelope of Void may have no payload property, so `findSiblings` claims it later.
  const own = listOwnFields(schema);
  const isEmpty = [undefined, ...own.values()].every((field) => meansVoid(text, field, context.catalog));
  if (isEmpty && !findPayloadProperty(own)) return [];

  const binding = bindPayload(name, schema, text, context);
  if (!name || !binding) {
    context.findings.push({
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
    family: getFamilyKey(name, schema, [binding], context.catalog),
    base: listAllOfParents(schema).find((parent) => dropNamespace(parent) === name),
    javaClass: readExtension(schema, 'x-api-wrapper-type'),
    javaAnnotation: readExtension(schema, 'x-class-extra-annotation'),
    source: 'declared',
    evidence: `"${key}" has x-api-wrapper.`,
  };
  return [claim, ...claimContainer(schema, binding, context)];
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
  const instancesByName = new Map<string, Schema[]>();
  for (const { name, schema } of instances)
    if (name && schema) getOrCreate(instancesByName, name, () => []).push(schema);
  const context: DeclarationContext = { catalog, reader, instancesByName, findings: [] };
  const claims = wrappers.flatMap(([key, schema]) => claimWrapper(key, schema, context));
  return { claims, findings: context.findings };
}
