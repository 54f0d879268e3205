import type { Operation } from '../../model/api';
import { sortOperations } from '../../model/naming/tags';
import type { Download, Html, OperationSummary, OverviewPage, TagSummary } from '../page-data';
import { summarize, toPlainText } from '../text/descriptions';
import { isHeading, listHeadings } from '../text/headings';
import { parseHtml, printHtml, type HtmlNode } from '../text/html';
import { preferOwnAnchors } from '../text/links';
import { linkOutside, type ApiContext } from './context';
import { summarizeOperation } from './labels';
import { UNTAGGED_ANCHOR, type TagSection } from './outline';
import { buildSecuritySchemes } from './security';
import { buildServer } from './servers';

/** In characters: about a third of a screen, and about two thirds. A fold that hides only a few lines is a nuisance. */
const INTRODUCTION_LENGTH = 700;
const MAX_UNFOLDED_LENGTH = 1800;
/** What a line break costs, counted in characters. */
const LINE_LENGTH = 60;

function listLinks(context: ApiContext): OverviewPage['links'] {
  const { contact = {}, license, termsOfService, externalDocs } = context.api.info;
  const identifier = license?.identifier !== license?.name ? license?.identifier : undefined;
  const links = [
    { kind: 'contact', description: contact.name, url: contact.url },
    { kind: 'contact', description: contact.email, url: contact.email && `mailto:${contact.email}` },
    {
      kind: 'license',
      description: identifier ? `${license?.name} (${identifier})` : license?.name,
      url: license?.url,
    },
    { kind: 'terms', description: undefined, url: termsOfService },
    { kind: 'docs', description: externalDocs?.description, url: externalDocs?.url },
  ] as const;
  return links.flatMap(({ kind, description, url }): OverviewPage['links'] => {
    if (!url) return description ? [{ kind, label: description }] : [];
    const link = linkOutside(context, { url, description });
    return [{ kind, label: link.label ?? url, url: link.url || undefined }];
  });
}

function measure(node: HtmlNode): number {
  const breaks = printHtml([node]).match(/\n|<img/g)?.length ?? 0;
  return toPlainText([node]).length + LINE_LENGTH * breaks;
}

/** Where to fold a long description: after the last whole block that fits the introduction and is not a heading. */
function findFold(nodes: HtmlNode[]): number | undefined {
  const lengths = nodes.map(measure);
  if (lengths.reduce((sum, length) => sum + length, 0) <= MAX_UNFOLDED_LENGTH) return undefined;
  let [length, shown] = [0, 0];
  for (const [index, node] of nodes.entries()) {
    length += lengths[index]!;
    if (length > (shown > 0 ? INTRODUCTION_LENGTH : MAX_UNFOLDED_LENGTH)) break;
    if (typeof node !== 'string' && !isHeading(node)) shown = index + 1;
  }
  return printHtml(nodes.slice(0, shown)).length;
}

function describeSection(
  context: ApiContext,
  texts: (string | undefined)[],
  level: number,
  anchors: Map<string, string>,
): Html | undefined {
  const resolve = preferOwnAnchors(context.resolveUrl, anchors, context.getHref());
  return context.describe(texts, { level, anchors, resolve });
}

function summarizeTag(context: ApiContext, section: TagSection, level: number): TagSummary {
  const { tag, anchor, anchors, children } = section;
  return {
    title: tag.title,
    anchor,
    description: anchors && describeSection(context, [tag.description], level + 1, anchors),
    externalDocs: tag.externalDocs && linkOutside(context, tag.externalDocs),
    operations: tag.operations.map((operation) => summarizeOperation(context, operation)),
    children: children.map((child) => summarizeTag(context, child, level + 1)),
  };
}

export function buildOverviewPage(context: ApiContext, spec: Download): OverviewPage {
  const { info, servers, operations } = context.api;
  const { introduction, sections } = context.getOutline();
  const nodes = parseHtml(describeSection(context, [info.summary, info.description], 2, introduction) ?? '');
  const description = printHtml(nodes) || undefined;
  const listUntagged = (kind: Operation['kind']): OperationSummary[] =>
    sortOperations(
      operations.filter(
        (operation) =>
          operation.kind === kind && operation.tags.length === 0 && !context.tagPaths.has(operation),
      ),
      context.settings.sort,
    ).map((operation) => summarizeOperation(context, operation));
  const requests = listUntagged('request');
  const logoUrl = info.logo && context.resolveUrl(info.logo.url, 'image');
  return {
    title: info.title,
    summary: summarize(description) || `${info.title} ${info.version}`,
    breadcrumbs: [],
    version: info.version,
    description,
    foldAt: findFold(nodes),
    headings: listHeadings(nodes)
      .filter(({ depth }) => depth < 2)
      .map(({ text, slug, depth }) => ({ label: text, anchor: slug, depth })),
    logo: logoUrl
      ? {
          url: logoUrl,
          alt: info.logo?.altText ?? '',
          href: context.resolveUrl(info.logo?.href ?? '', 'link'),
        }
      : undefined,
    links: listLinks(context),
    servers: servers.map((server) => buildServer(context, server)),
    security: buildSecuritySchemes(context),
    tags: [
      ...sections.map((section) => summarizeTag(context, section, 2)),
      ...(requests.length > 0
        ? [{ title: '', anchor: UNTAGGED_ANCHOR, operations: requests, children: [] }]
        : []),
    ],
    webhooks: listUntagged('webhook'),
    spec,
    usageHref: context.getHref('use'),
  };
}
