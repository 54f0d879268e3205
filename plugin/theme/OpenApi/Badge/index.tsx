import React, { type CSSProperties, type ReactNode } from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  tone?: 'info' | 'success' | 'warning' | 'danger';
  /** A CSS colour, in place of a tone. */
  color?: string;
  title?: string;
  children: ReactNode;
}

export default function Badge({ tone, color, title, children }: Props): ReactNode {
  return (
    <span
      className={clsx(styles.badge, tone && styles[tone])}
      style={color ? ({ '--tone': color } as CSSProperties) : undefined}
      title={title}
    >
      {children}
    </span>
  );
}
