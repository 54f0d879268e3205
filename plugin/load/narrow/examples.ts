import { getMember, isJsonObject, type Json } from '../../json';
import type { Example, ExternalExample } from '../document';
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
    ? listItems(examples).map((node) => [undefined, node])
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

export function readExamples(owner: SpecNode, decode: DecodeExample = (text) => text): Example[] {
  const lone = getMember(owner.value, 'example') ?? getMember(owner.value, 'x-example') ?? null;
  const named = listExampleNodes(owner).flatMap(([name, node]) => readNamedExample(name, node, decode));
  return lone === null ? named : [{ value: lone }, ...named];
}

export function readExternalExamples(owner: SpecNode): ExternalExample[] | undefined {
  const examples = listExampleNodes(owner).flatMap(([name, written]) => {
    const node = followReference(written);
    const url = readText(node, 'externalValue');
    return url ? [dropUndefined({ ...readCaption(name, node), url })] : [];
  });
  return examples.length > 0 ? examples : undefined;
}
