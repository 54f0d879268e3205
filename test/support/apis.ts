import type { Spec } from '../../plugin/load/document';
import { buildApi } from '../../plugin/model';
import { getApiSettings, type Options } from '../../plugin/options';
import { publishApi } from '../../plugin/publish/api';
import { createApiContext } from '../../plugin/publish/pages/context';
import { createSite } from '../../plugin/publish/site';
import { fillOptions, loadSpecFile, readSpec } from './documents';

function toApi(spec: Spec, options?: Options) {
  return buildApi(spec, getApiSettings(fillOptions(options), spec.id)).api;
}

export function readApi(source: object | string, options?: Options) {
  return toApi(readSpec(source, options), options);
}

export async function loadApi(file: string, options?: Options) {
  return toApi(await loadSpecFile(file, options), options);
}

/** Runs every stage without Docusaurus. `getPage` takes a route under `/api/spec`. */
export function publishSpec(source: object | string, options?: Options) {
  const spec = readSpec(source, options);
  const site = createSite('/', fillOptions(options));
  const context = createApiContext(site, toApi(spec, options), getApiSettings(site.options, spec.id));
  const { groups, files } = publishApi(context, spec);
  const { routes, navigation } = groups[0];
  const getPage = <Page>(...segments: string[]) =>
    routes.find(({ path }) => path === context.getHref(...segments))!.buildPage() as Page;
  return { context, routes, navigation, files, getPage };
}
