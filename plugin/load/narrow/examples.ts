import { getMember, isJsonObject, type Json } from '../../json';
import type { Example, ExternalExample, Schema } from '../document';
import {
  dropUndefined,
  followReference,
  getNode,
  listEntries,
  listItems,
  readText,
  type SpecNode,
} from './node';

const EXAMPLE_KEYS = ['dataValue', 'value', 'serializedValue', 'externalValue', 'summary', '$ref'];

/** Turns a `serializedValue` back into data. */
export type DecodeExample = (serialized: string) => Json;

function listExampleNodes(owner: SpecNode): [string | undefined, SpecNode][] {
  const examples = getNode(owner, 'examples');
  return Array.isArray(examples.value)
    ? listItems(owner, 'examples').map((node) => [undefined, node])
    : listEntries(examples);
}

const isExampleObject = ({ value }: SpecNode): boolean =>
  EXAMPLE_KEYS.some((key) => getMember(value, key) !== undefined);

function readCaption(name: string | undefined, node: SpecNode): Omit<ExternalExample, 'url'> {
  return { name, summary: readText(node, 'summary'), description: readText(node, 'description') };
}

function readNamedExample(name: string | undefined, written: SpecNode, decode: DecodeExample): Example[] {
  if (!isExampleObject(written)) {
    // The value itself stands where an Example Object belongs.
    const isEmpty =
      isJsonObject(written.value) && Object.keys(written.value).every((key) => key === 'description');
    return isEmpty || !written.value ? [] : [dropUndefined({ name, value: written.value })];
  }
  const node = followReference(written);
  const serialized = readText(node, 'serializedValue');
  const value = [
    getMember(node.value, 'dataValue'),
    getMember(node.value, 'value'),
    serialized && decode(serialized),
  ].find((member) => member !== undefined);
  return value === undefined ? [] : [dropUndefined({ ...readCaption(name, node), value, serialized })];
}

/** Where null is no valid value, `example: null` is an empty key, or what a serializer writes for one that is unset. */
export function hasNullExample(owner: SpecNode, getSchema: () => Schema | undefined): boolean {
  if (getMember(owner.value, 'example') !== null) return false;
  const schema = getSchema();
  if (!schema || Object.keys(schema).length === 1) return true;
  return [schema, ...(schema.oneOf ?? []), ...(schema.anyOf ?? [])].some(({ nullable }) => nullable);
}

export function readExamples(
  owner: SpecNode,
  decode: DecodeExample = (text) => text,
  getSchema?: () => Schema | undefined,
): Example[] {
  const lone = getMember(owner.value, 'example') ?? getMember(owner.value, 'x-example') ?? null;
  const named = listExampleNodes(owner).flatMap(([name, node]) => readNamedExample(name, node, decode));
  const hasLone = lone !== null || (getSchema && hasNullExample(owner, getSchema));
  return hasLone ? [{ value: lone }, ...named] : named;
}

export function readExternalExamples(owner: SpecNode): ExternalExample[] | undefined {
  const examples = listExampleNodes(owner).flatMap(([name, written]) => {
    const node = followReference(written);
    const url = readText(node, 'externalValue');
    return url ? [dropUndefined({ ...readCaption(name, node), url })] : [];
  });
  return examples.length > 0 ? examples : undefined;
}
