import type { Operation } from '../model/api';
import { isBadge, sortOperations } from '../model/naming/tags';
import type { Definition } from '../model/types';
import type { IndexPage, Navigation, SidebarItem } from './page-data';
import { listBadges } from './pages/badges';
import type { ApiContext } from './pages/context';
import type { TagSection } from './pages/outline';
import { linkType } from './pages/type';
import { servesGuides, type Site } from './site';

function listOperations(context: ApiContext, operations: Operation[]): SidebarItem[] {
  return operations.map((operation) => ({
    label: operation.title,
    href: context.getHref(operation.slug),
    method: operation.method,
    deprecated: operation.deprecated || undefined,
    badges: listBadges(context, operation),
  }));
}

/** A tag with no operations is a section of prose, so it links to that. */
function listTags(context: ApiContext, sections: TagSection[]): SidebarItem[] {
  return dropEmpty(
    sections
      .filter(({ tag }) => !isBadge(tag))
      .map(({ tag: { title: label, operations }, anchor, children }) =>
        operations.length + children.length > 0
          ? { label, items: [...listOperations(context, operations), ...listTags(context, children)] }
          : { label, href: `${context.getHref()}#${anchor}` },
      ),
  );
}

const linkIndex = (site: Site): SidebarItem => ({ label: { key: 'apis' }, href: site.getHref() });

function dropEmpty(items: SidebarItem[]): SidebarItem[] {
  return items.filter((item) => !('items' in item) || item.items.length > 0);
}

/** An API's sidebar. It lists no other API, so that it stays the same size as the portal grows. */
export function buildApiNavigation(context: ApiContext, types: Definition[]): Navigation {
  const { site, api, getHref, tagPaths } = context;
  const untagged = (kind: Operation['kind']): SidebarItem[] =>
    listOperations(
      context,
      sortOperations(
        api.operations.filter((operation) => operation.kind === kind && !tagPaths.has(operation)),
        context.settings.sort,
      ),
    );
  return {
    title: api.info.title,
    indexHref: site.getHref(),
    sidebar: dropEmpty([
      ...(site.options.rootApi ? [] : [linkIndex(site)]),
      { label: { key: 'overview' }, href: getHref() },
      { label: { key: 'usage' }, href: getHref('use') },
      ...listTags(context, context.getOutline().sections),
      { label: { key: 'operations' }, items: untagged('request') },
      { label: { key: 'webhooks' }, items: untagged('webhook') },
      { label: { key: 'types' }, items: types.map((definition) => linkType(context, definition)) },
      { label: { key: 'problems' }, href: site.getHref('problems') },
      ...(servesGuides(site) && context.settings.guides
        ? [{ label: { key: 'guides' }, href: site.getHref('guides') } as const]
        : []),
    ]),
  };
}

export function buildPortalNavigation(
  site: Site,
  groups: IndexPage['groups'],
  guides: SidebarItem[],
  hasIndex: boolean,
): Navigation {
  const apis = groups.flatMap(({ title, apis }): SidebarItem[] => {
    const items = apis.map(({ title: label, href }) => ({ label, href }));
    return title === undefined ? items : [{ label: title, items }];
  });
  return {
    indexHref: site.getHref(),
    sidebar: dropEmpty([
      ...(hasIndex ? [linkIndex(site)] : []),
      ...apis,
      { label: { key: 'problems' }, href: site.getHref('problems') },
      { label: { key: 'guides' }, href: site.getHref('guides'), items: guides },
    ]),
  };
}
