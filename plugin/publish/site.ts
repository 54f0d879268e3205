import type { PluginOptions } from '../options';
import type { Api } from '../model/api';
import { claimName } from '../words';
import type { GuideLinks } from './page-data';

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

/** What lies directly under `routeBasePath`, where the `rootApi` has its operations. */
const PORTAL_SEGMENTS = ['guides', 'problems', 'search', 'oauth-callback', 'page-data'];

/** Gives the routes of an API's pages. */
export function routeApi(site: Site, { id, operations }: Api): (...segments: string[]) => string {
  if (id !== site.options.rootApi) return (...segments) => site.getHref(id, ...segments);
  const taken = new Set(operations.map(({ slug }) => slug));
  const moved = new Map(
    PORTAL_SEGMENTS.filter((it) => taken.has(it)).map((it) => [it, claimName(taken, it)]),
  );
  return (...segments) => site.getHref(...segments.map((it, index) => (index === 0 && moved.get(it)) || it));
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
