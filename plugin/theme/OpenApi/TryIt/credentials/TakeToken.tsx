import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import type { Credential } from '@theme/OpenApiInternals';
import styles from '../styles.module.css';
import { writeToken, type ReplyToken } from './reply-token';
import type { Vault } from './vault';

interface Props {
  token: ReplyToken;
  targets: Credential[];
  /** Of the server that gave the token. */
  vault: Vault;
  /** Called when the vault's contents have changed. */
  onChange: () => void;
}

export default function TakeToken({ token, targets, vault, onChange }: Props): ReactNode {
  const taken = targets.find((target) => vault.read(target.name).token === writeToken(token, target));
  const take = (target: Credential): void => {
    vault.write(target.name, { token: writeToken(token, target), issued: undefined });
    vault.prefer([target]);
    onChange();
  };
  return (
    <div className={clsx(styles.note, styles.actions, styles.spread)}>
      <span role="status">
        {taken ? (
          <Translate
            id="openapiGenerics.tryIt.token.taken"
            values={{ scheme: <code>{taken.name}</code>, server: vault.server }}
          >
            {'This token is now {scheme} for {server}.'}
          </Translate>
        ) : (
          <>
            <Translate id="openapiGenerics.tryIt.token.found">The reply holds a token.</Translate>{' '}
            {token.path && <code className={styles.hint}>({token.path})</code>}
          </>
        )}
      </span>
      {targets.map((target) => (
        <button
          key={target.name}
          type="button"
          className={styles.button}
          aria-pressed={target === taken}
          onClick={() => take(target)}
        >
          {targets.length === 1 ? (
            <Translate id="openapiGenerics.tryIt.token.use">Use as credential</Translate>
          ) : (
            <Translate id="openapiGenerics.tryIt.token.useAs" values={{ scheme: target.name }}>
              {'Use as {scheme}'}
            </Translate>
          )}
        </button>
      ))}
    </div>
  );
}
