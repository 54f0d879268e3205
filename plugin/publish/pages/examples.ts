/** A body's examples, in the form in which they are sent. */
import { formatJson, formatText, isJsonObject, type Json } from '../../json';
import { readFormStyle } from '../../load/narrow/serialized';
import type { Body } from '../../model/api';
import { getFields, resolveAlias } from '../../model/graph';
import { serializePairs } from '../../model/wire/serialize';
import { flattenType } from '../../model/type-expression';
import type { Definitions } from '../../model/types';
import type { Example } from '../page-data';
import type { ApiContext } from './context';

const BOUNDARY = '--boundary';

export function showJson(value: Json): Pick<Example, 'syntax' | 'code'> {
  return { syntax: 'json', code: formatJson(value, '  ') };
}

function writeForm(members: [string, Json][], { encoding }: Body): string {
  const pairs = members.flatMap(([name, value]) => {
    const own = encoding.find(({ property }) => property === name);
    const { isStated, ...style } = readFormStyle(own);
    // With no style of its own, a field is written by its content type, and an object's is JSON.
    const isJson = !isStated && (own?.contentType?.includes('json') ?? isJsonObject(value));
    return serializePairs({ name, ...style, mediaType: isJson ? 'application/json' : undefined }, value);
  });
  return pairs.join('&');
}

function writeMultipart(members: [string, Json][], body: Body, definitions: Definitions): string {
  const fields = getFields(body.type, definitions);
  const parts = members.flatMap(([name, value]) => {
    const type = fields.find((field) => field.name === name)?.type;
    const isFile = flattenType(type ? resolveAlias(type, definitions) : { kind: 'any' })
      .map((part) => resolveAlias(part, definitions))
      .some((part) => part.kind === 'scalar' && part.format === 'binary');
    const stated = body.encoding.find(({ property }) => property === name)?.contentType?.split(',')[0];
    const isRepeated =
      Array.isArray(value) && !stated?.includes('json') && value.every((item) => typeof item !== 'object');
    return (isRepeated ? value : [value]).map((item) => {
      const contentType = stated ?? (typeof item === 'object' ? 'application/json' : undefined);
      return [
        BOUNDARY,
        `Content-Disposition: form-data; name="${name}"${isFile ? `; filename="${formatText(item)}"` : ''}`,
        ...(contentType ? [`Content-Type: ${contentType}`] : []),
        '',
        isFile ? '…' : typeof item === 'object' ? formatJson(item, '  ') : formatText(item),
      ].join('\n');
    });
  });
  return [...parts, `${BOUNDARY}--`].join('\n');
}

function showAsSent(
  value: Json,
  serialized: string | undefined,
  body: Body,
  definitions: Definitions,
): Pick<Example, 'syntax' | 'code'> {
  const { format, mediaType } = body;
  const syntax = /xml|html/.test(mediaType)
    ? 'xml'
    : format === 'json' || /json/.test(mediaType)
      ? 'json'
      : 'text';
  if (serialized !== undefined) return { syntax, code: serialized };
  if (format === 'json') return showJson(value);
  if (format === 'text' || typeof value !== 'object') return { syntax, code: formatText(value) };
  if (format === 'binary' || !isJsonObject(value)) return showJson(value);
  const members = Object.entries(value).filter(([, member]) => member !== null);
  return {
    syntax: 'text',
    code: format === 'form' ? writeForm(members, body) : writeMultipart(members, body, definitions),
  };
}

export function buildExamples({ api, describe }: ApiContext, body: Body): Example[] {
  return body.examples
    .map(({ name, summary, description, value, serialized }) => ({
      label: summary ?? name,
      description: describe(description),
      generated: body.generated,
      ...showAsSent(value, serialized, body, api.definitions),
    }))
    .filter(({ code, generated }) => code !== '' || !generated);
}
