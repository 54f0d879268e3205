import React, { useState, type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Badges from '@theme/OpenApi/common/Badges';
import Callbacks from '@theme/OpenApi/operation/Callbacks';
import Endpoint from '@theme/OpenApi/Endpoint';
import GuideLinks from '@theme/OpenApi/GuideLinks';
import Note from '@theme/OpenApi/common/Note';
import OperationFacts from '@theme/OpenApi/operation/OperationFacts';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/common/Prose';
import Request from '@theme/OpenApi/operation/Request';
import ResponseExamples from '@theme/OpenApi/operation/ResponseExamples';
import Responses from '@theme/OpenApi/Responses';
import Snippets from '@theme/OpenApi/Snippets';
import TryIt from '@theme/OpenApi/TryIt';
import type { OperationPage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

export default function OperationPage({ page }: Props): ReactNode {
  const [selectedResponse, selectResponse] = useState(0);
  const marks = (
    <>
      {page.webhook && (
        <Badge>
          <Translate id="openapiGenerics.mark.webhook">webhook</Translate>
        </Badge>
      )}
      <Badges deprecated={page.deprecated} badges={page.badges} />
    </>
  );
  return (
    <Page head={page} marks={marks}>
      <div className={styles.endpoint}>
        <Endpoint method={page.method} server={page.webhook ? '' : page.server} path={page.path} />
        <TryIt page={page} />
      </div>
      <OperationFacts operation={page} />
      <div className={styles.columns}>
        <div className={styles.reference}>
          <Prose html={page.description} />
          <Note id={page.noteId} />
          <Request request={page} />
          {page.responses.length > 0 && (
            <section>
              <Heading as="h2" id="responses">
                {translate({ id: 'openapiGenerics.responses', message: 'Responses' })}
              </Heading>
              <Responses responses={page.responses} onSelect={selectResponse} />
            </section>
          )}
          {page.callbacks.length > 0 && <Callbacks callbacks={page.callbacks} />}
        </div>
        <div className={styles.code}>
          <Snippets snippets={page.snippets} />
          <ResponseExamples responses={page.responses} selected={selectedResponse} />
          <GuideLinks guides={page.guides} />
        </div>
      </div>
    </Page>
  );
}
