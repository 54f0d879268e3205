import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Code from '@theme/OpenApi/Code';
import Fold from '@theme/OpenApi/Fold';
import TypeLabel from '@theme/OpenApi/TypeLabel';
import Value from '@theme/OpenApi/Value';
import type { Value as ValueData, Variant } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  variants: NonNullable<ValueData['variants']>;
}

function Option({ variant, discriminator }: { variant: Variant; discriminator?: string }): ReactNode {
  const { anchor, type, selectors = [], sample } = variant;
  useBrokenLinks().collectAnchor(anchor);
  const summary = (
    <>
      <b>
        <TypeLabel type={type} unlinked />
      </b>{' '}
      {selectors.length > 0 && (
        <span className={styles.selector}>
          {`${discriminator ? `${discriminator} = ` : ''}${selectors.join(' | ')}`}
        </span>
      )}
    </>
  );
  return (
    <Fold id={anchor} summary={summary} boxed>
      <div className={styles.type}>
        <Translate id="openapiGenerics.type">Type</Translate> <TypeLabel type={type} />
      </div>
      <Value value={variant} />
      {sample && (
        <Fold summary={<Translate id="openapiGenerics.example">Example</Translate>}>
          <Code syntax="json" code={sample} />
        </Fold>
      )}
    </Fold>
  );
}

export default function Variants({ variants: { exclusive, discriminator, options } }: Props): ReactNode {
  return (
    <div className={styles.variants}>
      <p>
        {exclusive ? (
          <Translate id="openapiGenerics.variants.oneOf">One of</Translate>
        ) : (
          <Translate id="openapiGenerics.variants.anyOf">Any of</Translate>
        )}
        {discriminator && (
          <Translate
            id="openapiGenerics.variants.discriminator"
            values={{ field: <code>{discriminator}</code> }}
          >
            {', chosen by {field}'}
          </Translate>
        )}
      </p>
      {options.map((variant) => (
        <Option key={variant.anchor} variant={variant} discriminator={discriminator} />
      ))}
    </div>
  );
}
