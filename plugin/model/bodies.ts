import { formatJson, formatText, isJsonObject, type Json } from '../json';
import type * as OpenApi from '../load/document';
import type { Body, BodyFormat } from './api';
import { createExample, type ExampleContext } from './examples';
import { parseEmbedded } from './examples/embedded';
import { formatXml } from './examples/xml';
import { resolveAlias } from './graph';
import { peelLayers } from './layers';
import type { SchemaGraph } from './schemas';
import { formatType } from './type-expression';
import type { Definitions, Type } from './types';

const PREFERENCE: BodyFormat[] = ['json', 'multipart', 'form', 'text', 'binary'];
const FILE: Type = { kind: 'scalar', scalar: 'string', format: 'binary' };
const TEXT: Type = { kind: 'scalar', scalar: 'string' };
const MAX_VARIANT_EXAMPLES = 6;

function findFormat(mediaType: string, type: Type | undefined): BodyFormat {
  const essence = mediaType.split(';')[0]!.trim().toLowerCase();
  if (essence === 'application/x-www-form-urlencoded') return 'form';
  if (type?.kind === 'scalar' && type.format === 'binary') return 'binary';
  if (essence.startsWith('multipart/')) return 'multipart';
  if (/[/+]json$/.test(essence)) return 'json';
  if (essence.endsWith('*/*') || essence === 'application/*') {
    // springdoc writes */* where a controller names no type. Spring then sends a String as it is, and bytes raw.
    if (!type) return 'binary';
    if (type.kind !== 'scalar' || type.scalar !== 'string' || type.values) return 'json';
    return type.format === 'byte' ? 'binary' : type.format ? 'json' : 'text';
  }
  return /^text\/|[/+](xml|yaml)$|json(l|-seq)?$|javascript$|graphql$/.test(essence) ? 'text' : 'binary';
}

/** The example of a textual body is the text that goes over the wire. */
function writeText(
  value: Json,
  { mediaType, type }: Omit<Body, 'examples'>,
  definitions: Definitions,
): string {
  if (mediaType.includes('event-stream')) {
    if (typeof value === 'string' && /^\w+:/.test(value)) return value;
    const event =
      isJsonObject(value) && Object.keys(value).every((key) => /^(data|event|id|retry)$/.test(key))
        ? value
        : { data: value };
    return `${Object.entries(event)
      .map(([key, member]) => `${key}: ${formatText(member)}\n`)
      .join('')}\n`;
  }
  if (typeof value !== 'object') return formatText(value);
  if (/xml/.test(mediaType)) {
    const root =
      type.kind === 'named' ? (type.origin?.schemaName ?? definitions.get(type.id)!.name) : 'items';
    return formatXml(root, Array.isArray(value) ? { item: value } : value);
  }
  if (!/ndjson|jsonl|json-seq/.test(mediaType)) return formatJson(value, '  ');
  return (Array.isArray(value) ? value : [value]).map((item) => `${formatJson(item)}\n`).join('');
}

/** One example, or one for each variant where the payload is a union. */
function createExamples(type: Type, context: ExampleContext): OpenApi.Example[] {
  const { definitions } = context;
  const payload = resolveAlias(peelLayers(type, definitions).payload, definitions);
  const union = payload.kind === 'named' ? definitions.get(payload.id) : undefined;
  if (union?.kind !== 'union' || union.parameters.length > 0)
    return [{ value: createExample(type, context) }];
  return union.variants.slice(0, MAX_VARIANT_EXAMPLES).map((variant) => ({
    name: formatType(variant.type, definitions),
    value: createExample(type, { ...context, choice: { id: union.id, variant } }),
  }));
}

export interface BodyReading extends Pick<ExampleContext, 'direction' | 'suggest'> {
  graph: SchemaGraph;
  /** What to call an inline body in client code. */
  name: string;
  wrap?: (schema: OpenApi.Schema) => OpenApi.Schema;
}

function readBody(content: OpenApi.Content, { graph, name, wrap, direction, suggest }: BodyReading): Body {
  const { mediaType, schema, streamed, encoding } = content;
  const { definitions } = graph;
  const bare = schema && graph.read(schema, name);
  const format = findFormat(mediaType, bare && resolveAlias(bare, definitions));
  const wrapped = schema && wrap && format === 'json' && !streamed ? wrap(schema) : schema;
  const unstated: Type = format === 'binary' ? FILE : format === 'text' ? TEXT : { kind: 'any' };
  const type = wrapped ? graph.read(wrapped, name) : unstated;
  const body = { mediaType, format, type, streamed, encoding };
  if (format === 'binary') return { ...body, examples: [] };

  const context = { definitions, direction, suggest };
  const given = content.examples.map((example) => {
    if (format === 'text') return example;
    const isScalar = resolveAlias(bare ?? type, definitions).kind === 'scalar';
    const value = isScalar ? example.value : parseEmbedded(example.value);
    if (wrapped === schema || type.kind !== 'named') return { ...example, value };
    // The spec's example is of the bare payload.
    const envelope = createExample(type, context);
    const [layer] = peelLayers(type, definitions).layers;
    return {
      ...example,
      value: layer && isJsonObject(envelope) ? { ...envelope, [layer.property]: value } : value,
    };
  });
  const examples = given.length > 0 ? given : createExamples(type, context);
  if (format !== 'text') return { ...body, examples };
  return {
    ...body,
    examples: examples.map((it) => ({ ...it, value: writeText(it.value, body, definitions) })),
  };
}

export function readBodies(contents: OpenApi.Content[], reading: BodyReading): Body[] {
  const rank = ({ format, mediaType }: Body): number =>
    2 * PREFERENCE.indexOf(format) + Number(!mediaType.startsWith('application/json'));
  return contents
    .map((content) => readBody(content, reading))
    .sort((left, right) => rank(left) - rank(right));
}
