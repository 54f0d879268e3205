/** What an API with several versions adds to each version's pages: a switcher, and the changelog. */
import { claimName } from '../../words';
import { escapeText } from '../markdown/prose';
import type { SidebarItem } from '../page-data';
import type { GeneratedFile, Publication, Route } from '../publication';
import { getTwinPath } from '../twin';
import { listReleases, type ApiVersion } from './changelog';
import { findCounterparts } from './counterparts';
import type { ChangelogPage, PageVersions } from './data';
import { writeFeed } from './feed';
import { writeChangelog } from './markdown';

function publishChangelog(
  versions: ApiVersion[],
  slug: string,
  origin: string,
): { route: Route; files: GeneratedFile[] } {
  const { site, api, getHref } = versions[0]!.context;
  const [twin, feed] = [getTwinPath(site, getHref(slug)), site.getFilePath(api.id, `${slug}.xml`)];
  const buildPage = (): ChangelogPage => ({
    title: 'Changelog',
    summary: `What changed in each version of ${api.info.title}.`,
    breadcrumbs: [{ label: api.info.title, href: getHref() }],
    markdownUrl: site.getFileUrl(twin),
    feedUrl: site.getFileUrl(feed),
    releases: listReleases(versions),
  });
  return {
    route: { path: getHref(slug), component: 'ChangelogPage', buildPage },
    files: [
      { path: twin, print: () => `${writeChangelog(buildPage())}\n` },
      { path: feed, print: () => writeFeed(buildPage(), origin, getHref(slug)) },
    ],
  };
}

/** An agent that is handed an older page's Markdown sees no banner, so the file says it. */
function addOldVersionNote(file: GeneratedFile, { label }: ApiVersion, current: ApiVersion): GeneratedFile {
  if (!file.path.endsWith('.md')) return file;
  const note = `> This is version ${escapeText(label)}. The current version is [${escapeText(current.label)}](${encodeURI(current.context.getHref())}.md).`;
  return { ...file, print: () => `${note}\n\n${String(file.print())}` };
}

/** `versions` starts with the current one, and `publication` has the pages of `own`. `origin` is the site's. */
export function addVersions(
  publication: Publication,
  own: ApiVersion,
  versions: ApiVersion[],
  origin: string,
): Publication {
  const current = versions[0]!;
  const slug = claimName(
    new Set(current.context.api.operations.map((operation) => operation.slug)),
    'changelog',
  );
  const changelogHref = current.context.getHref(slug);
  const changelog = own === current ? publishChangelog(versions, slug, origin) : undefined;
  const published = versions.filter(({ hasPages }) => hasPages);
  const counterparts = published.map(({ context }) => findCounterparts(own.context, context));

  const listChoices = (path: string): PageVersions['choices'] =>
    published.map((version, index) => {
      if (version === own) return { label: own.label, href: path, shown: true };
      const href = counterparts[index]!.get(path);
      return { label: version.label, href: href ?? version.context.getHref(), lacksPage: !href || undefined };
    });
  const addSwitcher = (route: Route): Route => ({
    ...route,
    unlisted: own !== current,
    buildPage: () => ({
      ...route.buildPage(),
      versions: { choices: listChoices(route.path), changelogHref },
    }),
  });
  const addToSidebar = (item: SidebarItem): SidebarItem[] =>
    typeof item.label === 'object' && item.label.key === 'usage'
      ? [item, { label: { key: 'changelog' }, href: changelogHref }]
      : [item];

  return {
    groups: publication.groups.map(({ path, navigation, routes }) => ({
      path,
      navigation: { ...navigation, sidebar: navigation.sidebar.flatMap(addToSidebar) },
      routes: [...routes.map(addSwitcher), ...(changelog ? [changelog.route] : [])],
    })),
    get files() {
      return changelog
        ? [...publication.files, ...changelog.files]
        : publication.files.map((file) => addOldVersionNote(file, own, current));
    },
  };
}
