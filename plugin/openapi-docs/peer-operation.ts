import { createHash } from 'node:crypto';

/** The parts that the plugin reads of the peer's operation object, which is dereferenced OpenAPI 3. */
export interface PeerOperation {
  /** `event` for a webhook, whose name the peer does not keep. */
  method: string;
  path: string;
  operationId?: string;
  info: { title: string; version?: string; description?: string };
  servers?: { url: string }[];
  responses?: Record<string, { content?: Record<string, { schema?: { title?: string } }> }>;
  /** The name of the page's data. Set by our generator, so that a build can tell which pages import any. */
  'x-openapi-generics'?: string;
}

/** Under the plugin's folder in `@generated`. All instances share it, since a page does not know which has its spec. */
export const DATA_FOLDER = 'openapi-docs';

/** The file that a page imports its data from. `gen-api-docs` and the build each compute this name, and must agree. */
export function getDataFileName(operation: PeerOperation): string {
  const { method, path, operationId, info, servers, responses } = operation;
  const identity = JSON.stringify([method, path, operationId, info, servers, responses]);
  return `${createHash('sha1').update(identity).digest('hex').slice(0, 16)}.json`;
}
