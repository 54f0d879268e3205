import React, { startTransition, useEffect, useReducer, type ReactNode } from 'react';
import type { RouteConfig } from 'react-router-config';
import Head from '@docusaurus/Head';
import { useLocation } from '@docusaurus/router';
import Root from '@theme/OpenApi/site/Root';
import {
  BUNDLE_META,
  getListing,
  getPage,
  loadListing,
  loadPage,
  type PageSource,
} from '@theme/OpenApiPageLoader';
import type { Navigation, PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import PageContent from './PageContent';

export interface Props {
  route: RouteConfig & { pageData: PageSource };
}

const NO_NAVIGATION: Navigation = { indexHref: '', sidebar: [] };

/** The one route of an API. It gives `Root` the page at the current location as that route's only child. */
export default function PageRoute({ route }: Props): ReactNode {
  const source = route.pageData;
  const { pathname } = useLocation();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const loaded = getPage(source, pathname);
  const listing = getListing(source);

  useEffect(() => {
    // A sidebar of thousands of links must not hold up typing. If it fails to load, the next page asks again.
    if (!listing)
      loadListing(source).then(
        () => startTransition(renderAgain),
        () => {},
      );
    // Docusaurus shows a location before its preload is done when the reader follows two links in quick succession.
    if (!loaded) loadPage(source, pathname).then(renderAgain, () => window.location.reload());
  }, [source, pathname, listing, loaded]);

  const found = loaded?.kind === 'found' ? loaded : undefined;
  const render: RouteConfig['render'] = (props) =>
    found && <PageContent key={pathname} {...props} data={found.data} />;
  return (
    <>
      {found && (
        <Head>
          <meta name={BUNDLE_META} content={found.bundleUrl} />
        </Head>
      )}
      <Root
        route={{ ...route, routes: loaded?.kind === 'missing' ? [] : [{ render }] }}
        navigation={listing?.navigation ?? found?.data.navigation ?? NO_NAVIGATION}
        cropped={!listing}
        place={(found?.data.page as PageHead | undefined)?.place}
      />
    </>
  );
}
