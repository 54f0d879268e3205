import { memoize, reuseLast, type LastResult } from '../../cache';
import type { Position } from '../../diagnostics';
import type { ExternalDocs } from '../../load/document';
import type { Api, Operation, Tag } from '../../model/api';
import { findCycles } from '../../model/cycles';
import { isBadge } from '../../model/naming/tags';
import type { ApiSettings } from '../../options';
import type { Download, GuideLinks, Html, OutsideLink } from '../page-data';
import { routeApi } from '../routes';
import { getGuideLinks, type Site } from '../site';
import {
  renderDescription,
  toPlainText,
  type DescriptionPlacement,
  type ResolveUrl,
} from '../text/descriptions';
import type { Image } from '../text/images';
import { createUrlResolver } from '../text/links';
import { parseMarkdown } from '../text/markdown';
import { getPathChecker } from '../text/site-pages';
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
    placement?: DescriptionPlacement,
  ) => Html | undefined;
  resolveUrl: ResolveUrl;
  /** The images beside the spec, by their URL as written. */
  images: Map<string, Image>;
  /** The links to Markdown files in the spec's text, with where each is written. */
  docLinks: Map<string, Position>;
  getOutline: () => Outline;
  cycles: Map<string, string>;
  /** The tags above each operation, outermost first. */
  tagPaths: Map<Operation, Tag[]>;
  /** How an operation or a field differs from the API's previous version, if it has one. */
  getOperationChange?: (operation: Operation) => 'new' | 'changed' | undefined;
  getFieldChange?: (definitionId: string, fieldName: string) => 'new' | 'changed' | undefined;
}

function listTagPaths(tags: Tag[], above: Tag[]): Tag[][] {
  return tags
    .filter((tag) => !isBadge(tag))
    .flatMap((tag) => [[...above, tag], ...listTagPaths(tag.children, [...above, tag])]);
}

/** Picks the tag path for each operation's breadcrumbs: its first tag, under the first group that has that tag. */
function findPrimaryTagPaths({ tags }: Api): Map<Operation, Tag[]> {
  const primaryPaths = new Map<Operation, Tag[]>();
  const rank = (operation: Operation, tagPath: Tag[]): number => operation.tags.indexOf(tagPath.at(-1)!.name);
  for (const tagPath of listTagPaths(tags, [])) {
    for (const operation of tagPath.at(-1)!.operations) {
      const primary = primaryPaths.get(operation);
      if (!primary || rank(operation, tagPath) < rank(operation, primary))
        primaryPaths.set(operation, tagPath);
    }
  }
  return primaryPaths;
}

export function createApiContext(
  site: Site,
  api: Api,
  settings: ApiSettings,
  overrides: Partial<Pick<ApiContext, 'images' | 'docLinks' | 'getHref'>> = {},
): ApiContext {
  const parse = memoize(parseMarkdown);
  const base = {
    site,
    api,
    getHref: routeApi(site, api),
    getDownloadPath: (...segments: string[]) => site.getFilePath(api.id, 'downloads', ...segments),
    images: new Map<string, Image>(),
    docLinks: new Map<string, Position>(),
    getOutline: memoize(() => buildOutline(api, parse)),
    ...overrides,
  };
  const resolveUrl = createUrlResolver(base);
  const render: ApiContext['describe'] = (description, placement) =>
    renderDescription(description, { resolve: resolveUrl, ...placement }, parse);
  // Links resolve differently once the site's pages are known, so the cache is dropped whenever those pages change.
  const renderers = new Map<Site, LastResult<typeof render>>();
  return {
    ...base,
    settings,
    resolveUrl,
    describe(description, placement) {
      if (description === undefined) return undefined;
      if (placement || Array.isArray(description)) return render(description, placement);
      return reuseLast(renderers, site, [getPathChecker(site)], () => memoize(render))(description);
    },
    cycles: findCycles(api.definitions),
    tagPaths: findPrimaryTagPaths(api),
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
    return link.startsWith('/') && getPathChecker(site)?.(based.replace(/[?#].*/, '')) ? based : link;
  };
  const links = Object.entries(getGuideLinks(site, settings.guides)) as [string, string | undefined][];
  return Object.fromEntries(links.map(([guide, link]) => [guide, link && addBaseUrl(link)]));
}
