import { createHash } from 'node:crypto';

/** What is read of an operation as docusaurus-plugin-openapi-docs, the peer, holds it: dereferenced, in OpenAPI 3. */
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

/** The name by which a page imports its data. Generation and build work it out apart, and must agree. */
export function getDataFileName(operation: PeerOperation): string {
  const { method, path, operationId, info, servers, responses } = operation;
  const identity = JSON.stringify([method, path, operationId, info, servers, responses]);
  return `${createHash('sha1').update(identity).digest('hex').slice(0, 16)}.json`;
}
