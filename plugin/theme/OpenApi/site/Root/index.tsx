import React, { useMemo, type ReactNode } from 'react';
import clsx from 'clsx';
import type { RouteConfig } from 'react-router-config';
import { DocsSidebarProvider } from '@docusaurus/plugin-content-docs/client';
import renderRoutes from '@docusaurus/renderRoutes';
import { useLocation } from '@docusaurus/router';
import { HtmlClassNameProvider, ThemeClassNames } from '@docusaurus/theme-common';
import useIsBrowser from '@docusaurus/useIsBrowser';
import DocRootLayout from '@theme/DocRoot/Layout';
import Layout from '@theme/Layout';
import NotFoundContent from '@theme/NotFound/Content';
import KeepPosition from '@theme/OpenApi/site/KeepPosition';
import SearchFallback from '@theme/OpenApi/site/SearchFallback';
import SidebarBadges from '@theme/OpenApi/site/SidebarBadges';
import { cropSidebar, pickNavigation, toRouteKey } from '@theme/OpenApiInternals';
import { DocsPlaceContext, FRAME_ID } from '@theme/OpenApiPageLoader';
import type { Navigation, PagePlace } from 'docusaurus-plugin-openapi-generics/page-data';
import { toDocsSidebar } from './sidebar';
import { useCurrentItemInView } from './sidebar-scroll';
import styles from './styles.module.css';

export interface Props {
  route: RouteConfig;
  navigation: Navigation;
  /** `navigation` holds only the sidebar items near the page. The whole sidebar is still loading. */
  cropped?: boolean;
  place?: PagePlace;
  /** The file that has the page's data. */
  bundleUrl?: string;
  /** Takes the place of the sidebar and the page until that data has arrived. */
  standIn?: ReactNode;
}

export default function Root({ route, navigation, cropped, place, bundleUrl, standIn }: Props): ReactNode {
  const { pathname } = useLocation();
  const { title, sidebar, docsPath } = pickNavigation(navigation, pathname);
  const inDocsVersions = place?.inDocsVersions;
  const docsPlace = useMemo(() => ({ docsPath, inDocsVersions }), [docsPath, inDocsVersions]);
  const isWhole = useIsBrowser() && !cropped;
  const shown = isWhole ? sidebar : cropSidebar(sidebar, pathname);
  const items = useMemo(() => toDocsSidebar(shown, title), [shown, title]);
  useCurrentItemInView(pathname, items);

  // With ordinary routes every page tests each route of its API, so this compares strings and runs no pattern.
  const current = toRouteKey(pathname);
  const page = route.routes?.find(({ path, exact }) => !exact || toRouteKey(path as string) === current);
  const content = page && (
    <div id={FRAME_ID} className={styles.frame} data-path={current} data-bundle={bundleUrl}>
      <KeepPosition />
      {/* Categories keep their state by position, which shifts when the rest arrives. A new name resets them. */}
      <DocsSidebarProvider name={`openapi${isWhole ? '' : '-window'}${docsPath ?? ''}`} items={items}>
        <DocRootLayout>
          <SidebarBadges items={shown} />
          <SearchFallback />
          {renderRoutes([page])}
        </DocRootLayout>
      </DocsSidebarProvider>
    </div>
  );
  return (
    <HtmlClassNameProvider className={clsx(ThemeClassNames.wrapper.docsPages, 'openapi-generics-page')}>
      <DocsPlaceContext.Provider value={docsPlace}>
        <Layout>{standIn || content || <NotFoundContent />}</Layout>
      </DocsPlaceContext.Provider>
    </HtmlClassNameProvider>
  );
}
