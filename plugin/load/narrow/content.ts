import { getMember, isJsonObject } from '../../json';
import type { Content, Example, ParameterStyle, PartEncoding } from '../document';
import {
  dropUndefined,
  follow,
  getNode,
  has,
  listEntries,
  listItems,
  readFlag,
  readText,
  type Node,
} from './node';
import { readSchema } from './schema';

const STYLES: ParameterStyle[] = [
  'simple',
  'label',
  'matrix',
  'form',
  'spaceDelimited',
  'pipeDelimited',
  'tabDelimited',
  'deepObject',
];

const EXAMPLE_KEYS = ['dataValue', 'value', 'serializedValue', 'externalValue', 'summary', '$ref'];

export function readStyle(node: Node): ParameterStyle | undefined {
  return STYLES.find((style) => style === readText(node, 'style'));
}

function readNamedExample(name: string | undefined, written: Node): Example[] {
  if (!EXAMPLE_KEYS.some((key) => getMember(written.value, key) !== undefined)) {
    // The value itself stands where an Example Object belongs.
    const isEmpty =
      isJsonObject(written.value) && Object.keys(written.value).every((key) => key === 'description');
    return isEmpty || !written.value ? [] : [dropUndefined({ name, value: written.value })];
  }
  const node = follow(written);
  const value = ['dataValue', 'value', 'serializedValue']
    .map((key) => getMember(node.value, key))
    .find((member) => member !== undefined);
  if (value === undefined) return [];
  return [
    dropUndefined({
      name,
      summary: readText(node, 'summary'),
      description: readText(node, 'description'),
      value,
    }),
  ];
}

export function readExamples(node: Node): Example[] {
  const lone = getMember(node.value, 'example') ?? getMember(node.value, 'x-example') ?? null;
  const examples = getNode(node, 'examples');
  const named = Array.isArray(examples.value)
    ? listItems(examples).flatMap((example) => readNamedExample(undefined, example))
    : listEntries(examples).flatMap(([name, example]) => readNamedExample(name, example));
  return lone === null ? named : [{ value: lone }, ...named];
}

function readEncoding([property, node]: [string, Node]): PartEncoding {
  return dropUndefined({
    property,
    contentType: readText(node, 'contentType'),
    style: readStyle(node),
    explode: readFlag(node, 'explode'),
  });
}

/** The `content` of a request body, a response or a parameter. */
export function readContent(owner: Node): Content[] {
  return listEntries(getNode(owner, 'content')).map(([mediaType, written]) => {
    const node = follow(written);
    const streamed = has(node, 'itemSchema');
    const key = streamed ? 'itemSchema' : 'schema';
    return dropUndefined({
      pointer: node.pointer,
      mediaType,
      schema: has(node, key) ? readSchema(getNode(node, key)) : undefined,
      streamed,
      examples: readExamples(node),
      encoding: listEntries(getNode(node, 'encoding')).map(readEncoding),
    });
  });
}
