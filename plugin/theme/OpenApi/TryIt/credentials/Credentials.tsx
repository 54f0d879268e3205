import React, { Fragment, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import type { Credential, TryItData } from '@theme/OpenApiInternals';
import { Select } from '../Control';
import styles from '../styles.module.css';
import SecretControl, { type SchemeSecrets } from './SecretControl';
import SignIn from './SignIn';
import { nameAlternative, type Vault } from './vault';

interface Props {
  data: TryItData;
  vault: Vault;
  /** Called when the vault's contents have changed. */
  onChange: () => void;
}

function SchemeFields({ credential, ...secretProps }: SchemeSecrets & { credential: Credential }): ReactNode {
  switch (credential.kind) {
    case 'key': {
      const label = translate({ id: 'openapiGenerics.tryIt.credentials.key', message: 'API key' });
      return <SecretControl {...secretProps} name="token" label={credential.parameter} type={label} />;
    }
    case 'basic':
      return (
        <>
          <SecretControl {...secretProps} name="user" />
          <SecretControl {...secretProps} name="password" />
        </>
      );
    case 'token':
      return <SecretControl {...secretProps} name="token" type={credential.scheme} />;
  }
}

export default function Credentials({ data, vault, onChange }: Props): ReactNode {
  const { server } = vault;
  const alternative = vault.choose(data.security);
  const choose = (index: number): void => {
    vault.prefer(data.security[index]!);
    onChange();
  };
  const bindSecrets = ({ name }: Credential): SchemeSecrets => ({
    secrets: vault.read(name),
    onChange(changed) {
      vault.write(name, changed);
      choose(alternative);
    },
  });
  const forget = (): void => {
    vault.clear();
    choose(alternative);
  };
  return (
    <fieldset className={styles.group}>
      <legend>
        <Translate id="openapiGenerics.tryIt.credentials">Credentials</Translate>
      </legend>
      <Select
        label={translate({ id: 'openapiGenerics.tryIt.credentials.scheme', message: 'Scheme' })}
        options={data.security.map(nameAlternative)}
        chosen={alternative}
        onChoose={choose}
      />
      {data.security[alternative]?.map((credential) => (
        <Fragment key={`${alternative} ${credential.name}`}>
          <SchemeFields credential={credential} {...bindSecrets(credential)} />
          {credential.kind === 'token' && (
            <SignIn
              credential={credential}
              server={server}
              callbackUrls={data.callbackUrls}
              {...bindSecrets(credential)}
            />
          )}
        </Fragment>
      ))}
      <div className={styles.hint}>
        <Translate id="openapiGenerics.tryIt.credentials.scope" values={{ origin: server }}>
          {'Kept for {origin} alone, until you reload or close this tab.'}
        </Translate>{' '}
        {!vault.isEmpty() && (
          <button type="button" className={clsx('clean-btn', styles.link)} onClick={forget}>
            <Translate id="openapiGenerics.tryIt.credentials.forget">Forget</Translate>
          </button>
        )}
      </div>
    </fieldset>
  );
}
