import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Control, { MASKED } from '../Control';
import type { SecretName, Secrets } from './secrets';

const LABELS: Record<SecretName, () => string> = {
  token: () => translate({ id: 'openapiGenerics.tryIt.credentials.token', message: 'Token' }),
  user: () => translate({ id: 'openapiGenerics.tryIt.credentials.user', message: 'User name' }),
  password: () => translate({ id: 'openapiGenerics.tryIt.credentials.password', message: 'Password' }),
  clientId: () => translate({ id: 'openapiGenerics.tryIt.oauth.clientId', message: 'Client ID' }),
  clientSecret: () => translate({ id: 'openapiGenerics.tryIt.oauth.clientSecret', message: 'Client secret' }),
};

/** One scheme's secrets, and the way to change some of them. */
export interface SchemeSecrets {
  secrets: Secrets;
  onChange: (changed: Secrets) => void;
}

interface Props extends SchemeSecrets {
  name: SecretName;
  label?: string;
  type?: string;
}

export default function SecretControl({ name, label, type, secrets, onChange }: Props): ReactNode {
  const isHidden = name !== 'user' && name !== 'clientId';
  return (
    <Control label={label ?? LABELS[name]()} type={type}>
      {(attributes) => (
        <input
          {...attributes}
          {...(isHidden && MASKED)}
          value={secrets[name] ?? ''}
          onChange={({ target }) => onChange({ [name]: target.value })}
        />
      )}
    </Control>
  );
}
