import { formatDiagnostic } from '../diagnostics';
import type { LoadFailure } from '../load';
import { buildGuidePage, listGuideItems, readGuides } from './guides';
import type { FailurePage, IndexPage } from './page-data';
import { groupApis } from './pages/api-index';
import type { ApiContext } from './pages/context';
import { buildProblemsPage } from './pages/problems';
import type { Publication, Route, RouteGroup } from './publication';
import { buildPortalNavigation } from './sidebars';
import { servesGuides, type Site } from './site';
import { createCallbackFile } from './try-it/callback';

/** The pages that belong to no one API: the index, the problem catalogue, the guides, and broken specs' errors. */
export function publishPortal(site: Site, contexts: ApiContext[], failures: LoadFailure[]): Publication {
  const guides = servesGuides(site) ? readGuides() : [];
  const index: IndexPage = {
    groups: groupApis(contexts),
    specsPath: site.options.path,
    failures: failures.map(({ id, file }) => ({ label: file, href: site.getHref(id) })),
  };
  const navigation = buildPortalNavigation(site, index.groups, listGuideItems(site, guides));
  const toSinglePageGroup = (route: Route): RouteGroup => ({ path: route.path, navigation, routes: [route] });

  const guideRoutes = guides.map((guide): Route => ({
    path: site.getHref('guides', ...guide.segments),
    component: 'GuidePage',
    buildPage: () => buildGuidePage(site, guide, guides),
  }));
  const groups = [
    toSinglePageGroup({ path: site.getHref(), component: 'IndexPage', buildPage: () => index }),
    toSinglePageGroup({
      path: site.getHref('problems'),
      component: 'ProblemsPage',
      buildPage: () => buildProblemsPage(contexts),
    }),
    ...(guides.length > 0 ? [{ path: site.getHref('guides'), navigation, routes: guideRoutes }] : []),
    ...failures.map(({ id, file, diagnostics }) =>
      toSinglePageGroup({
        path: site.getHref(id),
        component: 'FailurePage',
        buildPage: (): FailurePage => ({ file, diagnostics: diagnostics.map(formatDiagnostic) }),
      }),
    ),
  ];
  const hasTryIt = contexts.some(({ settings }) => settings.tryIt);
  return { groups, files: hasTryIt ? [createCallbackFile(site)] : [] };
}
