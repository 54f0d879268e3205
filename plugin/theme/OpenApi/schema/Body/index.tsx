import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import Badge from '@theme/OpenApi/Badge';
import Examples from '@theme/OpenApi/operation/Examples';
import Fold from '@theme/OpenApi/common/Fold';
import Section from '@theme/OpenApi/Section';
import Signature from '@theme/OpenApi/Signature';
import type { Body as BodyData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  body: BodyData;
  /** The caller shows the examples elsewhere. */
  withoutExamples?: boolean;
}

export default function Body({ body, withoutExamples }: Props): ReactNode {
  return (
    <div className={styles.body}>
      <div className={styles.head}>
        <Signature signature={body} />{' '}
        {body.streamed && (
          <Badge tone="info">
            <Translate id="openapiGenerics.mark.streamed">streamed</Translate>
          </Badge>
        )}
        <span className={styles.media}>{` ${body.mediaTypes.join(', ')}`}</span>
      </div>
      {body.sections.map((section) => (
        <Section key={section.anchor} section={section} />
      ))}
      {!withoutExamples && body.examples.length > 0 && (
        <Fold summary={<Translate id="openapiGenerics.example">Example</Translate>}>
          <Examples examples={body.examples} />
        </Fold>
      )}
    </div>
  );
}
