import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import styles from './styles.module.css';

export interface Props {
  /** An entry with no anchor heads those below it. */
  entries: { label: string; anchor?: string; depth: number }[];
  children: ReactNode;
}

const MIN_ENTRIES = 3;

/** A table of contents: beside `children` on a wide screen, and folded above them on a narrow one. */
export default function Contents({ entries, children }: Props): ReactNode {
  if (entries.length < MIN_ENTRIES) return children;
  const title = translate({ id: 'openapiGenerics.contents', message: 'On this page' });
  const links = (
    <ul>
      {entries.map(({ label, anchor, depth }, index) => (
        <li key={index} data-depth={depth || undefined}>
          {anchor ? <a href={`#${anchor}`}>{label}</a> : <span>{label}</span>}
        </li>
      ))}
    </ul>
  );
  return (
    <div className={styles.columns}>
      <nav className={styles.contents} aria-label={title}>
        <div className={styles.narrow}>
          <Fold boxed summary={title}>
            {links}
          </Fold>
        </div>
        <div className={styles.wide}>
          <b>{title}</b>
          {links}
        </div>
      </nav>
      <div>{children}</div>
    </div>
  );
}
