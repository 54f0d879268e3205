/** Gives hints for names that lead nowhere where the standard allows that, or where nothing is left out. */
import { getMember, type JsonObject } from '../../json';
import {
  followReference,
  getNode,
  getRoot,
  listEntries,
  listItems,
  readText,
  readTexts,
  type SpecNode,
} from '../narrow/node';
import { listOperations } from '../narrow/operations';
import { findSecurityScheme } from '../narrow/security';
import { listKeys, toList } from '../tree/collections';
import { splitPointer } from '../tree/pointer';
import { quote, suggestSpelling, type Mistake } from './mistake';

function checkNearMiss(name: string, known: string[], keys: string[], noun: string): Mistake[] {
  const remedy = known.includes(name) ? undefined : suggestSpelling(name, known);
  return remedy ? [{ keys, message: `No ${noun} is called ${quote(name)}.`, remedy, severity: 'hint' }] : [];
}

/** A link may name an operation of another document, and a tag need not be declared. */
export function checkTagsAndLinks(root: SpecNode): Mistake[] {
  const operations = listOperations(getNode(root, 'paths')).map(({ node }) => node);
  const ids = operations.flatMap((operation) => readText(operation, 'operationId') ?? []);
  const declared = listItems(root, 'tags').flatMap((tag) => readText(tag, 'name') ?? []);
  const used = new Set(operations.flatMap((operation) => readTexts(operation, 'tags')));
  const unused = declared.filter((tag) => !used.has(tag));
  return operations.flatMap((operation) => [
    ...readTexts(operation, 'tags')
      .filter((tag) => !declared.includes(tag))
      .flatMap((tag) =>
        checkNearMiss(tag, unused, [...splitPointer(operation.pointer), 'tags'], 'declared tag'),
      ),
    ...listEntries(operation, 'responses')
      .flatMap(([, response]) => listEntries(response, 'links'))
      .flatMap(([, link]) => {
        const id = readText(followReference(link), 'operationId');
        return id ? checkNearMiss(id, ids, splitPointer(link.pointer), 'operation') : [];
      }),
  ]);
}

/** A required name need not be a listed property, so only one that is nearly a property's name gets a hint. */
export function checkRequired(schema: JsonObject): Mistake[] {
  if (!schema.properties || schema.allOf || schema.oneOf || schema.anyOf) return [];
  const required = toList(schema.required);
  return required.flatMap((name, index) => {
    if (typeof name !== 'string' || getMember(schema.properties, name) !== undefined) return [];
    const optional = listKeys(schema.properties).filter((property) => !required.includes(property));
    const remedy = suggestSpelling(name, optional);
    const message = `${quote(name)} is required, but the schema has no such property.`;
    return remedy ? { keys: ['required', String(index)], message, remedy, severity: 'hint' } : [];
  });
}

/** A spec need not list every scope that its authorization server has. */
export function checkScopes(owner: SpecNode): Mistake[] {
  return listItems(owner, 'security').flatMap((requirement) =>
    listEntries(requirement).flatMap(([name, { pointer }]) => {
      const scheme = findSecurityScheme(getRoot(owner), name);
      if (scheme?.kind !== 'oauth2') return [];
      const known = scheme.flows.flatMap(({ scopes }) => scopes.map((scope) => scope.name));
      return readTexts(requirement, name).flatMap((scope) =>
        checkNearMiss(scope, known, splitPointer(pointer), `scope of ${quote(name)}`),
      );
    }),
  );
}

/** The properties of a schema, with those of its parts and variants. */
function listPropertyNames(schema: SpecNode): string[] {
  const found = new Map([[schema.pointer, schema]]);
  for (const node of found.values()) {
    const parts = ['allOf', 'oneOf', 'anyOf'].flatMap((key) => listItems(node, key));
    for (const part of [followReference(node), ...parts])
      if (!found.has(part.pointer)) found.set(part.pointer, part);
  }
  return [...found.values()].flatMap((node) => listKeys(getMember(node.value, 'properties')));
}

/** A form may have fields that its schema does not list. */
export function checkEncodingNames(media: SpecNode): Mistake[] {
  const names = listKeys(getMember(media.value, 'encoding'));
  const known = names.length > 0 ? listPropertyNames(getNode(media, 'schema')) : [];
  return names.flatMap((name) => checkNearMiss(name, known, ['encoding', name], 'field of the body'));
}

/** Client code cannot call a URL that still has a placeholder. */
export function checkServerVariables(server: SpecNode): Mistake[] {
  const defined = listKeys(getMember(server.value, 'variables'));
  return [...(readText(server, 'url') ?? '').matchAll(/\{([^{}]+)\}/g)]
    .map(([, name = '']) => name)
    .filter((name) => !defined.includes(name))
    .map((name) => ({
      keys: ['url'],
      message: `The server variable ${quote(name)} is not defined, so the URL keeps its placeholder.`,
      remedy: suggestSpelling(name, defined) ?? 'Define it under "variables", with a "default".',
      severity: 'hint',
    }));
}
