/** What a Media Type Object says beyond its schema and examples. */
import type * as Model from '../../model/api';
import { readFormStyle } from '../../load/narrow/serialized';
import { getFields } from '../../model/graph';
import type { Type } from '../../model/types';
import { omitEmpty } from '../omit-empty';
import type { Body, Part } from '../page-data';
import { buildBodies } from './bodies';
import { describeValue } from './facts';
import { buildParameter, linkExample, listSpellings } from './parameters';
import type { PageLayout, RowPosition } from './values';

function buildPart(
  layout: PageLayout,
  part: Model.PartEncoding,
  owner: Type | undefined,
  position: RowPosition,
): Part {
  const { property, contentType, style, headers, parts } = part;
  const type =
    owner && getFields(owner, layout.context.api.definitions).find(({ name }) => name === property)?.type;
  const { isStated, ...serialization } = readFormStyle(part);
  return {
    name: part.position === undefined ? property : `[${part.position === 'rest' ? '' : part.position}]`,
    encoding: [contentType, style === 'form' ? undefined : style].filter(Boolean).join(', ') || undefined,
    spellings: isStated ? listSpellings(layout.context, { ...serialization, type }) : undefined,
    headers: headers?.map((header) => buildParameter(layout, header, position)),
    parts: parts?.map((inner) => buildPart(layout, inner, type, position)),
  };
}

/** An encoding goes into its field's row. One that has no row, or has headers or parts, is listed below the rows. */
function placeParts(layout: PageLayout, body: Body, sources: Model.Body[], position: RowPosition): Part[] {
  const inPart = { ...position, anchor: `${position.anchor}-part` };
  const rows = sources.length === 1 ? (body.sections.at(-1)?.fields ?? []) : [];
  const encodings = new Map(sources.flatMap(({ encoding, type }) => encoding.map((part) => [part, type])));
  return [...encodings].flatMap(([encoding, type]) => {
    const part = buildPart(layout, encoding, type, inPart);
    const row = rows.find(({ name }) => name === part.name);
    if (!row) return Object.values(part).filter(Boolean).length > 1 ? [part] : [];
    Object.assign(row, {
      encoding: part.encoding,
      parameter: part.spellings && { spellings: part.spellings },
    });
    return (part.headers ?? part.parts) ? [{ ...part, spellings: undefined }] : [];
  });
}

export function buildMedia(layout: PageLayout, sources: Model.Body[], position: RowPosition): Body[] {
  const { context } = layout;
  return buildBodies(layout, sources, position).map((body) => {
    const own = sources.filter(({ mediaType }) => body.mediaTypes.includes(mediaType));
    const streamType = own.find((source) => source.streamType)?.streamType;
    const externalExamples = new Map(
      own.flatMap((it) => it.externalExamples ?? []).map((it) => [it.url, it]),
    );
    const described = own.flatMap(({ description }) => description ?? []);
    return Object.assign(body, {
      description: context.describe(omitEmpty(described)),
      stream: streamType && describeValue(context, streamType),
      parts: omitEmpty(placeParts(layout, body, own, position)),
      externalExamples: omitEmpty([...externalExamples.values()].map((it) => linkExample(context, it))),
    });
  });
}
