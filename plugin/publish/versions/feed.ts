import MarkdownIt from 'markdown-it';
import { escapeText } from '../markdown/prose';
import type { ChangelogPage, Release } from './data';
import { writeChanges } from './markdown';

const DAY_MS = 86_400_000;

/**
 * Atom needs a date for each entry, but a spec has none unless its label is a date. Any other release is dated a day
 * after the one before it, so that entries keep their order and no build makes them look new.
 */
function listDates(releases: Release[]): string[] {
  let time = 0;
  const dates = releases.toReversed().map(({ label }) => {
    time = Date.parse(/\d{4}-\d\d-\d\d/.exec(label)?.[0] ?? '') || time + DAY_MS;
    return new Date(time).toISOString();
  });
  return dates.reverse();
}

/** An Atom feed with an entry for each release. `origin` is the site's, and `href` the changelog's route. */
export function writeFeed(
  { breadcrumbs, releases, feedUrl }: ChangelogPage,
  origin: string,
  href: string,
): string {
  const markdown = new MarkdownIt();
  markdown.normalizeLink = (url) => origin + url;
  // XML has no way to write most control characters, or half of a surrogate pair.
  const xml = (text: string): string =>
    markdown.utils.escapeHtml(text).replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
  const name = xml(breadcrumbs[0]!.label);
  const link = xml(origin + encodeURI(href));
  const dates = listDates(releases);
  const entries = releases.map(({ label, previousLabel, anchor, groups }, index) => {
    const html = markdown.render(
      `Changes since ${escapeText(previousLabel)}.\n\n${writeChanges(groups, '##')}`,
    );
    return `  <entry>
    <id>${link}#${encodeURI(anchor)}</id>
    <title type="text">${name} ${xml(label)}</title>
    <link href="${link}#${encodeURI(anchor)}"/>
    <updated>${dates[index]}</updated>
    <content type="html">${xml(html)}</content>
  </entry>`;
  });
  return `<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>${link}</id>
  <title type="text">Changelog of ${name}</title>
  <updated>${dates.toSorted().at(-1)}</updated>
  <author><name>${name}</name></author>
  <link rel="alternate" href="${link}"/>
  <link rel="self" href="${xml(origin + feedUrl)}"/>
${entries.join('\n')}
</feed>
`;
}
