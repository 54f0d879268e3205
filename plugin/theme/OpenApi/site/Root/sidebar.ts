import clsx from 'clsx';
import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import { translate } from '@docusaurus/Translate';
import { getBadgeClassName } from '@theme/OpenApi/site/SidebarBadges';
import type { SidebarItem, SidebarLabel } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

const LABELS: Record<SidebarLabel, () => string> = {
  apis: () => translate({ id: 'openapiGenerics.sidebar.apis', message: 'All APIs' }),
  overview: () => translate({ id: 'openapiGenerics.sidebar.overview', message: 'Overview' }),
  usage: () => translate({ id: 'openapiGenerics.sidebar.usage', message: 'Use this API' }),
  changelog: () => translate({ id: 'openapiGenerics.sidebar.changelog', message: 'Changelog' }),
  types: () => translate({ id: 'openapiGenerics.sidebar.types', message: 'Types' }),
  guides: () => translate({ id: 'openapiGenerics.sidebar.guides', message: 'Guides' }),
  problems: () => translate({ id: 'openapiGenerics.sidebar.problems', message: 'Problem catalogue' }),
  webhooks: () => translate({ id: 'openapiGenerics.sidebar.webhooks', message: 'Webhooks' }),
  operations: () => translate({ id: 'openapiGenerics.sidebar.operations', message: 'Operations' }),
};

export function translateLabel(label: SidebarItem['label']): string {
  return typeof label === 'string' ? label : LABELS[label.key]();
}

/** An item of the site's own sidebar keeps its own look. */
function toDocsItems(items: SidebarItem[]): PropSidebarItem[] {
  return items.map((item) => {
    const { href, site } = item;
    const label = translateLabel(item.label);
    const ownClass = site ? (site.className as string | undefined) : styles.item;
    if ('items' in item) {
      const category = { type: 'category', collapsible: true, collapsed: true } as const;
      return { ...category, ...site, label, href, className: ownClass, items: toDocsItems(item.items) };
    }
    const className = clsx(
      ownClass,
      item.method && [styles.operation, styles[item.method.toLowerCase()]],
      item.deprecated && styles.deprecated,
      getBadgeClassName(item.badges),
    );
    return { type: 'link', ...site, label, href: item.href, className };
  });
}

/** An API's title heads its sidebar, under the link back to the index. */
export function toDocsSidebar(items: SidebarItem[], title: string | undefined): PropSidebarItem[] {
  const sidebar = toDocsItems(items);
  if (title === undefined) return sidebar;
  // The native sidebar has no item of plain text.
  const value = title.replace(/&/g, '&amp;').replace(/</g, '&lt;');
  const heading: PropSidebarItem = { type: 'html', value, className: styles.title };
  const [first] = items;
  const leadsBack = typeof first?.label === 'object' && first.label.key === 'apis';
  return leadsBack
    ? [{ ...sidebar[0]!, className: styles.back }, heading, ...sidebar.slice(1)]
    : [heading, ...sidebar];
}
