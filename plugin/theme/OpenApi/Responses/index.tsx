import React, { type KeyboardEvent, type ReactNode } from 'react';
import useIsBrowser from '@docusaurus/useIsBrowser';
import NoScriptPanels from '@theme/OpenApi/common/NoScriptPanels';
import Response from '@theme/OpenApi/operation/Response';
import TabItem from '@theme/TabItem';
import Tabs from '@theme/Tabs';
import type { Response as ResponseData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  responses: ResponseData[];
  /** For a caller that shows the selected response's examples itself. Without it, each tab holds its own. */
  onSelect?: (index: number) => void;
}

export default function Responses({ responses, onSelect }: Props): ReactNode {
  // Without scripts the responses stand one below another, so the static HTML has each list of fields once.
  const isBrowser = useIsBrowser();
  const findSame = ({ sameFieldsAs }: ResponseData) =>
    isBrowser ? undefined : responses.find(({ status }) => status === sameFieldsAs);
  if (responses.length === 0) return null;
  return (
    <div className={styles.responses} data-panels="">
      <NoScriptPanels />
      <Tabs className={styles.statuses}>
        {responses.map((response, index) => (
          <TabItem
            key={response.anchor}
            value={response.anchor}
            label={response.status}
            // Tabs reports no change, and onClick here would replace its own.
            attributes={{
              className: styles[response.outcome],
              onClickCapture: () => onSelect?.(index),
              onKeyDownCapture: ({ key }: KeyboardEvent) => key === 'Enter' && onSelect?.(index),
            }}
          >
            <Response
              response={response}
              sameFieldsAs={findSame(response)}
              withoutExamples={onSelect !== undefined}
            />
          </TabItem>
        ))}
      </Tabs>
    </div>
  );
}
