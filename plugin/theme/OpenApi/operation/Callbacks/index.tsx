import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badges from '@theme/OpenApi/common/Badges';
import Endpoint from '@theme/OpenApi/Endpoint';
import OperationFacts from '@theme/OpenApi/operation/OperationFacts';
import Prose from '@theme/OpenApi/common/Prose';
import Request from '@theme/OpenApi/operation/Request';
import Responses from '@theme/OpenApi/Responses';
import type { OperationPage } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  callbacks: OperationPage['callbacks'];
}

export default function Callbacks({ callbacks }: Props): ReactNode {
  return (
    <section>
      <Heading as="h2" id="callbacks">
        {translate({ id: 'openapiGenerics.callbacks', message: 'Callbacks' })}
      </Heading>
      {callbacks.map((callback) => (
        <section key={callback.anchor}>
          <Heading as="h3" id={callback.anchor}>
            {callback.title} {callback.name && <code>{callback.name}</code>}{' '}
            <Badges deprecated={callback.deprecated} badges={callback.badges} />
          </Heading>
          <Endpoint method={callback.method} path={callback.path} />
          <OperationFacts operation={callback} />
          <Prose html={callback.description} />
          <Request request={callback} nested />
          {callback.responses.length > 0 && (
            <Heading as="h4">{translate({ id: 'openapiGenerics.responses', message: 'Responses' })}</Heading>
          )}
          <Responses responses={callback.responses} />
        </section>
      ))}
    </section>
  );
}
