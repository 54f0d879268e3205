import React, { startTransition, useEffect, useReducer, type ReactNode } from 'react';
import type { RouteConfig } from 'react-router-config';
import { useLocation } from '@docusaurus/router';
import Root from '@theme/OpenApi/site/Root';
import StandIn from '@theme/OpenApi/site/StandIn';
import { getListing, getPage, loadListing, type PageSource } from '@theme/OpenApiPageLoader';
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
  }, [source, pathname, listing, loaded]);

  const found = loaded?.kind === 'found' ? loaded : undefined;
  const render: RouteConfig['render'] = (props) =>
    found && <PageContent key={pathname} {...props} data={found.data} />;
  return (
    <Root
      route={{ ...route, routes: found ? [{ render }] : [] }}
      navigation={listing?.navigation ?? found?.data.navigation ?? NO_NAVIGATION}
      cropped={!listing}
      place={(found?.data.page as PageHead | undefined)?.place}
      bundleUrl={found?.bundleUrl}
      standIn={!loaded && <StandIn key={pathname} source={source} onLoad={renderAgain} />}
    />
  );
}
