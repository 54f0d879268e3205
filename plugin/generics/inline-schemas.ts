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
    ...(schema.patternProperties?.values() ?? []),
    ...(defs?.values() ?? []),
    ...[items, prefixItems, additionalProperties, allOf, oneOf, anyOf].flatMap((child) => child || []),
  ];
}

/** A copy of the schema with some nodes replaced, or the same node if `replace` gives none. */
export function replaceNodes(schema: Schema, replace: (node: Schema) => Schema | undefined): Schema {
  const replacement = replace(schema);
  if (replacement) {
    return {
      ...replacement,
      description: schema.description,
      nullable: schema.nullable || replacement.nullable,
    };
  }

  let isChanged = false;
  const visit = (child: Schema): Schema => {
    const result = replaceNodes(child, replace);
    isChanged ||= result !== child;
    return result;
  };
  const copy: Schema = {
    ...schema,
    items: schema.items && visit(schema.items),
    additionalProperties: schema.additionalProperties && visit(schema.additionalProperties),
    properties:
      schema.properties && new Map([...schema.properties].map(([name, field]) => [name, visit(field)])),
    allOf: schema.allOf?.map(visit),
    anyOf: schema.anyOf?.map(visit),
    oneOf: schema.oneOf?.map(visit),
  };
  return isChanged ? copy : schema;
}

/** Every schema node that has no key of its own, each once. */
export function listInlineSchemas({ schemas, operations, webhooks }: Document): Schema[] {
  const named = new Set(schemas.values());
  const nodes = new Set([...named, ...[...operations, ...webhooks].flatMap(listOperationSchemas)]);
  // A set's iterator also visits what is added on the way.
  for (const node of nodes) listChildren(node).forEach((child) => nodes.add(child));
  return [...nodes].filter((node) => !named.has(node));
}
