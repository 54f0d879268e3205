import React, { type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  title?: ReactNode;
  children: ReactNode;
}

/** A frame for code. Code blocks inside it run from edge to edge. */
export default function Card({ title, children }: Props): ReactNode {
  return (
    <div className={styles.card}>
      {title && <div className={styles.title}>{title}</div>}
      {children}
    </div>
  );
}
