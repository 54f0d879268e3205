import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import useIsBrowser from '@docusaurus/useIsBrowser';
import Badges from '@theme/OpenApi/common/Badges';
import RowGroup from '@theme/OpenApi/schema/RowGroup';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import type { Field } from 'docusaurus-plugin-openapi-generics/page-data';
import { listMarks } from './marks';
import styles from './styles.module.css';

export interface Props {
  fields: Field[];
  /** The rows are folded inside another row. */
  nested?: boolean;
}

export default function Fields({ fields, nested }: Props): ReactNode {
  const brokenLinks = useBrokenLinks();
  // A nested row's anchor is long, so the static HTML has it once, as the row's id.
  const isLinked = useIsBrowser() || !nested;
  const required = translate({ id: 'openapiGenerics.mark.required', message: 'required' });
  const list = (
    <ul className={styles.fields}>
      {fields.map((field) => {
        const { anchor, name, deprecated, change } = field;
        brokenLinks.collectAnchor(anchor);
        const marks = listMarks(field);
        return (
          <li key={anchor} id={anchor}>
            <p>
              <a href={isLinked ? `#${anchor}` : undefined}>{name || '""'}</a>{' '}
              <TypeLabel type={field.type} inRow /> {field.required && <em>{`${required} `}</em>}
              {marks && <small>{`${marks} `}</small>}
              {(deprecated || change) && (
                <Badges deprecated={deprecated} badges={change && [{ kind: change }]} />
              )}
            </p>
            <Value value={field} nested />
          </li>
        );
      })}
    </ul>
  );
  return nested ? list : <RowGroup rows={fields}>{list}</RowGroup>;
}
