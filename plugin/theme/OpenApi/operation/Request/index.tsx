import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Bodies from '@theme/OpenApi/schema/Bodies';
import Fields from '@theme/OpenApi/Fields';
import Prose from '@theme/OpenApi/common/Prose';
import type { Exchange } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  request: Pick<Exchange, 'parameters' | 'requestBody'>;
  /** A callback's request, whose headings are smaller and have no anchors. */
  nested?: boolean;
}

const TITLES: Record<Exchange['parameters'][number]['in'], () => string> = {
  path: () => translate({ id: 'openapiGenerics.parameters.path', message: 'Path parameters' }),
  query: () => translate({ id: 'openapiGenerics.parameters.query', message: 'Query parameters' }),
  header: () => translate({ id: 'openapiGenerics.parameters.header', message: 'Header parameters' }),
  cookie: () => translate({ id: 'openapiGenerics.parameters.cookie', message: 'Cookie parameters' }),
};

export default function Request({ request: { parameters, requestBody }, nested }: Props): ReactNode {
  const placeHeading = (id: string) => (nested ? { as: 'h4' as const } : { as: 'h2' as const, id });
  return (
    <>
      {parameters.map((group) => (
        <section key={group.in} className={styles.parameters}>
          <Heading {...placeHeading(`parameters-in-${group.in}`)}>{TITLES[group.in]()}</Heading>
          <Fields fields={group.fields} />
        </section>
      ))}
      {requestBody && (
        <section>
          <Heading {...placeHeading('request-body')}>
            <Translate id="openapiGenerics.request.body">Request body</Translate>{' '}
            <small className={styles.need}>
              {requestBody.required ? (
                <Translate id="openapiGenerics.mark.required">required</Translate>
              ) : (
                <Translate id="openapiGenerics.mark.optional">optional</Translate>
              )}
            </small>
          </Heading>
          <Prose html={requestBody.description} />
          <Bodies bodies={requestBody.bodies} />
        </section>
      )}
    </>
  );
}
