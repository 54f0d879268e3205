import { resolveGenerics } from '../../../plugin/generics';
import type { TypeArgument, Generics } from '../../../plugin/generics/types';
import type { Document, Schema } from '../../../plugin/load/document';
import { getApiSettings, type Options } from '../../../plugin/options';
import { fillOptions, readDocument } from '../../support/documents';

export const ref = (key: string) => ({ $ref: `#/components/schemas/${encodeURIComponent(key)}` });
export const object = (properties: object, rest: object = {}) => ({ type: 'object', properties, ...rest });
export const list = (items: object) => ({ type: 'array', items });
export const map = (additionalProperties: object) => ({ type: 'object', additionalProperties });
export const string = { type: 'string' };
export const integer = { type: 'integer', format: 'int32' };

/** Prints what the stage knows, without the model. */
export function createPrinter(document: Document, { instances, names }: Generics) {
  function printArgument(argument: TypeArgument): string {
    if (argument.kind === 'list') return `${argument.label}<${printArgument(argument.item)}>`;
    if (argument.kind === 'map')
      return `${argument.label}<${argument.keyLabel}, ${printArgument(argument.value)}>`;
    return argument.kind === 'void' ? argument.label : (argument.label ?? print(argument.schema));
  }
  function print(schema: Schema): string {
    const instance = instances.get(schema) ?? instances.get(document.schemas.get(schema.ref ?? '') ?? schema);
    if (instance) return `${instance.generic.name}<${instance.arguments.map(printArgument).join(', ')}>`;
    if (schema.ref) return names.get(schema.ref) ?? schema.ref;
    return schema.items ? `${print(schema.items)}[]` : (schema.types?.[0] ?? 'any');
  }
  return print;
}

export function resolveDocument(document: Document, options?: Options) {
  const generics = resolveGenerics(document, getApiSettings(fillOptions(options), 'spec'));
  const print = createPrinter(document, generics);
  return {
    ...generics,
    document,
    print,
    show: (key: string) => print({ pointer: '#', ref: key }),
    instanceAt: (key: string) => generics.instances.get(document.schemas.get(key)!)!,
  };
}

/** `bodies` are the responses of as many operations. */
export function resolve(schemas: object, options?: Options, bodies: object[] = []) {
  const paths = bodies.map((schema, index) => [
    `/${index}`,
    { get: { responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } } },
  ]);
  const document = readDocument({
    info: { title: 'Test', version: '1' },
    paths: Object.fromEntries(paths),
    components: { schemas },
  });
  return {
    ...resolveDocument(document, options),
    bodies: document.operations.map(({ responses }) => responses[0]!.content[0]!.schema!),
  };
}
