import type * as OpenApi from '../../load/document';
import type { Body, PartEncoding } from '../api';
import { readBodies, type BodyContext } from './bodies';
import { readParameter } from './parameters';

function readEncoding(source: OpenApi.PartEncoding, context: BodyContext): PartEncoding {
  const { declaredHeaders, parts, ...encoding } = source;
  return {
    ...encoding,
    ...(declaredHeaders && {
      headers: declaredHeaders.map((it) => readParameter(it, context.graph, context.name)),
    }),
    ...(parts && { parts: parts.map((part) => readEncoding(part, context)) }),
  };
}

/** The bodies of a request or response, each with the rest of its Media Type Object. */
export function readContents(contents: OpenApi.MediaTypeObject[], context: BodyContext): Body[] {
  return readBodies(contents, context).map((body) => {
    const { description, streamSchema, externalExamples, encoding } = contents.find(
      ({ mediaType }) => mediaType === body.mediaType,
    )!;
    // Spreading the body would run its lazy `examples` getter.
    return Object.assign(body, {
      description,
      streamType: streamSchema && context.graph.read(streamSchema, `${context.name}Stream`),
      externalExamples,
      encoding: encoding.map((part) => readEncoding(part, context)),
    });
  });
}
