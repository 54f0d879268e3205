import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { Signature as SignatureData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  signature: SignatureData;
}

export default function Signature({ signature: { type, source, schemaName } }: Props): ReactNode {
  const specName =
    source &&
    schemaName &&
    translate(
      { id: 'openapiGenerics.signature.schemaName', message: 'The spec calls it {name}' },
      { name: schemaName },
    );
  return (
    <span className={styles.signature} title={specName}>
      <TypeLabel type={type} />
      {/* The label is for the spec's author, who can declare the generic. */}
      {source === 'inferred' && process.env.NODE_ENV === 'development' && (
        <>
          {' '}
          <small
            className={styles.inferred}
            title={translate({
              id: 'openapiGenerics.mark.inferred.hint',
              message:
                'The spec does not declare this generic. It was recovered from its name and structure.',
            })}
          >
            <Translate id="openapiGenerics.mark.inferred">inferred</Translate>
          </small>
        </>
      )}
    </span>
  );
}
