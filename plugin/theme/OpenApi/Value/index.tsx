import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Constraints from '@theme/OpenApi/Constraints';
import EnumValues from '@theme/OpenApi/EnumValues';
import Fields from '@theme/OpenApi/Fields';
import Fold from '@theme/OpenApi/Fold';
import Prose from '@theme/OpenApi/Prose';
import Variants from '@theme/OpenApi/Variants';
import type { Value as ValueData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  value: ValueData;
  /** The value is a field's, so its own fields are folded. */
  nested?: boolean;
}

/** All that is known of a value but its type, which the caller shows. */
export default function Value({ value, nested }: Props): ReactNode {
  const { description, values, fields = [], variants, continued } = value;
  const rows = fields.length > 0 && <Fields fields={fields} />;
  return (
    <>
      <Prose html={description} />
      <Constraints value={value} />
      {values && values.length > 0 && <EnumValues values={values} />}
      {rows && nested ? (
        <Fold
          summary={translate(
            { id: 'openapiGenerics.value.fields', message: 'Fields ({count})' },
            { count: fields.length },
          )}
        >
          {rows}
        </Fold>
      ) : (
        rows
      )}
      {variants && <Variants variants={variants} />}
      {continued && (
        <Link className={styles.continued} to={continued.href}>
          {continued.reason === 'recursive' ? (
            <Translate id="openapiGenerics.value.recursive">Recursive: see the type’s page</Translate>
          ) : (
            <Translate id="openapiGenerics.value.continued">See its fields on the type’s page</Translate>
          )}
        </Link>
      )}
    </>
  );
}
