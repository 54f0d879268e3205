import type { PluginOptions } from '../options';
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

/** The plugin serves its own guides unless the site's options point every link elsewhere. */
export function servesGuides({ options: { guides } }: Site): boolean {
  return !(guides?.server && guides.client && guides.errors);
}

export function getGuideLinks(site: Site, chosen: Partial<GuideLinks>): GuideLinks {
  return {
    server: chosen.server ?? site.getHref('guides', 'server'),
    client: chosen.client ?? site.getHref('guides', 'client'),
    errors: chosen.errors ?? site.getHref('guides', 'errors'),
  };
}
