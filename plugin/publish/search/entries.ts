import { omitEmpty } from '../omit-empty';
import type { GuidePage, OperationPage, OverviewPage, ProblemsPage, Server, TypePage } from '../page-data';
import type { Route } from '../publication';
import { summarize, toPlainText } from '../text/descriptions';
import type { SearchEntry, SearchPart } from './data';
import { listExchangeFields, listTypeFields } from './fields';

function listServerUrls(servers: Server[] = []): string[] | undefined {
  return omitEmpty(servers.flatMap(({ url, template }) => (template ? [url, template] : url)));
}

function indexOverview({ title, description, servers }: OverviewPage, href: string): SearchEntry {
  return {
    kind: 'api',
    name: title,
    href,
    text: summarize(description) || undefined,
    servers: listServerUrls(servers),
  };
}

function indexOperation(page: OperationPage, href: string): SearchEntry {
  return {
    kind: 'operation',
    name: page.title,
    href,
    method: page.method,
    path: page.path,
    servers: listServerUrls(page.servers ?? (page.server ? [{ url: page.server }] : [])),
    aliases: page.operationId ? [page.operationId] : undefined,
    text: summarize(page.description) || undefined,
    parts: omitEmpty(listExchangeFields([page, ...page.callbacks])),
  };
}

function indexType(page: TypePage, href: string): SearchEntry {
  const { description, values = [] } = page.value;
  return {
    kind: 'type',
    name: page.title,
    href,
    aliases: omitEmpty(page.instances.flatMap(({ schemaName }) => schemaName ?? [])),
    text: [summarize(description), values.map(({ value }) => value).join(', ')].join(' ').trim() || undefined,
    parts: omitEmpty(listTypeFields(page, href)),
  };
}

function indexProblems({ problems }: ProblemsPage, href: string): SearchEntry[] {
  return problems.map(({ name, anchor, types, meanings, statuses, apis }) => ({
    kind: 'problem',
    name,
    href: `${href}#${anchor}`,
    aliases: omitEmpty(types),
    text: [statuses.join(', '), ...meanings.map(summarize)].join(' · '),
    apis: apis.map(({ label }) => label),
  }));
}

/** Indexes a guide by section. Code blocks are left out, since they would match nearly every name. */
export function indexGuide(
  { title, summary, blocks }: Pick<GuidePage, 'title' | 'summary' | 'blocks'>,
  href: string,
): SearchEntry {
  const opening: SearchPart = [title, '', summary];
  const sections: SearchPart[] = [];
  for (const block of blocks) {
    if (block.kind === 'heading') sections.push([toPlainText(block.html), block.anchor, '']);
    if (block.kind !== 'html') continue;
    const section = sections.at(-1) ?? opening;
    section[2] = `${section[2]} ${toPlainText(block.html)}`.trim();
  }
  return { kind: 'guide', name: title, href, text: opening[2], parts: omitEmpty(sections) };
}

/** Entries are read from a page's own data, so each anchor is one that the page has. */
export function indexPage({ component, path }: Route, page: object): SearchEntry[] {
  switch (component) {
    case 'OverviewPage':
      return [indexOverview(page as OverviewPage, path)];
    case 'OperationPage':
      return [indexOperation(page as OperationPage, path)];
    case 'TypePage':
      return [indexType(page as TypePage, path)];
    case 'ProblemsPage':
      return indexProblems(page as ProblemsPage, path);
    case 'GuidePage':
      return [indexGuide(page as GuidePage, path)];
    default:
      return [];
  }
}
