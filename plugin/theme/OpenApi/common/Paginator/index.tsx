import React, { type ReactNode } from 'react';
import DocPaginator from '@theme/DocPaginator';
import { translateLabel } from '@theme/OpenApi/site/Root/sidebar';
import type { Neighbour, PagePlace } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  place: PagePlace;
}

const toLink = (page: Neighbour | undefined) =>
  page && { title: translateLabel(page.label), permalink: page.href };

export default function Paginator({ place: { previous, next } }: Props): ReactNode {
  if (!previous && !next) return null;
  return <DocPaginator className="docusaurus-mt-lg" previous={toLink(previous)} next={toLink(next)} />;
}
