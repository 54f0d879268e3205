import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { usePluralForm } from '@docusaurus/theme-common';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Page from '@theme/OpenApi/Page';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { ApiSummary, IndexPage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

function ApiCard({ api }: { api: ApiSummary }): ReactNode {
  const { selectMessage } = usePluralForm();
  const operations = translate(
    { id: 'openapiGenerics.index.operations', message: '{count} operation|{count} operations' },
    { count: api.operations },
  );
  return (
    <Link className={styles.card} to={api.href}>
      <div className={styles.title}>
        <b>{api.title}</b> {api.version && <Badge>{api.version}</Badge>}
      </div>
      <p>{api.summary}</p>
      {api.signature && <TypeLabel type={[api.signature]} />}{' '}
      <small>{selectMessage(api.operations, operations)}</small>
    </Link>
  );
}

export default function IndexPage({ page: { groups, specsPath, failures } }: Props): ReactNode {
  const head = {
    title: translate({ id: 'openapiGenerics.index.title', message: 'APIs' }),
    summary: translate({
      id: 'openapiGenerics.index.summary',
      message: 'The operations, types and client code of every API.',
    }),
    breadcrumbs: [],
  };
  const isEmpty = failures.length === 0 && groups.every(({ apis }) => apis.length === 0);
  return (
    <Page head={head}>
      <p>
        {isEmpty ? (
          <Translate id="openapiGenerics.index.empty" values={{ path: <code>{specsPath}</code> }}>
            {'There is no API yet. Put an OpenAPI file, in YAML or JSON, in {path}.'}
          </Translate>
        ) : (
          head.summary
        )}
      </p>
      {failures.map(({ label, href }) => (
        <p key={href} className="alert alert--danger">
          <Translate id="openapiGenerics.failure.title" values={{ file: <Link to={href}>{label}</Link> }}>
            {'{file} could not be read'}
          </Translate>
        </p>
      ))}
      {groups.map(({ title, apis }, index) => (
        <section key={index}>
          {title && <Heading as="h2">{title}</Heading>}
          <div className={styles.cards}>
            {apis.map((api) => (
              <ApiCard key={api.href} api={api} />
            ))}
          </div>
        </section>
      ))}
    </Page>
  );
}
