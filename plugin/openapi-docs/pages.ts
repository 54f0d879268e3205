import { inflateSync } from 'node:zlib';
import type { LoadedVersion } from '@docusaurus/plugin-content-docs';
import { getDocFile } from '../publish/text/site-pages';
import { getDataFileName, type PeerOperation } from './peer-operation';

/** An operation's page that the peer has generated, with our generator or without. */
export interface PeerPage {
  file: string;
  href: string;
  title: string;
  operation: PeerOperation;
  dataName: string;
  /** Whether our generator is known to have written it. */
  bridged: boolean;
}

/** Every version of every docs plugin of the site, the latest of each first. */
/** The peer's `api` is deflated JSON, or plain under `disableCompression`. Any other page may use the key too. */
function readOperation(api: unknown): PeerOperation | undefined {
  try {
    const value = (
      typeof api === 'string' ? JSON.parse(inflateSync(Buffer.from(api, 'base64')).toString()) : api
    ) as Partial<PeerOperation> | undefined;
    return value?.method && value.path && value.info ? (value as PeerOperation) : undefined;
  } catch {
    return undefined;
  }
}

export function listPeerPages(versions: LoadedVersion[]): PeerPage[] {
  return versions
    .flatMap(({ docs }) => docs)
    .flatMap((doc) => {
      const operation = readOperation((doc.frontMatter as { api?: unknown }).api);
      if (!operation) return [];
      const name = operation['x-openapi-generics'];
      return {
        file: getDocFile(doc),
        href: doc.permalink.replace(/(?<=.)\/$/, ''),
        title: doc.title,
        operation,
        dataName: name ?? getDataFileName(operation),
        bridged: name !== undefined,
      };
    });
}
