/** Where the links in a spec's text lead. They were written for Redoc, Swagger UI or the vendor's own site. */
import { memoize } from '../../cache';
import { decodePercents, splitPointer } from '../../load/tree/pointer';
import { toLetters } from '../../words';
import type { ApiContext } from '../pages/context';
import { getSchemeAnchor } from '../pages/security';
import type { ResolveUrl } from './descriptions';
import { getPathChecker } from './site-pages';

type LinkContext = Pick<
  ApiContext,
  'site' | 'api' | 'getHref' | 'getDownloadPath' | 'images' | 'docLinks' | 'getOutline'
>;

// Only a base for resolving paths. It never reaches a page.
const ORIGIN = 'https://site.invalid';

function findOperation({ api, getHref }: LinkContext, keys: string[]): string | undefined {
  const [path, method] = keys.includes('paths') ? keys.slice(keys.indexOf('paths') + 1) : [];
  const id = keys.includes('operation') ? keys.slice(keys.indexOf('operation') + 1).join('/') : keys.at(-1);
  const operation = api.operations.find((it) =>
    path ? it.path === path && it.method === (method?.toUpperCase() ?? it.method) : it.operationId === id,
  );
  return operation && getHref(operation.slug);
}

function findType({ api, getHref }: LinkContext, name: string): string | undefined {
  const definition = [...api.definitions.values()].find((it) => !it.anonymous && it.schemaName === name);
  const id = definition?.id ?? api.instances.find(({ origin }) => origin?.schemaName === name)?.id;
  return id && getHref('types', id);
}

/** `#operation/id`, `#tag/pets`, `#section/Paging`, Swagger UI's `#/pets/id`, a JSON pointer or a heading's slug. */
function resolveFragment(context: LinkContext, fragment: string): string | undefined {
  const { api, getHref } = context;
  const { anchors, tags } = context.getOutline();
  const keys = splitPointer(`#/${decodePercents(fragment).replace(/^!?\//, '')}`);
  const [first = '', last = ''] = [keys[0], keys.at(-1)];
  const isAlike = (name: string): boolean => toLetters(name) === toLetters(last);
  const toOverview = (anchor: string | undefined): string | undefined => anchor && `${getHref()}#${anchor}`;
  const heading = toOverview(anchors.get(last) ?? [...anchors].find(([slug]) => isAlike(slug))?.[1]);
  const tag = toOverview(tags.find(({ tag }) => isAlike(tag.name))?.anchor);
  const scheme = api.securitySchemes.find(({ name }) => name === last);
  const security = toOverview(
    scheme
      ? getSchemeAnchor(scheme.name)
      : isAlike('authentication') && api.securitySchemes[0]
        ? 'authentication'
        : undefined,
  );

  if (keys.includes('operation') || keys.includes('paths')) return findOperation(context, keys);
  if (/^(components|definitions|schemas?|models?)$/.test(first) && keys.length > 1)
    return findType(context, last) ?? security;
  if (first === 'section') return heading ?? security;
  if (first === 'tag') return tag ?? heading;
  // A bare name that is none of these may be the anchor of a field on the same page.
  const isBare = !fragment.includes('/');
  return heading ?? findOperation(context, keys) ?? tag ?? security ?? (isBare ? `#${fragment}` : undefined);
}

/** A path leads to the site's own page or file. Failing that, it was meant for the vendor's site. */
function resolvePath({ site, api, getHref }: LinkContext, url: string): string | undefined {
  if (!URL.canParse(url, ORIGIN)) return undefined;
  const candidates = url.startsWith('/')
    ? [site.getFileUrl('') + url.slice(1), url]
    : [`${getHref()}/${url}`];
  const own = candidates
    .flatMap((it) => (URL.canParse(it, ORIGIN) ? new URL(it, ORIGIN) : []))
    .find(({ origin, pathname }) => origin === ORIGIN && getPathChecker(site)?.(pathname));
  if (own) return own.href.slice(ORIGIN.length);
  const docs = api.info.externalDocs?.url ?? '';
  return /^https?:/i.test(docs) && URL.canParse(url, docs) ? new URL(url, docs).href : undefined;
}

export function createUrlResolver(context: LinkContext): ResolveUrl {
  const findFragment = memoize((fragment: string) => resolveFragment(context, fragment));
  return (written, use) => {
    const url = written.trim();
    if (/^(https?:\/\/|\/\/|mailto:|tel:|ftp:\/\/)/i.test(url)) return url;
    if (/^[^/?#]*:/.test(url)) return use === 'image' && /^data:image\//i.test(url) ? url : undefined;
    // An address with no scheme, such as `www.example.com/terms`, is no path on any site.
    if (/^www\.[\w-]+\.\w/i.test(url)) return `https://${url}`;
    const image = context.images.get(url);
    if (image) return context.site.getFileUrl(context.getDownloadPath(image.name));
    const doc = context.site.findDoc?.(url, context.docLinks.get(url)?.file ?? 'spec', context.api.id);
    if (doc) return doc;
    if (!url.startsWith('#')) return url ? resolvePath(context, url) : undefined;
    return findFragment(url.slice(1));
  };
}

/** On a page that has these headings, a link to one of them is only its `#id`. */
export function preferOwnAnchors(
  resolve: ResolveUrl,
  anchors: Map<string, string>,
  href: string,
): ResolveUrl {
  return (url, use) => {
    const own = url.startsWith('#') ? anchors.get(decodePercents(url.slice(1))) : undefined;
    const resolved = own ? `#${own}` : resolve(url, use);
    return resolved?.startsWith(`${href}#`) ? resolved.slice(href.length) : resolved;
  };
}
