import type { Info } from '../../load/document';
import type { Tag } from '../../model/api';
import { claimName, toSlug } from '../../words';
import type { Download, OverviewPage, TagSummary } from '../page-data';
import { summarize, toSafeUrl } from '../text/descriptions';
import type { ApiContext } from './context';
import { summarizeOperation } from './labels';
import { buildSecuritySchemes } from './security';

function listLinks({ contact, license, externalDocs }: Info): OverviewPage['links'] {
  const links = [
    { label: contact?.name ?? contact?.url, url: contact?.url },
    { label: contact?.email, url: `mailto:${contact?.email}` },
    { label: license?.name, url: license?.url },
    { label: externalDocs?.description ?? externalDocs?.url, url: externalDocs?.url },
  ];
  return links.flatMap(({ label, url }) => (label ? [{ label, url: toSafeUrl(url) }] : []));
}

function summarizeTag(context: ApiContext, tag: Tag, anchors: Set<string>): TagSummary {
  return {
    title: tag.title,
    anchor: claimName(anchors, `tag-${toSlug(tag.title) || 'other'}`),
    description: context.describe(tag.description),
    operations: tag.operations.map((operation) => summarizeOperation(context, operation)),
    children: tag.children.map((child) => summarizeTag(context, child, anchors)),
  };
}

export function buildOverviewPage(context: ApiContext, spec: Download): OverviewPage {
  const { info, servers, tags, operations } = context.api;
  const description = context.describe(info.description);
  const untagged = operations.filter((operation) => !context.trails.has(operation));
  const requests = untagged.filter(({ kind }) => kind !== 'webhook');
  const webhooks = untagged.filter(({ kind }) => kind === 'webhook');
  const groups = requests.length > 0 ? [{ title: '', operations: requests, children: [] }, ...tags] : tags;
  const anchors = new Set<string>();
  return {
    title: info.title,
    summary: summarize(description) || `${info.title} ${info.version}`,
    breadcrumbs: [],
    version: info.version,
    description,
    links: listLinks(info),
    servers,
    security: buildSecuritySchemes(context),
    tags: groups.map((tag) => summarizeTag(context, tag, anchors)),
    webhooks: webhooks.map((webhook) => summarizeOperation(context, webhook)),
    spec,
    usageHref: context.getHref('use'),
  };
}
