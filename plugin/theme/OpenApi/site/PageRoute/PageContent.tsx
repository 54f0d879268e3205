import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { useAnchorsOf } from '@theme/OpenApi/common/anchors';
import type { BundledPage } from '@theme/OpenApiPageLoader';
import type { PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import { PAGE_COMPONENTS } from './components';

function ExcerptNotice({ page }: { page: PageHead }): ReactNode {
  useAnchorsOf(page);
  return (
    <noscript>
      <p className="alert alert--info">
        <Translate id="openapiGenerics.excerpt">
          Without JavaScript, this page shows and counts only the first items of its long lists.
        </Translate>{' '}
        <a href={page.markdownUrl}>
          <Translate id="openapiGenerics.excerpt.whole">Read the whole page as Markdown</Translate>
        </a>
      </p>
    </noscript>
  );
}

/** The HTML of a very long page has an excerpt of it, and the browser shows all of it. */
export default function PageContent({ data, ...props }: { data: BundledPage }): ReactNode {
  const excerpt = useIsBrowser() ? undefined : data.excerpt;
  const Page = PAGE_COMPONENTS[data.component];
  return (
    <>
      {excerpt && <ExcerptNotice page={data.page as PageHead} />}
      <Page {...props} page={(excerpt ?? data.page) as never} />
    </>
  );
}
