import React, { Fragment, type ReactNode } from 'react';
import Method from '@theme/OpenApi/common/Method';
import styles from './styles.module.css';

export interface Props {
  method: string;
  server?: string;
  path: string;
}

/** A long URL breaks before a slash, and not inside a word. */
function allowBreaks(text: string): ReactNode {
  return text.split(/(?<=\w)(?=[/?])/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}

export default function Endpoint({ method, server = '', path }: Props): ReactNode {
  return (
    <div className={styles.endpoint}>
      <Method method={method} />{' '}
      <span className={styles.url} translate="no">
        {allowBreaks(server.replace(/\/$/, ''))}
        <b>{allowBreaks(path)}</b>
      </span>
    </div>
  );
}
