import type * as OpenApi from '../../load/document';
import type { Server } from '../page-data';
import { toPlainText } from '../text/descriptions';
import type { ApiContext } from './context';

export function buildServer(
  { describe }: ApiContext,
  { description, variables, ...server }: OpenApi.Server,
): Server {
  const html = describe(description);
  return {
    ...server,
    description: html && toPlainText(html),
    descriptionHtml: html && /<(?!\/?p>)/.test(html) ? html : undefined,
    variables: variables?.map((variable) => ({ ...variable, description: describe(variable.description) })),
  };
}
