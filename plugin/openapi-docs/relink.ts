import { reuseLast, type LastResult } from '../cache';
import type { Spec } from '../load/document';
import type { Operation, Tag } from '../model/api';
import { publishApi } from '../publish/api';
import type { OperationPage } from '../publish/page-data';
import { createApiContext, type ApiContext } from '../publish/pages/context';
import { indexPublication, type IndexedPublication } from '../publish/search';

/** An API whose operations are on the peer's pages. */
export interface RelinkedApi {
  context: ApiContext;
  /** Without the operations' routes. Their twins and search entries stay, at the routes of the peer's pages. */
  publication: IndexedPublication;
  /** By the route of the peer's page. */
  builders: Map<string, () => OperationPage>;
}

const relinked = new WeakMap<ApiContext, LastResult<RelinkedApi>>();

function pruneTags(tags: Tag[], isShown: (operation: Operation) => boolean): Tag[] {
  return tags
    .map((tag) => ({
      ...tag,
      operations: tag.operations.filter(isShown),
      children: pruneTags(tag.children, isShown),
    }))
    .filter(
      ({ operations, children, description }) => operations.length + children.length > 0 || description,
    );
}

/** An operation with no page is left out, so that nothing built from the context can link it. */
function relinkContext(
  { site, api, settings, images, docLinks, getHref }: ApiContext,
  hrefs: Map<string, string>,
): ApiContext {
  const isShown = ({ slug }: Operation): boolean => hrefs.has(slug);
  const shown = { ...api, operations: api.operations.filter(isShown), tags: pruneTags(api.tags, isShown) };
  // "Try it" is off, because the peer's pages have their own request form.
  return createApiContext(
    site,
    shown,
    { ...settings, tryIt: false },
    {
      images,
      docLinks,
      getHref: (...segments) => hrefs.get(segments.join('/')) ?? getHref(...segments),
    },
  );
}

function publishRelinked(context: ApiContext, spec: Spec): RelinkedApi {
  const publication = indexPublication(publishApi(context, spec), context.api.info.title);
  const builders: RelinkedApi['builders'] = new Map();
  for (const { component, path, buildPage } of publication.groups.flatMap(({ routes }) => routes)) {
    if (component === 'OperationPage') builders.set(path, buildPage as () => OperationPage);
  }
  const groups = publication.groups.map((group) => ({
    ...group,
    routes: group.routes.filter(({ component }) => component !== 'OperationPage'),
  }));
  return { context, builders, publication: { ...publication, groups } };
}

/** The development server calls this after each edit to a doc, so the result is cached until the pages' URLs change. */
export function relinkApi(context: ApiContext, spec: Spec, hrefs: Map<Operation, string>): RelinkedApi {
  const own = context.api.operations
    .filter((operation) => hrefs.has(operation))
    .map((operation) => [operation.slug, hrefs.get(operation)!] as const);
  return reuseLast(relinked, context, own.flat(), () =>
    publishRelinked(relinkContext(context, new Map(own)), spec),
  );
}
