import React, { Fragment, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Prose from '@theme/OpenApi/common/Prose';
import type { Server } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  servers: Server[];
}

function Variable({ variable }: { variable: NonNullable<Server['variables']>[number] }): ReactNode {
  const others = variable.values.filter((value) => value !== variable.default);
  return (
    <li>
      <b>{`{${variable.name}}`}</b>{' '}
      <small>{translate({ id: 'openapiGenerics.constraint.default', message: 'Default' })}</small>{' '}
      <code>{variable.default || '""'}</code>{' '}
      {others.length > 0 && <small>{translate({ id: 'openapiGenerics.security.or', message: 'or' })}</small>}
      {others.map((value, index) => (
        <Fragment key={index}>
          {' '}
          <code>{value}</code>
        </Fragment>
      ))}{' '}
      <Prose html={variable.description} />
    </li>
  );
}

export default function Servers({ servers }: Props): ReactNode {
  return servers.map(({ url, template, name, description, descriptionHtml, variables }, index) => (
    <div key={index} className={styles.server}>
      <code>{template ?? (url || '/')}</code> {name && <b>{`${name} `}</b>}
      {descriptionHtml ? <Prose html={descriptionHtml} /> : description}{' '}
      {variables && (
        <ul>
          {variables.map((variable) => (
            <Variable key={variable.name} variable={variable} />
          ))}
        </ul>
      )}
    </div>
  ));
}
