/** Writes a page's Markdown twin from the same data as the page, for coding agents and "Copy as Markdown". */
import type {
  Html,
  OperationDetails,
  OperationPage,
  OperationSummary,
  OverviewPage,
  SecurityScheme,
  TagSummary,
  TypePage,
} from '../page-data';
import { writeExample, writeExchange } from './exchange';
import { writeBadges, writeItem, writeOutsideLink, writeServers } from './shared-parts';
import {
  escapeText,
  joinBlocks,
  writeCode,
  writeCodeBlock,
  writeLink,
  writeList,
  writeProse,
  writeType,
} from './prose';
import { writeSentence } from './sentences';
import { writeDetails } from './values';

const LINK_LABELS = { contact: 'Contact', license: 'Licence', terms: 'Terms of service', docs: 'See also' };

/** Links to the operation's own twin. `origin` is the site's, for a file that is read away from it. */
function writeOperationLink(operation: OperationSummary, origin = ''): string {
  const { title, href, method, path, returns, deprecated, badges } = operation;
  return writeItem([
    `${writeLink({ label: title, href: `${origin}${encodeURI(href)}.md` })}:`,
    writeCode(`${method} ${path}`),
    returns && `returns ${writeType(returns)}`,
    writeBadges(deprecated, badges),
  ]);
}

export function writeOperationLinks(operations: OperationSummary[], origin = ''): string {
  return writeList(operations.map((operation) => writeOperationLink(operation, origin)));
}

function writeOperationDetails(details: OperationDetails): string {
  const { deprecated, badges, deprecationNote, description, servers, externalDocs, tags } = details;
  const security = (details.security ?? []).map(
    (alternative) =>
      alternative
        .map(({ label, scopes }) => (scopes.length > 0 ? `${label} (${scopes.join(', ')})` : label))
        .join(' and ') || 'none',
  );
  return joinBlocks(
    writeBadges(deprecated, badges),
    writeProse(deprecationNote),
    writeProse(description),
    externalDocs && `See also: ${writeOutsideLink(externalDocs)}`,
    tags && `Tags: ${escapeText(tags.map(({ label }) => label).join(', '))}`,
    security.length > 0 && `Authentication: ${escapeText(security.join(', or '))}`,
    details.success && `Success: ${details.success.map(writeSentence).join(' ')}`,
    details.paging && `Paging: ${details.paging.map(writeSentence).join(' ')}`,
    servers && `Servers:\n\n${writeServers(servers)}`,
  );
}

export function writeOperation(page: OperationPage, note?: Html): string {
  const returns = [...(page.returns ? [page.returns] : []), ...(page.alsoReturns ?? [])];
  // An operation with one tag has no `tags`. Its tag is in the breadcrumbs.
  const trail = page.breadcrumbs.slice(1).map(({ label }) => label);
  return joinBlocks(
    `# ${escapeText(page.title)}`,
    `${writeCode(`${page.method} ${page.server}${page.path}`)}${page.webhook ? ' (webhook)' : ''}`,
    returns.length > 0 && `Returns ${returns.map(({ type }) => writeType(type)).join(' or ')}`,
    !page.tags && trail.length > 0 && `Tag: ${escapeText(trail.join(' > '))}`,
    writeOperationDetails(page),
    !page.webhook && !page.success && 'Failure: A reply with a status of 400 or above.',
    writeProse(note),
    writeExchange(page, '##'),
    ...page.callbacks.map((callback) =>
      joinBlocks(
        `## Callback: ${escapeText(callback.title)}${callback.name ? ` (${writeCode(callback.name)})` : ''}`,
        writeCode(`${callback.method} ${callback.path}`),
        writeOperationDetails(callback),
        writeExchange(callback, '###'),
      ),
    ),
    page.snippets.length > 0 && '## Client code',
    ...page.snippets.map(({ label, syntax, call, download, client }) =>
      joinBlocks(
        `### ${escapeText(label)}`,
        writeCodeBlock(syntax, call),
        download && `As a file: ${writeLink({ label: download.name, href: download.url })}`,
        client && `It runs on the client: ${writeLink({ label: client.name, href: client.url })}`,
      ),
    ),
  );
}

export function writeTypePage(page: TypePage): string {
  const {
    title,
    deprecated,
    parents,
    value,
    example,
    moreExamples = [],
    instances,
    operations,
    types,
  } = page;
  const uses = [writeOperationLinks(operations), writeList(types.map(writeLink))].filter(Boolean).join('\n');
  const isAlias = writeType(value.type) !== writeCode(title);
  return joinBlocks(
    `# ${writeCode(title)}`,
    deprecated && '**Deprecated.**',
    parents.length > 0 && `Extends ${parents.map(writeLink).join(', ')}`,
    isAlias && writeType(value.type),
    writeDetails(value),
    example && joinBlocks('## Examples', ...[example, ...moreExamples].map(writeExample)),
    instances.length > 0 && `## Instances\n\n${writeList(instances.map(({ type }) => writeType(type)))}`,
    uses && `## Used by\n\n${uses}`,
  );
}

function writeTag(
  { title, description, externalDocs, operations, children }: TagSummary,
  level: number,
): string {
  return joinBlocks(
    `${'#'.repeat(Math.min(level, 6))} ${escapeText(title) || 'Operations'}`,
    writeProse(description),
    externalDocs && `See also: ${writeOutsideLink(externalDocs)}`,
    writeOperationLinks(operations),
    ...children.map((child) => writeTag(child, level + 1)),
  );
}

export function writeScheme(scheme: SecurityScheme): string {
  const { name, kind, usage, deprecated, description, metadataUrl, flows } = scheme;
  const flowItems = flows.map((flow) =>
    writeItem(
      [
        `${escapeText(flow.kind)} flow.`,
        flow.authorizationUrl && `Authorization URL ${writeCode(flow.authorizationUrl)}.`,
        flow.tokenUrl && `Token URL ${writeCode(flow.tokenUrl)}.`,
        flow.refreshUrl && `Refresh URL ${writeCode(flow.refreshUrl)}.`,
        flow.scopes.length > 0 && 'Scopes:',
      ],
      writeList(
        flow.scopes.map((scope) => writeItem([writeCode(scope.name), escapeText(scope.description)])),
      ),
    ),
  );
  return writeItem(
    [`${escapeText(`${name}: ${kind}`)}${usage ? `, ${writeCode(usage)}` : ''}`, writeBadges(deprecated)],
    writeProse(description),
    metadataUrl && `Metadata: ${writeCode(metadataUrl)}`,
    writeList(flowItems),
  );
}

export function writeOverview(page: OverviewPage, note?: Html): string {
  const { version, links, servers, security, spec, webhooks = [] } = page;
  return joinBlocks(
    `# ${escapeText(page.title)}`,
    writeItem([
      version && `Version ${escapeText(version)}.`,
      `Spec: ${writeLink({ label: spec.name, href: spec.url })}`,
    ]),
    `Clients, authentication and errors: ${writeLink({ label: 'Use this API', href: `${page.usageHref}.md` })}`,
    writeList(
      links.map(
        ({ kind = 'docs', label, url = '' }) => `${LINK_LABELS[kind]}: ${writeOutsideLink({ label, url })}`,
      ),
    ),
    writeProse(page.description),
    writeProse(note),
    servers.length > 0 && `## Servers\n\n${writeServers(servers)}`,
    security.length > 0 && `## Authentication\n\n${writeList(security.map(writeScheme))}`,
    ...page.tags.map((tag) => writeTag(tag, 2)),
    webhooks.length > 0 && `## Webhooks\n\n${writeOperationLinks(webhooks)}`,
  );
}
