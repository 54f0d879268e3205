import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Download from '@theme/OpenApi/Download';
import Facts from '@theme/OpenApi/Facts';
import OperationList from '@theme/OpenApi/OperationList';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/Prose';
import SecuritySchemes from '@theme/OpenApi/SecuritySchemes';
import type { OverviewPage as PageData, TagSummary } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

function Tag({ tag, nested }: { tag: TagSummary; nested?: boolean }): ReactNode {
  return (
    <section>
      <Heading as={nested ? 'h3' : 'h2'} id={tag.anchor}>
        {tag.title || translate({ id: 'openapiGenerics.sidebar.operations', message: 'Operations' })}
      </Heading>
      <Prose html={tag.description} />
      <OperationList operations={tag.operations} />
      {tag.children.map((child) => (
        <Tag key={child.anchor} tag={child} nested />
      ))}
    </section>
  );
}

export default function OverviewPage({ page }: Props): ReactNode {
  const servers = page.servers.map(({ url, description }, index) => (
    <div key={index}>
      <code>{url}</code> {description}
    </div>
  ));
  const links = page.links.map(({ label, url }, index) => (
    <Fragment key={index}>
      {index > 0 && ' · '}
      {url ? <a href={url}>{label}</a> : label}
    </Fragment>
  ));
  return (
    <Page head={page} marks={page.version && <Badge>{page.version}</Badge>}>
      <Prose html={page.description} />
      <div className={styles.actions}>
        <Link className="button button--primary" to={page.usageHref}>
          <Translate id="openapiGenerics.sidebar.usage">Use this API</Translate>
        </Link>{' '}
        <Download file={page.spec}>
          <Translate id="openapiGenerics.spec.download">Download the OpenAPI spec</Translate>
        </Download>
      </div>
      <Facts
        facts={[
          [
            translate({ id: 'openapiGenerics.overview.servers', message: 'Servers' }),
            servers.length > 0 && servers,
          ],
          [translate({ id: 'openapiGenerics.overview.links', message: 'About' }), links.length > 0 && links],
        ]}
      />
      <SecuritySchemes schemes={page.security} />
      {page.tags.map((tag) => (
        <Tag key={tag.anchor} tag={tag} />
      ))}
      {page.webhooks && page.webhooks.length > 0 && (
        <section>
          <Heading as="h2" id="webhooks">
            {translate({ id: 'openapiGenerics.sidebar.webhooks', message: 'Webhooks' })}
          </Heading>
          <OperationList operations={page.webhooks} />
        </section>
      )}
    </Page>
  );
}
