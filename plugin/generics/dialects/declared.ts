/** The extensions of the OpenAPI Generics project: `x-api-wrapper` and `x-data-container`. */
import type { Finding } from '../../diagnostics';
import type { Schema } from '../../load/document';
import { type ArgumentReader, type Binding, bindProperty, createArgumentReader } from '../arguments';
import { type Claim, describeFamily } from '../claims';
import { type Catalog, type Fields, listOwnFields, listParents, unwrap } from '../fields';
import { dropNamespace } from '../names';
import { listReadings } from '../readings';
import { findPayloadProperty, isPayloadProperty, rankProperty, VOID } from '../vocabulary';
import { prefix } from './prefix';

interface Scope {
  catalog: Catalog;
  reader: ArgumentReader;
  findings: Finding[];
}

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

/** The older layout states the payload beside its parent. The flat one has it among the envelope's fields. */
function listPayloadCandidates(schema: Schema, catalog: Catalog): Fields {
  const own = listOwnFields(schema);
  return own.size > 0 ? own : catalog.listFields(schema);
}

function bindPayload(schema: Schema, text: string, scope: Scope): Binding | undefined {
  const fields = listPayloadCandidates(schema, scope.catalog);
  const usual = findPayloadProperty(fields);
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
  if (matches.length > 0 || usual === undefined || !field) return findUsualBinding(matches);
  return bindProperty(usual, bindUnmatched(schema, 'x-api-wrapper-datatype', text, field, scope));
}

function nameEnvelope(key: string, schema: Schema, { reader, catalog }: Scope): string | undefined {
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
  const property = findPayloadProperty(lists);
  const items = unwrap(lists.get(property ?? '') ?? schema).items;
  const matches = reader.findBindings(item, schema);
  const match =
    findUsualBinding(matches.filter(({ path }) => path === '[]')) ?? (items ? undefined : matches[0]);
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
  if (VOID.test(text) && !findPayloadProperty(listOwnFields(schema))) return [];

  const binding = bindPayload(schema, text, scope);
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
  const scope: Scope = { catalog, reader: createArgumentReader(prefix, catalog), findings: [] };
  const claims = [...catalog.document.schemas]
    .filter(([, { extensions }]) =>
      [true, 'true'].some((value) => value === extensions?.get('x-api-wrapper')),
    )
    .flatMap(([key, schema]) => claimWrapper(key, schema, scope));
  return { claims, findings: scope.findings };
}
