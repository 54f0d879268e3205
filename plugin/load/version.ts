import { formatText, getMember, isJsonObject, type Json } from '../json';
import { isSwagger } from './tree/grammar';
import { Refusal } from './limits';
import type { SourceFile } from './parse/source';

const SUPPORTED = 'Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 are supported.';

export function hasVersion(root: Json): boolean {
  return ['openapi', 'swagger'].some((key) => {
    const version = getMember(root, key);
    return version !== undefined && !isJsonObject(version);
  });
}

export function isBase64Spec(root: Json): boolean {
  const start = typeof root === 'string' ? Buffer.from(root.slice(0, 40), 'base64').toString() : '';
  return /^[\s{"-]*(openapi|swagger)\b/.test(start);
}

/** Throws a `Refusal` unless the source is a spec in a supported version. */
export function readVersion({ root, file, locate }: SourceFile): string {
  if (root === null)
    throw new Refusal({ file }, 'The file is empty.', 'Export the spec again, or delete the file.');
  if (isBase64Spec(root)) {
    throw new Refusal(
      { file, line: 1 },
      'The spec is encoded as one Base64 string.',
      "springdoc sends it so when a JSON converter comes first. In the service's configureMessageConverters, put a ByteArrayHttpMessageConverter before it.",
    );
  }
  if (!hasVersion(root)) {
    throw new Refusal(
      { file, line: 1 },
      'This is not an OpenAPI document: it has no "openapi" or "swagger" version at the top.',
      `Add one, such as "openapi: 3.1.0". ${SUPPORTED}`,
    );
  }
  const key = isSwagger(root) ? 'swagger' : 'openapi';
  const written = getMember(root, key) ?? null;
  const version = Number.isInteger(written) ? `${written}.0` : formatText(written).trim();
  if ((key === 'swagger' ? /^2(\.0|$)/ : /^3(\.[0-2](?!\d)|$)/).test(version)) return version;
  throw new Refusal(
    locate([key]),
    `The version "${key}: ${version.slice(0, 40)}" is not supported.`,
    SUPPORTED,
  );
}
