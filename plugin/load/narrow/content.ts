import type { MediaTypeObject, ParameterStyle, PartEncoding } from '../document';
import { STYLES } from '../members/operations';
import { getSchemaSection } from '../tree/grammar';
import { decodePercents } from '../tree/pointer';
import { readExamples, readExternalExamples, type DecodeExample } from './examples';
import {
  dropUndefined,
  followReference,
  getNode,
  getRoot,
  has,
  listEntries,
  listItems,
  readFlag,
  readText,
  type SpecNode,
} from './node';
import { readHeaders } from './parameters';
import { readSchema, readSubschema } from './schema';
import { decodeForm, type ResolveReference } from './serialized';

const ALL_STYLES = [...Object.values(STYLES).flat(), 'tabDelimited'] as ParameterStyle[];

export const isForm = (mediaType: string): boolean => mediaType.includes('x-www-form-urlencoded');

export function readStyle(node: SpecNode): ParameterStyle | undefined {
  return ALL_STYLES.find((style) => style === readText(node, 'style'));
}

/** Follows one `$ref` into the schemas of the spec that holds `node`. */
export function createResolver(node: SpecNode): ResolveReference {
  return (schema) => {
    if (schema?.ref === undefined) return schema;
    const schemas = listEntries(getSchemaSection(node.root).reduce(getNode, getRoot(node)));
    const target = schemas.find(([name]) => decodePercents(name) === schema.ref)?.[1];
    return target ? readSchema(target) : schema;
  };
}

function readEncoding(node: SpecNode, part: Pick<PartEncoding, 'property' | 'position'>): PartEncoding {
  const headers = readHeaders(node).filter(({ name }) => name.toLowerCase() !== 'content-type');
  const parts = readEncodings(node);
  return dropUndefined({
    ...part,
    contentType: readText(node, 'contentType'),
    style: readStyle(node),
    explode: readFlag(node, 'explode'),
    allowReserved: readFlag(node, 'allowReserved'),
    declaredHeaders: headers.length > 0 ? headers : undefined,
    parts: parts.length > 0 ? parts : undefined,
  });
}

function readEncodings(owner: SpecNode): PartEncoding[] {
  return [
    ...listEntries(owner, 'encoding').map(([property, node]) => readEncoding(node, { property })),
    ...listItems(owner, 'prefixEncoding').map((node, position) =>
      readEncoding(node, { property: '', position }),
    ),
    ...listItems(owner, 'itemEncoding').map((node) => readEncoding(node, { property: '', position: 'rest' })),
  ];
}

/** The `content` of a request body, a response or a parameter. A header's has no use for encodings. */
export function readContent(owner: SpecNode, { isHeader = false } = {}): MediaTypeObject[] {
  return listEntries(owner, 'content').map(([mediaType, written]) => {
    const node = followReference(written);
    const streamed = has(node, 'itemSchema');
    const schema = readSubschema(node, streamed ? 'itemSchema' : 'schema');
    const encoding = isHeader ? [] : readEncodings(node);
    const decode: DecodeExample = (text) =>
      isForm(mediaType) ? decodeForm(text, schema, encoding, createResolver(node)) : text;
    return dropUndefined({
      pointer: node.pointer,
      mediaType,
      description: readText(node, 'description'),
      schema,
      streamed,
      streamSchema: streamed ? readSubschema(node, 'schema') : undefined,
      examples: readExamples(node, decode, () => createResolver(node)(schema)),
      externalExamples: readExternalExamples(node),
      encoding,
    });
  });
}
