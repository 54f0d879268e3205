import React, { type ReactNode } from 'react';
import Search from '@theme/OpenApi/Search';

/** Becomes `@theme/SearchBar` in a site that has none. */
export default function SearchBar(): ReactNode {
  return <Search place="navbar" />;
}
