import { Feed } from 'feed';
import MarkdownIt from 'markdown-it';
import type { ChangelogPage } from './data';
import { writeChanges } from './markdown';

/**
 * Atom needs a date for each entry, but a spec has none unless its label is a date. Feed readers identify entries by
 * id.
 */
function findDate(label: string, otherwise: Date): Date {
  const date = new Date(/\d{4}-\d\d-\d\d/.exec(label)?.[0] ?? NaN);
  return Number.isNaN(date.getTime()) ? otherwise : date;
}

/** An Atom feed with an entry for each release. `origin` is the site's, and `href` the changelog's route. */
export function writeFeed(
  { breadcrumbs, releases, feedUrl }: ChangelogPage,
  origin: string,
  href: string,
): string {
  const name = breadcrumbs[0]!.label;
  const link = origin + encodeURI(href);
  const builtAt = new Date();
  const markdown = new MarkdownIt();
  markdown.normalizeLink = (url) => origin + url;
  const feed = new Feed({
    id: link,
    link,
    title: `Changelog of ${name}`,
    author: { name },
    copyright: '',
    updated: findDate(releases[0]!.label, builtAt),
    feedLinks: { atom: origin + feedUrl },
  });
  for (const { label, previousLabel, anchor, groups } of releases) {
    feed.addItem({
      id: `${link}#${encodeURI(anchor)}`,
      link: `${link}#${encodeURI(anchor)}`,
      title: `${name} ${label}`,
      date: findDate(label, builtAt),
      content: markdown.render(`Changes since ${previousLabel}.\n\n${writeChanges(groups, '##')}`),
    });
  }
  return feed.atom1();
}
