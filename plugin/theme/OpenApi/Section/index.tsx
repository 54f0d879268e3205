import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Fold from '@theme/OpenApi/common/Fold';
import SectionSummary from '@theme/OpenApi/schema/SectionSummary';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import type { Section as SectionData } from 'docusaurus-plugin-openapi-generics/page-data';
import { listMarks } from '@theme/OpenApi/Fields/marks';
import styles from './styles.module.css';

export interface Props {
  section: SectionData;
}

export default function Section({ section }: Props): ReactNode {
  const {
    role,
    anchor,
    type,
    path,
    deprecated,
    fields,
    variants,
    values,
    continued,
    sentences,
    constraints,
  } = section;
  useBrokenLinks().collectAnchor(anchor);
  const marks = listMarks(section);
  const summary = (
    <SectionSummary role={role} path={path}>
      <TypeLabel type={type} unlinked /> {marks && <small className={styles.note}>{`${marks} `}</small>}
      {deprecated && <Deprecated />}
    </SectionSummary>
  );
  return (
    <Fold id={anchor} summary={summary} open={role === 'payload'} boxed>
      <Value value={section} brief />
      {!(fields?.length || variants || values || continued || sentences || constraints) && (
        <div className={styles.note}>
          <Translate id="openapiGenerics.section.empty">No fields.</Translate>
        </div>
      )}
    </Fold>
  );
}
