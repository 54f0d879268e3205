import React, { type ReactNode } from 'react';
import Search from '@theme/OpenApi/Search';
import OwnSearchBar from '@theme/OpenApi/site/SearchBar';
import SiteSearchBar from '@theme/SearchBar';

/** Offers the search on the API pages of a site whose navbar has another. */
export default function SearchFallback(): ReactNode {
  return SiteSearchBar === OwnSearchBar ? null : <Search place="page" />;
}
