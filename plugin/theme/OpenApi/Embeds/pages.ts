import registry from '@generated/registry';
import routesChunkNames from '@generated/routesChunkNames';
import type { OperationPage, TypePage } from 'docusaurus-plugin-openapi-generics/page-data';
import { toSlug } from '@theme/OpenApiInternals';

export interface Found<Page> {
  page: Page;
  href: string;
  slug: string;
}

/** Each page's data is a module that its route loads lazily, so an embed needs no data of its own. */
function loadPages<Page>(
  component: string,
  folder: string,
  isCandidate: (slug: string) => boolean,
): Promise<Found<Page>[]> {
  const loading = Object.entries(routesChunkNames).flatMap(([key, chunks]) => {
    if (!key.startsWith(folder)) return [];
    // A key is the route's path, a dash and a hash.
    const slug = key.slice(folder.length).replace(/\/?-\w+$/, '');
    if (!isCandidate(slug) || registry[String(chunks.__comp)]?.[1] !== component) return [];
    const [load] = registry[String(chunks.page)]!;
    return (load() as Promise<{ default: Page }>).then((module) => ({
      page: module.default,
      href: folder + slug,
      slug,
    }));
  });
  return Promise.all(loading);
}

/** Where names share a slug, all but one have an ending after it, and only their pages tell them apart. */
function matchSlug(name: string, ending: RegExp): (slug: string) => boolean {
  const stem = toSlug(name);
  return (slug) =>
    slug === name || slug === stem || (slug.startsWith(stem) && ending.test(slug.slice(stem.length)));
}

export async function findOperation(
  apiHref: string,
  name: string,
): Promise<Found<OperationPage> | undefined> {
  const isCandidate = matchSlug(name, /^-(\d+|get|put|post|delete|options|head|patch|trace|query)(-|$)/);
  const found = await loadPages<OperationPage>('@theme/OpenApi/OperationPage', `${apiHref}/`, isCandidate);
  return found.find(({ page }) => page.operationId === name) ?? found.find(({ slug }) => slug === name);
}

export async function findType(apiHref: string, name: string): Promise<Found<TypePage> | undefined> {
  const dropParameters = (title: string): string => title.replace(/<.*/, '');
  const isCandidate = matchSlug(dropParameters(name), /^-\d+$/);
  const found = await loadPages<TypePage>('@theme/OpenApi/TypePage', `${apiHref}/types/`, isCandidate);
  return (
    found.find(({ page }) => page.title.replaceAll(' ', '') === name.replaceAll(' ', '')) ??
    found.find(({ page }) => dropParameters(page.title) === name) ??
    found.find(({ slug }) => slug === name)
  );
}
