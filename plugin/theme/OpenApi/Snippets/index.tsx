import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Card from '@theme/OpenApi/common/Card';
import Code from '@theme/OpenApi/common/Code';
import Download from '@theme/OpenApi/common/Download';
import NoScriptPanels from '@theme/OpenApi/common/NoScriptPanels';
import TabItem from '@theme/TabItem';
import Tabs from '@theme/Tabs';
import type { Snippet } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  snippets: Snippet[];
}

export default function Snippets({ snippets }: Props): ReactNode {
  if (snippets.length === 0) return null;
  return (
    <Card>
      <div className={styles.snippets} data-panels="">
        <NoScriptPanels />
        <Tabs groupId="openapi-generics-language" className={styles.languages}>
          {snippets.map(({ id, label, syntax, call, download, client }) => (
            <TabItem key={id} value={id} label={label} className={styles.panel}>
              <Code syntax={syntax} code={call} />
              {download && (
                <div className={styles.files}>
                  <Download file={download}>
                    {translate(
                      { id: 'openapiGenerics.download', message: 'Download {name}' },
                      { name: download.name },
                    )}
                  </Download>{' '}
                  {client && (
                    <Download file={client}>
                      {translate({
                        id: 'openapiGenerics.snippets.client',
                        message: 'Get the client that it runs on',
                      })}
                    </Download>
                  )}
                </div>
              )}
            </TabItem>
          ))}
        </Tabs>
      </div>
    </Card>
  );
}
