import type { ExternalDocs } from '../../load/document';
import type { Api, Operation, Tag } from '../../model/api';
import { findCycles } from '../../model/cycles';
import { isBadge } from '../../model/naming/tags';
import type { ApiSettings } from '../../options';
import type { Download, GuideLinks, Html, OutsideLink } from '../page-data';
import { getGuideLinks, type Site } from '../site';
import {
  parseDescription,
  renderDescription,
  toPlainText,
  type Placement,
  type ResolveUrl,
} from '../text/descriptions';
import type { Image } from '../text/images';
import { createUrlResolver } from '../text/links';
import { getPathTest } from '../text/site-pages';
import { buildOutline, type Outline } from './outline';

/** What all the pages of one API are built from. */
export interface ApiContext {
  site: Site;
  api: Api;
  settings: ApiSettings;
  /** The route of a page of this API. */
  getHref: (...segments: string[]) => string;
  /** The path of a file among this API's downloads. */
  getDownloadPath: (...segments: string[]) => string;
  /** Renders a description, or several in a row. */
  describe: (
    description: string | undefined | (string | undefined)[],
    placement?: Placement,
  ) => Html | undefined;
  resolveUrl: ResolveUrl;
  /** The images beside the spec, by their URL as written. */
  images: Map<string, Image>;
  getOutline: () => Outline;
  cycles: Map<string, string>;
  /** The tags above each operation, outermost first. */
  trails: Map<Operation, Tag[]>;
  /** How an operation or a field differs from the API's previous version, if it has one. */
  markOperation?: (operation: Operation) => 'new' | 'changed' | undefined;
  markField?: (definitionId: string, fieldName: string) => 'new' | 'changed' | undefined;
}

function listTrails(tags: Tag[], above: Tag[]): Tag[][] {
  return tags
    .filter((tag) => !isBadge(tag))
    .flatMap((tag) => [[...above, tag], ...listTrails(tag.children, [...above, tag])]);
}

/** An operation's home is the first of its tags, in the first group that has that tag. */
function findTrails({ tags }: Api): Map<Operation, Tag[]> {
  const homes = new Map<Operation, Tag[]>();
  const rank = (operation: Operation, trail: Tag[]): number => operation.tags.indexOf(trail.at(-1)!.name);
  for (const trail of listTrails(tags, [])) {
    for (const operation of trail.at(-1)!.operations) {
      const home = homes.get(operation);
      if (!home || rank(operation, trail) < rank(operation, home)) homes.set(operation, trail);
    }
  }
  return homes;
}

function remember<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)!;
}

export function createApiContext(
  site: Site,
  api: Api,
  settings: ApiSettings,
  overrides: Partial<Pick<ApiContext, 'images' | 'getHref'>> = {},
): ApiContext {
  const parse = remember(parseDescription);
  const base = {
    site,
    api,
    getHref: (...segments: string[]) => site.getHref(api.id, ...segments),
    getDownloadPath: (...segments: string[]) => site.getFilePath(api.id, 'downloads', ...segments),
    images: new Map<string, Image>(),
    getOutline: remember<void, Outline>(() => buildOutline(api, parse)),
    ...overrides,
  };
  const resolveUrl = createUrlResolver(base);
  const render: ApiContext['describe'] = (description, placement) =>
    renderDescription(description, { resolve: resolveUrl, ...placement }, parse);
  // A path in a link leads elsewhere once the site's pages are known, so each state of the site has its own results.
  let cache = { pathTest: getPathTest(site), render: remember(render) };
  return {
    ...base,
    settings,
    resolveUrl,
    describe(description, placement) {
      if (description === undefined) return undefined;
      if (placement || Array.isArray(description)) return render(description, placement);
      if (cache.pathTest !== getPathTest(site))
        cache = { pathTest: getPathTest(site), render: remember(render) };
      return cache.render(description);
    },
    cycles: findCycles(api.definitions),
    trails: findTrails(api),
  };
}

/** A link to `externalDocs`, the licence or the like. Its `url` is empty if it leads nowhere that is safe. */
export function linkOutside(
  { describe, resolveUrl }: ApiContext,
  { url, description }: ExternalDocs,
): OutsideLink {
  const resolved = resolveUrl(url, 'link') ?? '';
  const label = toPlainText(describe(description) ?? '');
  return { url: resolved, label: resolved ? label || url : label ? `${label} (${url})` : url };
}

export function linkDownload({ site, getDownloadPath }: ApiContext, ...segments: string[]): Download {
  return { name: segments.at(-1)!, url: site.getFileUrl(getDownloadPath(...segments)) };
}

/**
 * Docusaurus adds the base URL to a route unless the route starts with it, which `/docs/guides` does by chance in a
 * site under `/docs/`. So the base URL is added here, wherever that gives a page of the site.
 */
export function linkGuides({ site, settings }: ApiContext): GuideLinks {
  const addBaseUrl = (link: string): string => {
    const based = site.getFileUrl('') + link.slice(1);
    return link.startsWith('/') && getPathTest(site)?.(based.replace(/[?#].*/, '')) ? based : link;
  };
  const { server, client, errors } = getGuideLinks(site, settings.guides);
  return { server: addBaseUrl(server), client: addBaseUrl(client), errors: addBaseUrl(errors) };
}
