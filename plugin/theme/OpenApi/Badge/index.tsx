import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  tone?: 'info' | 'success' | 'warning' | 'danger';
  title?: string;
  children: ReactNode;
}

export default function Badge({ tone, title, children }: Props): ReactNode {
  return (
    <span className={clsx(styles.badge, tone && styles[tone])} title={title}>
      {children}
    </span>
  );
}
