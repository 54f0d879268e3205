import React, { type ComponentType, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import GuideLinks from '@theme/OpenApi/GuideLinks';
import Responses from '@theme/OpenApi/Responses';
import RevealAnchor from '@theme/OpenApi/common/RevealAnchor';
import Snippets from '@theme/OpenApi/Snippets';
import type { OperationPage } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  /** `plain` stands for an operation that is in none of the plugin's specs. */
  data:
    | ({ kind: 'typed' } & Pick<OperationPage, 'returns' | 'responses' | 'snippets' | 'guides'>)
    | { kind: 'plain'; responses: object };
  /** The other theme's `StatusCodes`. The page passes it in, so that this theme never imports that one. */
  fallback: ComponentType<{ responses: object }>;
}

/** The responses, client code and guide links, on a page of docusaurus-plugin-openapi-docs. */
export default function BridgeResponses({ data, fallback: Fallback }: Props): ReactNode {
  if (data.kind === 'plain') return <Fallback responses={data.responses} />;
  return (
    <div className={styles.bridge}>
      {data.responses.length > 0 && (
        <section>
          <Heading as="h2" id="responses" className="openapi-tabs__heading">
            {translate({ id: 'openapiGenerics.responses', message: 'Responses' })}
          </Heading>
          <Responses responses={data.responses} />
        </section>
      )}
      <Snippets snippets={data.snippets} />
      <GuideLinks guides={data.guides} />
      <RevealAnchor />
    </div>
  );
}
