/** Tells which tool wrote a spec, by the habits that each has. */
import type { Document } from '../load/document';

/** `spring` is springdoc or Springfox, and `node` is NestJS. */
export type Generator = 'spring' | 'fastapi' | 'node' | 'dotnet';

function isSpring({ servers, info, operations, schemas }: Document): boolean {
  return (
    servers.some(({ description }) => /^(Generated server url|Inferred Url)$/.test(description ?? '')) ||
    info.title === 'OpenAPI definition' ||
    [...schemas].some(([key, { extensions }]) => key.includes('«') || extensions?.has('x-api-wrapper')) ||
    operations.some(
      ({ tags, operationId = '', responses }) =>
        tags.some((tag) => /^[a-z][a-z\d-]*-controller(-impl)?$/.test(tag)) ||
        /Using[A-Z]{3,}(_\d+)?$/.test(operationId) ||
        responses.some(({ content }) => content.some((it) => it.mediaType === '*/*' && it.schema?.ref)),
    )
  );
}

export function findGenerator(document: Document): Generator | undefined {
  const { schemas, operations } = document;
  if (isSpring(document)) return 'spring';
  if (schemas.has('HTTPValidationError')) return 'fastapi';
  if (operations.some(({ operationId = '' }) => /^[A-Z]\w*Controller_[a-z]/.test(operationId))) return 'node';
  const contents = operations.flatMap(({ requestBody, responses }) =>
    [requestBody, ...responses].flatMap((it) => it?.content ?? []),
  );
  return contents.some(({ mediaType }) => mediaType === 'text/json') ? 'dotnet' : undefined;
}
