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
import SearchFallback from '@theme/OpenApi/SearchFallback';
import type { Navigation } from 'docusaurus-plugin-openapi-generics/page-data';
import { toDocsSidebar } from './sidebar';
import { cropSidebar, matchPage } from './window';

export interface Props {
  route: RouteConfig;
  navigation: Navigation;
}

// scrollIntoView would move the page and the keyboard's starting point as well.
function scrollSidebarToCurrentPage(): void {
  const link = document.querySelector(`.${ThemeClassNames.docs.docSidebarMenu} [aria-current="page"]`);
  const menu = link?.closest('nav');
  if (!link || !menu) return;
  const overflow = link.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom;
  if (overflow > 0) menu.scrollTop += overflow + menu.clientHeight / 2;
}

export default function Root({ route, navigation: { title, sidebar } }: Props): ReactNode {
  const { pathname } = useLocation();
  const isBrowser = useIsBrowser();
  const shown = isBrowser ? sidebar : cropSidebar(sidebar, pathname);
  const items = useMemo(() => toDocsSidebar(shown, title), [shown, title]);
  useEffect(scrollSidebarToCurrentPage, [isBrowser]);

  const isCurrent = matchPage(pathname);
  const page = route.routes?.find(({ path, exact }) => !exact || isCurrent(String(path)));
  return (
    <HtmlClassNameProvider className={clsx(ThemeClassNames.wrapper.docsPages, 'openapi-generics-page')}>
      <Layout>
        {page ? (
          // Categories keep their state by position, which shifts when the rest arrives. A new name resets them.
          <DocsSidebarProvider name={isBrowser ? 'openapi' : 'openapi-window'} items={items}>
            <DocRootLayout>
              <SearchFallback />
              {renderRoutes([page])}
            </DocRootLayout>
          </DocsSidebarProvider>
        ) : (
          <NotFoundContent />
        )}
      </Layout>
    </HtmlClassNameProvider>
  );
}
