import React, { type ReactNode } from 'react';
import Method from '@theme/OpenApi/Method';
import styles from './styles.module.css';

export interface Props {
  method: string;
  server?: string;
  path: string;
}

export default function Endpoint({ method, server = '', path }: Props): ReactNode {
  return (
    <div className={styles.endpoint}>
      <Method method={method} />{' '}
      <span className={styles.url} translate="no">
        {server.replace(/\/$/, '')}
        <b>{path}</b>
      </span>
    </div>
  );
}
