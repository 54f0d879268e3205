import path from 'node:path';
import type { Spec } from '../../plugin/load/document';
import { buildApi } from '../../plugin/model';
import { getApiSettings, type Options } from '../../plugin/options';
import { publishApi } from '../../plugin/publish/api';
import { createApiContext } from '../../plugin/publish/pages/context';
import { createSite } from '../../plugin/publish/site';
import { findImages } from '../../plugin/publish/text/images';
import { recordSitePaths } from '../../plugin/publish/text/site-pages';
import { fillOptions } from './documents';
import { renderRoute } from './render';

const REPOSITORY = path.resolve(import.meta.dirname, '../..');

/**
 * Publishes a spec without Docusaurus, as if in a site under `/portal/` that has this repository's static files and
 * the page `/docs/guides`. Pages are named by their route under the API's: `''`, `get-pot`, `types/pot`.
 */
export function publishInPortal(spec: Spec, options: Options = {}) {
  const site = createSite('/portal/', fillOptions(options));
  const settings = getApiSettings(site.options, spec.id);
  const { api, diagnostics } = buildApi(spec, settings);
  const context = createApiContext(site, api, settings, { images: findImages(spec) });
  const publication = publishApi(context, spec);
  recordSitePaths(
    site,
    { siteDir: REPOSITORY, baseUrl: '/portal/', siteConfig: { staticDirectories: ['static'] } as never },
    { docs: { default: { docs: [{ permalink: '/portal/docs/guides' }] } } },
    [publication],
  );
  const [{ routes, navigation }] = publication.groups;
  const toHref = (page: string) => (page ? context.getHref(page) : context.getHref());
  const readFile = (url: string) =>
    publication.files.find((file) => site.getFileUrl(file.path) === url)?.print();
  return {
    api,
    diagnostics,
    routes,
    navigation,
    files: publication.files,
    readFile,
    render: (page: string) => renderRoute(routes.find((route) => route.path === toHref(page))),
    readTwin: (page: string) => readFile(`${toHref(page)}.md`) as string,
  };
}
