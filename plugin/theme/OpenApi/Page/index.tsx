import React, { type ReactNode } from 'react';
import { PageMetadata } from '@docusaurus/theme-common';
import Heading from '@theme/Heading';
import Breadcrumbs from '@theme/OpenApi/common/Breadcrumbs';
import Breakable from '@theme/OpenApi/common/Breakable';
import CopyMarkdown from '@theme/OpenApi/common/CopyMarkdown';
import Paginator from '@theme/OpenApi/common/Paginator';
import RevealAnchor from '@theme/OpenApi/common/RevealAnchor';
import VersionBanner from '@theme/OpenApi/site/VersionBanner';
import Versions from '@theme/OpenApi/site/Versions';
import type { PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  head: PageHead;
  /** Badges beside the title. */
  marks?: ReactNode;
  children: ReactNode;
}

export default function Page({ head, marks, children }: Props): ReactNode {
  const { title, summary, breadcrumbs, markdownUrl, versions, place } = head;
  // Two APIs may each have a "Get customers", and a browser tab should tell them apart.
  const owner = breadcrumbs[0]?.label;
  return (
    <>
      <article className={styles.page}>
        <PageMetadata
          title={owner && owner !== title ? `${title} · ${owner}` : title}
          description={summary}
        />
        {versions && <VersionBanner versions={versions} />}
        <div className={styles.bar}>
          {(place?.trail || breadcrumbs.length > 0) && (
            <Breadcrumbs trail={place?.trail ?? breadcrumbs} title={title} inSite={Boolean(place?.trail)} />
          )}
          {versions && <Versions versions={versions} />}
          {markdownUrl && <CopyMarkdown url={markdownUrl} />}
        </div>
        <header className={styles.header}>
          <Heading as="h1">
            <Breakable text={title} />
          </Heading>{' '}
          {marks}
        </header>
        {children}
        <RevealAnchor />
      </article>
      {place && (
        <div className={styles.page}>
          <Paginator place={place} />
        </div>
      )}
    </>
  );
}
