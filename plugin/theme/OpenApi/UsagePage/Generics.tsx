import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Signature from '@theme/OpenApi/Signature';
import type { UsagePage } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export default function Generics({ generics }: Pick<UsagePage, 'generics'>): ReactNode {
  return (
    <section>
      <Heading as="h2" id="generics">
        {translate({ id: 'openapiGenerics.usage.generics', message: 'Envelopes and containers' })}
      </Heading>
      <table className={styles.generics}>
        <thead>
          <tr>
            <th>
              <Translate id="openapiGenerics.type">Type</Translate>
            </th>
            <th>
              <Translate id="openapiGenerics.usage.role">Role</Translate>
            </th>
            <th>
              <Translate id="openapiGenerics.usage.property">Payload in</Translate>
            </th>
            <th>
              <Translate id="openapiGenerics.type.instances">Instances</Translate>
            </th>
          </tr>
        </thead>
        <tbody>
          {generics.map((generic, index) => (
            <tr key={index}>
              <td>
                <Signature signature={generic} />
              </td>
              <td>
                {generic.role === 'envelope' ? (
                  <Translate id="openapiGenerics.section.envelope">Envelope</Translate>
                ) : (
                  <Translate id="openapiGenerics.section.container">Container</Translate>
                )}
              </td>
              <td>
                <code>{generic.property}</code>
              </td>
              <td>{generic.instances}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
