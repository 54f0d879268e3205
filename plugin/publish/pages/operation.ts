import type { Operation } from '../../model/api';
import { getSuccessBody } from '../../model/operations';
import { formatType } from '../../model/type-expression';
import type { Snippet } from '../../snippets/types';
import type { OperationPage } from '../page-data';
import { getGuideLinks } from '../site';
import { summarize, toSafeUrl } from '../text/descriptions';
import { createTryItFile } from '../try-it';
import { listBadges } from './badges';
import { linkDownload, type ApiContext } from './context';
import { buildExchange } from './exchange';
import { buildSignature } from './labels';
import { getSchemeAnchor } from './security';
import { claimAnchor, createLayout, finishLayout } from './values';

function buildSecurity({ api, getHref }: ApiContext, { security }: Operation): OperationPage['security'] {
  return security.map((alternative) =>
    alternative.map(({ scheme, scopes }) => {
      const isDefined = api.securitySchemes.some(({ name }) => name === scheme);
      return {
        label: scheme,
        scopes,
        href: isDefined ? `${getHref()}#${getSchemeAnchor(scheme)}` : getHref(),
      };
    }),
  );
}

export function buildOperationPage(
  context: ApiContext,
  operation: Operation,
  snippets: Snippet[],
): OperationPage {
  const { api, site, settings } = context;
  const layout = createLayout(context);
  const exchange = buildExchange(layout, operation);
  const callbacks = operation.callbacks.map((callback) => {
    const anchor = claimAnchor(layout, 'callback', callback.slug);
    const description = context.describe(callback.description);
    return { ...buildExchange(layout, callback, anchor), title: callback.title, anchor, description };
  });
  finishLayout(layout);

  const description = context.describe(operation.description);
  const success = getSuccessBody(operation);
  const endpoint = `${operation.method} ${operation.path}${success ? ` → ${formatType(success.type, api.definitions)}` : ''}`;
  const externalUrl = toSafeUrl(operation.externalDocs?.url);
  const tryIt = createTryItFile(context, operation);
  return {
    ...exchange,
    title: operation.title,
    operationId: operation.operationId,
    summary: summarize(description) || endpoint,
    breadcrumbs: [
      { label: api.info.title, href: context.getHref() },
      // A group is often named after its main tag.
      ...[...new Set(context.trails.get(operation)?.map(({ title }) => title))].map((label) => ({ label })),
    ],
    webhook: operation.kind === 'webhook' || undefined,
    deprecated: operation.deprecated || undefined,
    badges: listBadges(context, operation),
    server: operation.servers[0]?.url ?? '',
    description,
    externalDocs: externalUrl ? { url: externalUrl, label: operation.externalDocs?.description } : undefined,
    returns: success && buildSignature(context, success.type),
    security: buildSecurity(context, operation),
    callbacks,
    snippets: snippets.map(({ file, models, ...snippet }) => ({
      ...snippet,
      download: file && linkDownload(context, operation.slug, file.name),
      models: models && linkDownload(context, models.name),
    })),
    guides: getGuideLinks(site, settings.guides),
    tryItUrl: tryIt && site.getFileUrl(tryIt.path),
  };
}
