import type * as OpenApi from '../load/document';
import type { Body, PartEncoding } from './api';
import { readBodies, type BodyReading } from './bodies';
import { readParameter } from './parameters';

function readEncoding(source: OpenApi.PartEncoding, reading: BodyReading): PartEncoding {
  const { declaredHeaders, parts, ...encoding } = source;
  return {
    ...encoding,
    ...(declaredHeaders && {
      headers: declaredHeaders.map((it) => readParameter(it, reading.graph, reading.name)),
    }),
    ...(parts && { parts: parts.map((part) => readEncoding(part, reading)) }),
  };
}

/** The bodies of a request or response, each with the rest of its Media Type Object. */
export function readContents(contents: OpenApi.Content[], reading: BodyReading): Body[] {
  return readBodies(contents, reading).map((body) => {
    const { description, streamSchema, externalExamples, encoding } = contents.find(
      ({ mediaType }) => mediaType === body.mediaType,
    )!;
    return {
      ...body,
      description,
      streamType: streamSchema && reading.graph.read(streamSchema, `${reading.name}Stream`),
      externalExamples,
      encoding: encoding.map((part) => readEncoding(part, reading)),
    };
  });
}
