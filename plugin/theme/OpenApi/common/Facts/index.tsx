import React, { Fragment, type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  /** A fact with no content is left out. */
  facts: [label: string, content: ReactNode][];
}

export default function Facts({ facts }: Props): ReactNode {
  const known = facts.filter(([, content]) => content);
  if (known.length === 0) return null;
  return (
    <dl className={styles.facts}>
      {known.map(([label, content]) => (
        <Fragment key={label}>
          <dt>{`${label} `}</dt>
          <dd>{content}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
