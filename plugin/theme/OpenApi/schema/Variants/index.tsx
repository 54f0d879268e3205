import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Code from '@theme/OpenApi/common/Code';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Fold from '@theme/OpenApi/common/Fold';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import type { Variant, Variants as VariantsData } from 'docusaurus-plugin-openapi-generics/page-data';
import { listMarks } from '@theme/OpenApi/Fields/marks';
import styles from './styles.module.css';

export interface Props {
  variants: VariantsData;
  /** The variants belong to a field, so they are folded. */
  nested?: boolean;
  /** This is not the value's first list of variants, so its heading starts with "And". */
  further?: boolean;
  /** The variants are the page's main content, so a long list starts unfolded. */
  open?: boolean;
}

const MOST_VARIANTS_UNFOLDED = 10;

function Option({ variant, discriminator }: { variant: Variant; discriminator?: string }): ReactNode {
  const { anchor, type, selectors = [], fallback, deprecated, fields, variants, sample } = variant;
  useBrokenLinks().collectAnchor(anchor);
  const hasRows = Boolean(fields ?? variants);
  const marks = [
    selectors.length > 0 && `${discriminator ? `${discriminator} = ` : ''}${selectors.join(' | ')}`,
    fallback && translate({ id: 'openapiGenerics.variants.fallback', message: 'the default' }),
    listMarks(variant),
  ].filter(Boolean);
  const head = (
    <>
      <TypeLabel type={type} unlinked={hasRows} inRow />{' '}
      {marks.length > 0 && <small>{`${marks.join(' · ')} `}</small>}
      {deprecated && <Deprecated />}
    </>
  );
  if (!hasRows) {
    return (
      <div id={anchor}>
        <p>{head}</p>
        <Value value={variant} variant />
      </div>
    );
  }
  return (
    <Fold id={anchor} summary={head} boxed>
      {type.some((piece) => typeof piece !== 'string') && (
        <div className={styles.type}>
          <Translate id="openapiGenerics.type">Type</Translate> <TypeLabel type={type} />
        </div>
      )}
      <Value value={variant} variant />
      {sample && (
        <Fold summary={<Translate id="openapiGenerics.example.generated">Generated example</Translate>}>
          <Code syntax="json" code={sample} />
        </Fold>
      )}
    </Fold>
  );
}

function getHeading(exclusive: boolean, further: boolean | undefined): string {
  if (further) {
    return exclusive
      ? translate({ id: 'openapiGenerics.variants.andOneOf', message: 'And one of' })
      : translate({ id: 'openapiGenerics.variants.andAnyOf', message: 'And any of' });
  }
  return exclusive
    ? translate({ id: 'openapiGenerics.variants.oneOf', message: 'One of' })
    : translate({ id: 'openapiGenerics.variants.anyOf', message: 'Any of' });
}

export default function Variants({
  variants: { exclusive, discriminator, options },
  nested,
  further,
  open,
}: Props): ReactNode {
  const isFolded = nested || options.length > MOST_VARIANTS_UNFOLDED;
  const heading = (
    <>
      {`${getHeading(exclusive, further)}${isFolded ? ` (${options.length})` : ''}`}
      {discriminator && (
        <Translate
          id="openapiGenerics.variants.discriminator"
          values={{ field: <code>{discriminator}</code> }}
        >
          {', chosen by {field}'}
        </Translate>
      )}
    </>
  );
  const list = (
    <div className={styles.options}>
      {options.map((variant) => (
        <Option key={variant.anchor} variant={variant} discriminator={discriminator} />
      ))}
    </div>
  );
  return isFolded ? (
    <Fold open={open} summary={discriminator ? <span>{heading}</span> : heading}>
      {list}
    </Fold>
  ) : (
    <div className={styles.variants}>
      <p>{heading}</p>
      {list}
    </div>
  );
}
