import type { Operation } from '../../model/api';
import { isBadge } from '../../model/naming/tags';
import type { ClientCode, Snippet } from '../../clients/types';
import { toLetters } from '../../words';
import { omitEmpty } from '../omit-empty';
import type { Html, OperationDetails, OperationPage, PageLink } from '../page-data';
import { summarize } from '../text/descriptions';
import { claimAnchors } from '../text/headings';
import { preferOwnAnchors } from '../text/links';
import { parseMarkdown } from '../text/markdown';
import { findTryItUrl } from '../try-it';
import { listBadges } from './badges';
import { linkDownload, linkGuides, linkOutside, type ApiContext } from './context';
import { describePaging, describeSuccess } from './conventions';
import { buildExchange } from './exchange';
import { buildSignature, listSuccessTypes } from './labels';
import { getSchemeAnchor } from './security';
import { buildServer } from './servers';
import { claimAnchor, createLayout, finishLayout, type PageLayout } from './values';

function buildSecurity({ getHref }: ApiContext, { security }: Operation): OperationPage['security'] {
  return security.map((alternative) =>
    alternative.map(({ scheme, scopes }) => ({
      label: scheme,
      scopes,
      href: `${getHref()}#${getSchemeAnchor(scheme)}`,
    })),
  );
}

/** The ids of the page's own sections, which a heading in the description must not take. */
const SECTION_ANCHORS = ['request-body', 'responses', 'callbacks'];

function buildDescription({ context, anchors: taken }: PageLayout, operation: Operation): Html | undefined {
  const texts = [operation.summary, operation.description, ...(operation.pathNotes ?? [])];
  const level = operation.kind === 'callback' ? 4 : 2;
  const html = context.describe(texts, { level });
  if (!/<h\d|<a\s/i.test([html, ...texts].join(''))) return html;
  SECTION_ANCHORS.forEach((anchor) => taken.add(anchor));
  const anchors = claimAnchors(
    texts.flatMap((text) => parseMarkdown(text ?? '')),
    taken,
  );
  const resolve = preferOwnAnchors(context.resolveUrl, anchors, context.getHref(operation.slug));
  return context.describe(texts, { level, anchors, resolve });
}

function linkTags(
  { getOutline, getHref, tagPaths }: ApiContext,
  operation: Operation,
): PageLink[] | undefined {
  const links = operation.tags.flatMap((name) => {
    const section = getOutline().byName.get(name);
    if (section && isBadge(section.tag)) return [];
    return {
      label: section?.tag.title ?? name,
      href: section ? `${getHref()}#${section.anchor}` : getHref(),
    };
  });
  return links.length > (tagPaths.has(operation) ? 1 : 0) ? links : undefined;
}

function buildDetails(
  layout: PageLayout,
  operation: Operation,
): OperationDetails & Pick<OperationPage, 'security'> {
  const { context } = layout;
  const { kind, servers, externalDocs } = operation;
  const isInEndpoint = kind === 'request' && servers.length === 1 && Object.keys(servers[0]!).length === 1;
  const hasOwnServers = servers !== context.api.servers && servers.length > 0 && !isInEndpoint;
  return {
    deprecated: operation.deprecated || undefined,
    deprecationNote: context.describe(operation.deprecationNote),
    badges: listBadges(context, operation),
    description: buildDescription(layout, operation),
    externalDocs: externalDocs && linkOutside(context, externalDocs),
    servers: hasOwnServers ? servers.map((server) => buildServer(context, server)) : undefined,
    security: buildSecurity(context, operation),
    tags: linkTags(context, operation),
    success: operation.success && describeSuccess(operation.success),
    paging: operation.paging && describePaging(operation.paging),
  };
}

function buildCallbacks(
  layout: PageLayout,
  { callbacks }: Operation,
  prefix: string,
): OperationPage['callbacks'] {
  return callbacks.flatMap((callback) => {
    const { title, slug, callbackName = '' } = callback;
    const anchor = claimAnchor(layout, prefix, slug);
    const name = toLetters(callbackName) === toLetters(title) ? undefined : callbackName;
    const own = {
      ...buildExchange(layout, callback, anchor),
      ...buildDetails(layout, callback),
      title,
      anchor,
      name,
    };
    return [own, ...buildCallbacks(layout, callback, anchor)];
  });
}

export function buildOperationPage(
  context: ApiContext,
  operation: Operation,
  snippets: Snippet[],
  archives: ClientCode['archives'],
): OperationPage {
  const { api } = context;
  const layout = createLayout(context);
  const exchange = buildExchange(layout, operation);
  const callbacks = buildCallbacks(layout, operation, 'callback');
  finishLayout(layout);
  const details = buildDetails(layout, operation);

  const successes = listSuccessTypes(context, operation);
  const [returns, ...alsoReturns] = [...successes.values()].map((type) => buildSignature(context, type));
  const result = returns ? ` → ${[...successes.keys()].join(' | ')}` : '';
  return {
    ...exchange,
    ...details,
    title: operation.title,
    operationId: operation.operationId,
    hasUnstableId: operation.nameChoices.hasUnstableId || undefined,
    summary: summarize(details.description) || `${operation.method} ${operation.path}${result}`,
    breadcrumbs: [
      { label: api.info.title, href: context.getHref() },
      // A group is often named after its main tag.
      ...[...new Set(context.tagPaths.get(operation)?.map(({ title }) => title))].map((label) => ({ label })),
    ],
    webhook: operation.kind === 'webhook' || undefined,
    server: (operation.kind === 'request' && operation.servers[0]?.url) || '',
    returns,
    alsoReturns: omitEmpty(alsoReturns),
    callbacks,
    snippets: snippets.map(({ file, ...snippet }) => {
      const archive = archives.find(({ language }) => language === snippet.id);
      return {
        ...snippet,
        download: file && linkDownload(context, operation.slug, file.name),
        client: archive && linkDownload(context, archive.file.name),
      };
    }),
    guides: linkGuides(context),
    tryItUrl: findTryItUrl(context, operation),
  };
}
