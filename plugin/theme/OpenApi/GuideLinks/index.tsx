import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import type { GuideLinks as Guides } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  guides: Guides;
}

export default function GuideLinks({ guides }: Props): ReactNode {
  const title = translate({ id: 'openapiGenerics.guides', message: 'Guides' });
  return (
    <nav className={styles.guides} aria-label={title}>
      <b>{title}</b>{' '}
      <Link to={guides.server}>
        <Translate id="openapiGenerics.guides.server">Server teams</Translate>
      </Link>{' '}
      <Link to={guides.client}>
        <Translate id="openapiGenerics.guides.client">Client teams</Translate>
      </Link>{' '}
      <Link to={guides.errors}>
        <Translate id="openapiGenerics.guides.errors">Error handling</Translate>
      </Link>
    </nav>
  );
}
