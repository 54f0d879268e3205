import React, { type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  /** It may hold no link. */
  summary: ReactNode;
  id?: string;
  open?: boolean;
  /** Draws a box, where the default is a quiet line of text. */
  boxed?: boolean;
  children: ReactNode;
}

export default function Fold({ summary, id, open, boxed, children }: Props): ReactNode {
  return (
    <details
      id={id}
      open={open}
      data-open={open ? '' : undefined}
      className={boxed ? styles.boxed : styles.quiet}
    >
      <summary>{summary}</summary>
      <div>{children}</div>
    </details>
  );
}
