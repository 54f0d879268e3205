import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import type { Section } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props extends Pick<Section, 'role' | 'path'> {
  /** The section's type. */
  children: ReactNode;
}

const TITLES: Record<Section['role'], () => string> = {
  envelope: () => translate({ id: 'openapiGenerics.section.envelope', message: 'Envelope' }),
  meta: () => translate({ id: 'openapiGenerics.section.meta', message: 'Meta' }),
  page: () => translate({ id: 'openapiGenerics.section.page', message: 'Page' }),
  container: () => translate({ id: 'openapiGenerics.section.container', message: 'Container' }),
  payload: () => translate({ id: 'openapiGenerics.section.payload', message: 'Payload' }),
};

export default function SectionSummary({ role, path, children }: Props): ReactNode {
  return (
    <>
      <b className={styles.role}>{TITLES[role]()}</b> {children}
      {path && (
        <span className={styles.path}>
          <Translate id="openapiGenerics.section.at" values={{ path: <code>{path}</code> }}>
            {'at {path}'}
          </Translate>
        </span>
      )}
    </>
  );
}
