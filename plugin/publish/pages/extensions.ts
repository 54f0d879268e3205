import { formatJson } from '../../json';
import type { Spec } from '../../load/document';
import type { Operation } from '../../model/api';
import type { ApiSettings } from '../../options';
import type { OperationPage } from '../page-data';

/** Page data is public, so it has only the extensions that the site asks for. */
export function createExtensionReader(
  { document }: Spec,
  { extensions: wanted = [] }: ApiSettings,
): (operation: Operation) => OperationPage['extensions'] {
  const toKey = ({ method, path }: Pick<Operation, 'method' | 'path'>): string => `${method} ${path}`;
  const written = new Map(
    [...document.webhooks, ...document.operations].map((it) => [toKey(it), it.extensions]),
  );
  return (operation) => {
    const own = written.get(toKey(operation))?.filter(([name]) => wanted.includes(name)) ?? [];
    // A spec's value may hold a `bigint`, which page data cannot.
    return own.length > 0 ? JSON.parse(formatJson(Object.fromEntries(own))) : undefined;
  };
}
