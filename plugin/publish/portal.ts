import { formatDiagnostic } from '../diagnostics';
import type { LoadFailure } from '../load';
import { buildGuidePage, listGuideItems, readGuides, writeGuide } from './guides';
import { writeProblems } from './markdown/usage';
import type { FailurePage, IndexPage } from './page-data';
import { groupApis } from './pages/api-index';
import type { ApiContext } from './pages/context';
import { buildProblemsPage, type OlderVersion } from './pages/problems';
import type { Publication, Route, RouteGroup } from './publication';
import { buildPortalNavigation } from './sidebars';
import { servesGuides, type Site } from './site';
import { createCallbackFile } from './try-it/callback';
import { addTwin } from './twin';

/** The pages that belong to no one API: the index, the problem catalogue, the guides, and broken specs' errors. */
export function publishPortal(
  site: Site,
  contexts: ApiContext[],
  failures: LoadFailure[],
  older: OlderVersion[] = [],
): Publication {
  const guides = servesGuides(site) ? readGuides() : [];
  const index: IndexPage = {
    groups: groupApis(contexts),
    specsPath: site.options.path,
    failures: failures.map(({ id, file }) => ({ label: file, href: site.getHref(id) })),
  };
  const hasIndex = !contexts.some(({ getHref }) => getHref() === site.getHref());
  const navigation = buildPortalNavigation(site, index.groups, listGuideItems(site, guides), hasIndex);
  const toSinglePageGroup = (route: Route): RouteGroup => ({ path: route.path, navigation, routes: [route] });

  const guidePages = guides.map((guide) =>
    addTwin(
      site,
      site.getHref('guides', ...guide.segments),
      'GuidePage',
      () => buildGuidePage(site, guide, guides),
      () => writeGuide(site, guide),
    ),
  );
  const guideRoutes = guidePages.map(({ route }) => route);
  const problems = addTwin(
    site,
    site.getHref('problems'),
    'ProblemsPage',
    () => buildProblemsPage(contexts, older),
    writeProblems,
  );
  const indexRoute: Route = { path: site.getHref(), component: 'IndexPage', buildPage: () => index };
  const groups = [
    ...[...(hasIndex ? [indexRoute] : []), problems.route].map(toSinglePageGroup),
    ...(guides.length > 0 ? [{ path: site.getHref('guides'), navigation, routes: guideRoutes }] : []),
    ...failures.map(({ id, file, diagnostics }) =>
      toSinglePageGroup({
        path: site.getHref(id),
        component: 'FailurePage',
        buildPage: (): FailurePage => ({ file, diagnostics: diagnostics.map(formatDiagnostic) }),
      }),
    ),
  ];
  const twins = [problems, ...guidePages].map(({ twin }) => twin);
  const hasTryIt = contexts.some(({ settings }) => settings.tryIt);
  return { groups, files: hasTryIt ? [...twins, createCallbackFile(site)] : twins };
}
