import React, { type ReactNode } from 'react';
import type { Download as DownloadData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  file: DownloadData;
  /** Default: the file's name. */
  children?: ReactNode;
}

export default function Download({ file, children }: Props): ReactNode {
  return (
    <a className={styles.download} download={file.name} href={file.url}>
      {children ?? file.name}
    </a>
  );
}
