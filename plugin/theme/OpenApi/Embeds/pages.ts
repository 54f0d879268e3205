import type { OperationPage, TypePage } from 'docusaurus-plugin-openapi-generics/page-data';
import { toLetters, toSlug } from '@theme/OpenApiInternals';
import { loadApiPages, type PageComponent } from '@theme/OpenApiPageLoader';

export interface FoundPage<Page> {
  page: Page;
  href: string;
  slug: string;
}

/** An embed reads the data of the API's own pages, so it needs none of its own. */
async function loadPages<Page>(
  kind: PageComponent,
  apiHref: string,
  folder: string,
  isCandidate: (slug: string) => boolean,
): Promise<FoundPage<Page>[]> {
  const prefix = `${apiHref}/${folder}`;
  const pages = await loadApiPages(
    apiHref,
    (path) => path.startsWith(prefix) && isCandidate(path.slice(prefix.length)),
  );
  return pages
    .filter(({ component }) => component === kind)
    .map(({ page, path }) => ({ page: page as Page, href: path, slug: path.slice(prefix.length) }));
}

/** Names with the same slug get suffixes such as `-2`. This matches them all, and the caller then checks each page. */
function matchSlug(name: string, ending: RegExp): (slug: string) => boolean {
  const stem = toSlug(name);
  return (slug) =>
    toLetters(slug) === toLetters(name) ||
    slug === stem ||
    (slug.startsWith(stem) && ending.test(slug.slice(stem.length)));
}

export async function findOperation(
  apiHref: string,
  name: string,
): Promise<FoundPage<OperationPage> | undefined> {
  const isCandidate = matchSlug(
    name,
    /^-([\da-f]{6}|get|put|post|delete|options|head|patch|trace|query)(-|$)/,
  );
  const found = await loadPages<OperationPage>('OperationPage', apiHref, '', isCandidate);
  return (
    found.find(({ page }) => page.operationId === name && !page.hasUnstableId) ??
    found.find(({ slug }) => slug === name || slug === toSlug(name))
  );
}

export async function findType(apiHref: string, name: string): Promise<FoundPage<TypePage> | undefined> {
  const dropParameters = (title: string): string => title.replace(/<.*/, '');
  const isCandidate = matchSlug(dropParameters(name), /^-\d+$/);
  const found = await loadPages<TypePage>('TypePage', apiHref, 'types/', isCandidate);
  return (
    found.find(({ page }) => page.title.replaceAll(' ', '') === name.replaceAll(' ', '')) ??
    found.find(({ page }) => dropParameters(page.title) === name) ??
    found.find(({ slug }) => slug === name)
  );
}
