import type { Document, Operation, Schema } from '../load/document';

function listOperationSchemas({ parameters, requestBody, responses, callbacks }: Operation): Schema[] {
  const contents = [requestBody, ...responses].flatMap((body) => body?.content ?? []);
  return [
    ...[...parameters, ...contents].flatMap(({ schema }) => schema ?? []),
    ...callbacks.flatMap(({ operation }) => listOperationSchemas(operation)),
  ];
}

function listChildren(schema: Schema): Schema[] {
  const { properties, defs, items, prefixItems, additionalProperties, allOf, oneOf, anyOf } = schema;
  return [
    ...(properties?.values() ?? []),
    ...(defs?.values() ?? []),
    ...[items, prefixItems, additionalProperties, allOf, oneOf, anyOf].flatMap((child) => child || []),
  ];
}

/** Every schema node that has no key of its own, each once. */
export function listInlineSchemas({ schemas, operations, webhooks }: Document): Schema[] {
  const named = new Set(schemas.values());
  const nodes = new Set([...named, ...[...operations, ...webhooks].flatMap(listOperationSchemas)]);
  // A set's iterator also visits what is added on the way.
  for (const node of nodes) listChildren(node).forEach((child) => nodes.add(child));
  return [...nodes].filter((node) => !named.has(node));
}
