import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import type { GuideLinks as Guides } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  guides: Guides;
}

export default function GuideLinks({ guides }: Props): ReactNode {
  const title = translate({ id: 'openapiGenerics.guides', message: 'Guides' });
  const links = [
    [guides.server, translate({ id: 'openapiGenerics.guides.server', message: 'Server teams' })],
    [guides.client, translate({ id: 'openapiGenerics.guides.client', message: 'Client teams' })],
    [guides.errors, translate({ id: 'openapiGenerics.guides.errors', message: 'Error handling' })],
  ].filter(([href]) => href);
  if (links.length === 0) return null;
  return (
    <nav className={styles.guides} aria-label={title}>
      <b>{title}</b>
      {links.map(([href, label]) => (
        <Fragment key={label}>
          {' '}
          <Link to={href}>{label}</Link>
        </Fragment>
      ))}
    </nav>
  );
}
