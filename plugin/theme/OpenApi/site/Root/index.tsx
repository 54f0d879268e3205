import React, { useEffect, useMemo, type ReactNode } from 'react';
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
import SearchFallback from '@theme/OpenApi/site/SearchFallback';
import SidebarBadges from '@theme/OpenApi/site/SidebarBadges';
import { cropSidebar, dropTrailingSlash, pickNavigation } from '@theme/OpenApiInternals';
import { DocsPlaceContext } from '@theme/OpenApiPageLoader';
import type { Navigation, PagePlace } from 'docusaurus-plugin-openapi-generics/page-data';
import { toDocsSidebar } from './sidebar';

export interface Props {
  route: RouteConfig;
  navigation: Navigation;
  /** `navigation` holds only the sidebar items near the page. The whole sidebar is still loading. */
  cropped?: boolean;
  place?: PagePlace;
}

// scrollIntoView would move the page and the keyboard's starting point as well.
function scrollSidebarToCurrentPage(): void {
  const link = document.querySelector(`.${ThemeClassNames.docs.docSidebarMenu} [aria-current="page"]`);
  const menu = link?.closest('nav');
  if (!link || !menu) return;
  const overflow = link.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom;
  if (overflow > 0) menu.scrollTop += overflow + menu.clientHeight / 2;
}

export default function Root({ route, navigation, cropped, place }: Props): ReactNode {
  const { pathname } = useLocation();
  const { title, sidebar, docsPath } = pickNavigation(navigation, pathname);
  const inDocsVersions = place?.inDocsVersions;
  const docsPlace = useMemo(() => ({ docsPath, inDocsVersions }), [docsPath, inDocsVersions]);
  const isWhole = useIsBrowser() && !cropped;
  const shown = isWhole ? sidebar : cropSidebar(sidebar, pathname);
  const items = useMemo(() => toDocsSidebar(shown, title), [shown, title]);
  useEffect(scrollSidebarToCurrentPage, [isWhole]);

  // With ordinary routes every page tests each route of its API, so this compares strings and runs no pattern.
  const current = dropTrailingSlash(pathname);
  const page = route.routes?.find(({ path, exact }) => !exact || path === current || path === `${current}/`);
  return (
    <HtmlClassNameProvider className={clsx(ThemeClassNames.wrapper.docsPages, 'openapi-generics-page')}>
      <DocsPlaceContext.Provider value={docsPlace}>
        <Layout>
          {page ? (
            // Categories keep their state by position, which shifts when the rest arrives. A new name resets them.
            <DocsSidebarProvider name={`openapi${isWhole ? '' : '-window'}${docsPath ?? ''}`} items={items}>
              <DocRootLayout>
                <SidebarBadges items={shown} />
                <SearchFallback />
                {renderRoutes([page])}
              </DocRootLayout>
            </DocsSidebarProvider>
          ) : (
            <NotFoundContent />
          )}
        </Layout>
      </DocsPlaceContext.Provider>
    </HtmlClassNameProvider>
  );
}
