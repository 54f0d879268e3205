import React, { Fragment, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Fold from '@theme/OpenApi/common/Fold';
import Prose from '@theme/OpenApi/common/Prose';
import type { Value } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  values: NonNullable<Value['values']>;
}

const MOST_VALUES_UNFOLDED = 12;

export default function EnumValues({ values }: Props): ReactNode {
  const label =
    values.length === 1
      ? translate({ id: 'openapiGenerics.enum.constant', message: 'Always' })
      : translate({ id: 'openapiGenerics.enum.values', message: 'Values' });
  const isExplained = values.some(({ name, description, deprecated }) => name || description || deprecated);
  const list = isExplained ? (
    <dl className={styles.explained}>
      {values.map(({ value, name, description, deprecated }, index) => (
        <Fragment key={index}>
          <dt>
            <code>{value || '""'}</code>{' '}
          </dt>
          <dd>
            {name && <b>{`${name} `}</b>}
            {deprecated && <Deprecated />}
            <Prose html={description} />
          </dd>
        </Fragment>
      ))}
    </dl>
  ) : (
    values.map(({ value }, index) => (
      <Fragment key={index}>
        <code>{value || '""'}</code>{' '}
      </Fragment>
    ))
  );
  return values.length > MOST_VALUES_UNFOLDED ? (
    <Fold summary={`${label} (${values.length})`}>
      <div className={styles.values}>{list}</div>
    </Fold>
  ) : (
    <div className={styles.values}>
      {`${label} `}
      {list}
    </div>
  );
}
