import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Fold from '@theme/OpenApi/Fold';
import TypeLabel from '@theme/OpenApi/TypeLabel';
import Value from '@theme/OpenApi/Value';
import type { Section as SectionData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  section: SectionData;
}

const TITLES: Record<SectionData['role'], () => string> = {
  envelope: () => translate({ id: 'openapiGenerics.section.envelope', message: 'Envelope' }),
  meta: () => translate({ id: 'openapiGenerics.section.meta', message: 'Meta' }),
  page: () => translate({ id: 'openapiGenerics.section.page', message: 'Page' }),
  container: () => translate({ id: 'openapiGenerics.section.container', message: 'Container' }),
  payload: () => translate({ id: 'openapiGenerics.section.payload', message: 'Payload' }),
};

export default function Section({ section }: Props): ReactNode {
  const { role, anchor, type, path, nullable, fields, variants, values, continued } = section;
  useBrokenLinks().collectAnchor(anchor);
  const summary = (
    <>
      <b className={styles.role}>{TITLES[role]()}</b> <TypeLabel type={type} unlinked />{' '}
      {nullable && (
        <small className={styles.note}>
          <Translate id="openapiGenerics.mark.nullable">nullable</Translate>{' '}
        </small>
      )}
      {path && (
        <span className={styles.path}>
          <Translate id="openapiGenerics.section.at" values={{ path: <code>{path}</code> }}>
            {'at {path}'}
          </Translate>
        </span>
      )}
    </>
  );
  return (
    <Fold id={anchor} summary={summary} open={role === 'payload'} boxed>
      <Value value={section} />
      {!(fields?.length || variants || values || continued) && (
        <div className={styles.note}>
          <Translate id="openapiGenerics.section.empty">No fields.</Translate>
        </div>
      )}
    </Fold>
  );
}
