import React, { type ReactNode } from 'react';
import Breakable from '@theme/OpenApi/common/Breakable';
import Method from '@theme/OpenApi/common/Method';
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
        <Breakable text={server.replace(/\/$/, '')} />
        <wbr />
        <b>
          <Breakable text={path} />
        </b>
      </span>
    </div>
  );
}
