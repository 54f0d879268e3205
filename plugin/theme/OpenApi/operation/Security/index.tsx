import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import type { OperationPage } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  alternatives: OperationPage['security'];
}

export default function Security({ alternatives }: Props): ReactNode {
  const or = translate({ id: 'openapiGenerics.security.or', message: 'or' });
  return alternatives.map((schemes, alternative) => (
    <Fragment key={alternative}>
      {alternative > 0 && ` ${or} `}
      {schemes.length === 0 && translate({ id: 'openapiGenerics.security.none', message: 'no credentials' })}
      {schemes.map(({ label, href, scopes }, index) => (
        <Fragment key={label}>
          {index > 0 && ' + '}
          <Link to={href}>{label}</Link>
          {scopes.length > 0 && ` (${scopes.join(', ')})`}
        </Fragment>
      ))}
    </Fragment>
  ));
}
