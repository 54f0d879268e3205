import { formatJson, formatText, isJsonObject, type Json } from '../../json';
import type * as OpenApi from '../../load/document';
import type { Body, BodyFormat } from '../api';
import { dropUnsent } from '../direction';
import { createExample, type ExampleContext } from '../examples';
import { parseEmbedded } from '../examples/embedded';
import { listGivenExamples } from '../given-examples';
import { resolveAlias } from '../graph';
import { peelLayers } from '../layers';
import type { SchemaGraph } from '../schemas';
import { formatType } from '../type-expression';
import type { Definitions, Type } from '../types';
import { writeXml } from '../wire/xml';
import { getEssence } from '../wire/transport';

const PREFERENCE: BodyFormat[] = ['json', 'multipart', 'form', 'text', 'binary'];
const FILE: Type = { kind: 'scalar', scalar: 'string', format: 'binary' };
const TEXT: Type = { kind: 'scalar', scalar: 'string' };
const MAX_VARIANT_EXAMPLES = 6;

function findFormat(mediaType: string, type: Type | undefined): BodyFormat {
  const essence = getEssence(mediaType);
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
  // An example that is a string is already the XML document.
  const isMarkup = typeof value === 'string' && (!resolveAlias(type, definitions).xml || /^\s*</.test(value));
  if (/xml/.test(mediaType) && !isMarkup) return writeXml(value, type, definitions);
  if (typeof value !== 'object') return formatText(value);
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
  // Client code sends the first.
  const variants = union.variants.toSorted(
    (left, right) => Number(!right.deprecated) - Number(!left.deprecated),
  );
  return variants.slice(0, MAX_VARIANT_EXAMPLES).map((variant) => ({
    name: formatType(variant.type, definitions),
    value: createExample(type, { ...context, choice: { id: union.id, variant } }),
  }));
}

export interface BodyContext extends Pick<ExampleContext, 'direction' | 'suggest'> {
  graph: SchemaGraph;
  /** What to call an inline body in client code. */
  name: string;
  wrap?: (schema: OpenApi.Schema) => OpenApi.Schema;
}

function readBody(
  content: OpenApi.MediaTypeObject,
  { graph, name, wrap, direction, suggest }: BodyContext,
): Body {
  const { mediaType, schema, streamed, encoding } = content;
  const { definitions } = graph;
  const bare = schema && graph.read(schema, name);
  const format = findFormat(mediaType, bare && resolveAlias(bare, definitions));
  const wrapped = schema && wrap && format === 'json' && !streamed ? wrap(schema) : schema;
  const unstated: Type = format === 'binary' ? FILE : format === 'text' ? TEXT : { kind: 'any' };
  const type = wrapped ? graph.read(wrapped, name) : unstated;
  const body = { mediaType, format, type, streamed, encoding };
  if (format === 'binary') return { ...body, examples: content.examples };

  const context = { definitions, direction, suggest };
  const given = content.examples.map((example) => {
    const isText = format === 'text' || resolveAlias(bare ?? type, definitions).kind === 'scalar';
    const parsed = isText ? example.value : parseEmbedded(example.value);
    const value = dropUnsent(parsed, bare ?? type, direction, definitions);
    if (wrapped === schema || type.kind !== 'named') return { ...example, value };
    // The spec's example is of the bare payload.
    const envelope = createExample(type, context);
    const [layer] = peelLayers(type, definitions).layers;
    return {
      ...example,
      value: layer && isJsonObject(envelope) ? { ...envelope, [layer.property]: value } : value,
    };
  });
  const ofSchema = listGivenExamples(type, definitions).map((value) => ({
    value: dropUnsent(value, type, direction, definitions),
  }));
  // A media type's examples replace the schema's, which a named type still shows on its page. One schema serves many
  // error statuses, so its example would contradict most of them.
  const hasPage = type.kind === 'named' && !type.examples;
  const stated = hasPage && (given.length > 0 || suggest) ? given : [...given, ...ofSchema];
  let examples: OpenApi.Example[] | undefined;
  return {
    ...body,
    ...(stated.length === 0 && { generated: true }),
    // Making examples is the slowest part of the model, and `check`, `diff` and `npm start` read few of them.
    get examples() {
      examples ??= (stated.length > 0 ? stated : createExamples(type, context)).map((it: OpenApi.Example) =>
        format === 'text' ? { ...it, value: it.serialized ?? writeText(it.value, body, definitions) } : it,
      );
      return examples;
    },
  };
}

/** A copy of the body with each example's value changed. It is as lazy as the body. */
export function changeExamples(body: Body, change: (value: Json, index: number) => Json): Body {
  let examples: OpenApi.Example[] | undefined;
  const get = (): OpenApi.Example[] =>
    (examples ??= body.examples.map((it, index) => ({ ...it, value: change(it.value, index) })));
  return Object.defineProperties({} as Body, {
    ...Object.getOwnPropertyDescriptors(body),
    examples: { get, enumerable: true },
  });
}

export function readBodies(contents: OpenApi.MediaTypeObject[], context: BodyContext): Body[] {
  const rank = ({ format, mediaType }: Body): number =>
    2 * PREFERENCE.indexOf(format) + Number(!mediaType.startsWith('application/json'));
  return contents
    .map((content) => readBody(content, context))
    .sort((left, right) => rank(left) - rank(right));
}
