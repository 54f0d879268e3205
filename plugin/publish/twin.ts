import type { Html } from './page-data';
import type { GeneratedFile, PageComponent, Route } from './publication';
import { toTwinHref, type Site } from './site';

export interface TwinnedPage {
  route: Route;
  twin: GeneratedFile;
}

export function getTwinPath(site: Site, href: string): string {
  return toTwinHref(href).slice(site.getFileUrl('').length);
}

/** A page, and the same page as Markdown at its route with `.md` added. */
export function addTwin<Page extends object>(
  site: Site,
  href: string,
  component: PageComponent,
  build: () => Page,
  write: (page: Page, note?: Html) => string,
): TwinnedPage {
  const path = getTwinPath(site, href);
  const writeTwin = (page: Page): string => write(page, site.notes?.get(href)?.getHtml());
  // Building a page is slow, so its Markdown is written at the same time and kept until the file is printed. It is kept
  // as bytes: a concatenated string retains all its pieces, and takes many times the memory.
  let markdown: Buffer | undefined;
  const buildPage = (): Page => {
    const page = build();
    // In the preview a note or a doc may change before the twin is asked for.
    if (!site.isPreview) markdown = Buffer.from(writeTwin(page));
    return { ...page, markdownUrl: site.getFileUrl(path), noteId: site.notes?.get(href)?.id };
  };
  const print = (): string => {
    const text = markdown?.toString() ?? writeTwin(build());
    markdown = undefined;
    return `${text}\n`;
  };
  return { route: { path: href, component, buildPage }, twin: { path, print } };
}
