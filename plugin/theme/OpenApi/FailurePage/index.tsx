import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Page from '@theme/OpenApi/Page';
import type { FailurePage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

export default function FailurePage({ page: { file, diagnostics } }: Props): ReactNode {
  const title = translate(
    { id: 'openapiGenerics.failure.title', message: '{file} could not be read' },
    { file },
  );
  const summary = translate({
    id: 'openapiGenerics.failure.remedy',
    message: 'Correct the file and save it. This page then reloads.',
  });
  return (
    <Page head={{ title, summary, breadcrumbs: [] }}>
      <p>{summary}</p>
      {diagnostics.map((diagnostic, index) => (
        <pre key={index} className={styles.diagnostic}>
          {diagnostic}
        </pre>
      ))}
    </Page>
  );
}
