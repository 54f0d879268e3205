import React, { type ReactNode } from 'react';
import type { Html } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  html: Html | undefined;
}

export default function Prose({ html }: Props): ReactNode {
  return html ? <div className={styles.prose} dangerouslySetInnerHTML={{ __html: html }} /> : null;
}
