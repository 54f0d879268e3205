import type { PluginOptions } from '../options';
import type { GuideLinks, Html } from './page-data';

/** The route of the doc that a link to a `.md` file names. `file` has the link, and belongs to that API. */
export type FindDoc = (url: string, file: string, apiId: string) => string | undefined;

/** A writer's note on a page. */
export interface Note {
  id: string;
  file: string;
  /** The note as a description, for the page's twin. */
  getHtml: () => Html | undefined;
}

/** Where the portal's pages and files go. */
export interface Site {
  options: PluginOptions;
  /** The route of a page under `routeBasePath`. */
  getHref: (...segments: string[]) => string;
  /** The path of a generated file under `routeBasePath`. */
  getFilePath: (...segments: string[]) => string;
  getFileUrl: (path: string) => string;
  /** The base URL of the site's default locale. */
  defaultBaseUrl: string;
  /** Under `npm start`, where the pages also speak to the spec's author. */
  isPreview?: boolean;
  /** This and `notes` are set once every plugin has loaded its content. */
  findDoc?: FindDoc;
  /** By the route of their page. */
  notes?: Map<string, Note>;
}

export function createSite(baseUrl: string, options: PluginOptions, defaultBaseUrl = baseUrl): Site {
  const base = options.routeBasePath.split('/').filter(Boolean);
  const getFilePath = (...segments: string[]): string => [...base, ...segments].join('/');
  return {
    options,
    defaultBaseUrl,
    getFilePath,
    getHref: (...segments) => baseUrl + getFilePath(...segments),
    getFileUrl: (path) => baseUrl + path.split('/').map(encodeURIComponent).join('/'),
  };
}

/** A page's twin is at its route with `.md` added. */
export function toTwinHref(href: string): string {
  return href.endsWith('/') ? `${href}index.md` : `${href}.md`;
}

/** The plugin serves its own guides unless the site's options turn them off, or point every link elsewhere. */
export function servesGuides({ options: { guides } }: Site): boolean {
  return guides !== false && !(guides?.server && guides.client && guides.errors);
}

export function getGuideLinks(site: Site, chosen: GuideLinks | false): GuideLinks {
  if (!chosen || !servesGuides(site)) return chosen || {};
  return {
    server: chosen.server ?? site.getHref('guides', 'server'),
    client: chosen.client ?? site.getHref('guides', 'client'),
    errors: chosen.errors ?? site.getHref('guides', 'errors'),
  };
}
