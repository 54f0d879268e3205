import React, { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/Fold';
import type { Credential, Flow } from '@theme/OpenApiInternals';
import Control, { Choice } from '../Control';
import { Failure } from '../failure';
import FailureNote from '../FailureNote';
import styles from '../styles.module.css';
import { useTask } from '../task';
import { authorize, findRedirectUri } from './authorize';
import { fetchToken, resolveFlowUrl, type Client } from './oauth';
import SecretControl, { type Holder } from './SecretControl';

interface Props extends Holder {
  credential: Extract<Credential, { kind: 'token' }>;
  server: string;
  callbackUrl: string;
}

const FLOW_NAMES: Record<Flow['kind'], () => string> = {
  password: () => translate({ id: 'openapiGenerics.tryIt.oauth.password', message: 'Password' }),
  clientCredentials: () =>
    translate({ id: 'openapiGenerics.tryIt.oauth.clientCredentials', message: 'Client credentials' }),
  authorizationCode: () =>
    translate({
      id: 'openapiGenerics.tryIt.oauth.authorizationCode',
      message: 'Authorization code with PKCE',
    }),
};

function useRedirectUri(callbackUrl: string, needed: boolean): string | undefined {
  const [uri, setUri] = useState<string>();
  useEffect(() => {
    if (needed) void findRedirectUri(location.origin + callbackUrl).then(setUri);
  }, [callbackUrl, needed]);
  return needed ? uri : undefined;
}

export default function OAuthForm({ credential, server, callbackUrl, ...holder }: Props): ReactNode {
  const [chosen, setChosen] = useState(0);
  const [scope, setScope] = useState(credential.scopes.join(' '));
  const [secretIn, setSecretIn] = useState<Client['secretIn']>('header');
  const task = useTask<string>();
  const { kind, tokenUrl, authorizationUrl = '' } = credential.flows[chosen]!;
  const redirectUri = useRedirectUri(callbackUrl, kind === 'authorizationCode');
  const { token, user = '', password = '', clientId = '', clientSecret = '' } = holder.secrets;
  const isBusy = task.running || (kind === 'authorizationCode' && !redirectUri);

  const locate = (url: string): URL => {
    const resolved = resolveFlowUrl(url, server);
    if (!resolved) throw new Failure('oauthUrl', url);
    return resolved;
  };
  const getGrant = async (signal: AbortSignal): Promise<Record<string, string>> => {
    if (redirectUri) return authorize(locate(authorizationUrl), { clientId, scope, redirectUri }, signal);
    if (kind === 'password') return { grant_type: 'password', username: user, password, scope };
    return { grant_type: 'client_credentials', scope };
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (isBusy) return;
    task.run(async (signal) => {
      const client = { id: clientId, secret: clientSecret, secretIn };
      const received = await fetchToken(locate(tokenUrl), await getGrant(signal), client, signal);
      holder.onChange({ token: received });
      return received;
    });
  };

  return (
    <Fold
      summary={translate({ id: 'openapiGenerics.tryIt.oauth.title', message: 'Get a token with OAuth 2.0' })}
    >
      <form onSubmit={submit}>
        <Choice
          label={translate({ id: 'openapiGenerics.tryIt.oauth.flow', message: 'Flow' })}
          options={credential.flows.map((flow) => FLOW_NAMES[flow.kind]())}
          chosen={chosen}
          onChoose={setChosen}
        />
        {kind === 'password' && (
          <>
            <SecretControl {...holder} name="user" />
            <SecretControl {...holder} name="password" />
          </>
        )}
        <SecretControl {...holder} name="clientId" />
        <SecretControl {...holder} name="clientSecret" />
        {clientSecret && (
          <Choice
            label={translate({ id: 'openapiGenerics.tryIt.oauth.secretIn', message: 'Send the secret in' })}
            options={[
              translate({ id: 'openapiGenerics.tryIt.oauth.inHeader', message: 'Authorization header' }),
              translate({ id: 'openapiGenerics.request.body', message: 'Request body' }),
            ]}
            chosen={Number(secretIn === 'body')}
            onChoose={(index) => setSecretIn(index === 0 ? 'header' : 'body')}
          />
        )}
        <Control label={translate({ id: 'openapiGenerics.tryIt.oauth.scopes', message: 'Scopes' })}>
          {(attributes) => (
            <input {...attributes} value={scope} onChange={({ target }) => setScope(target.value)} />
          )}
        </Control>
        <div className={styles.hint}>
          <Translate
            id="openapiGenerics.tryIt.oauth.tokenUrl"
            values={{ url: resolveFlowUrl(tokenUrl, server)?.href ?? tokenUrl }}
          >
            {'Token URL: {url}'}
          </Translate>
        </div>
        {redirectUri && (
          <div className={styles.hint}>
            <Translate id="openapiGenerics.tryIt.oauth.redirectUri" values={{ url: redirectUri }}>
              {'Redirect URI to register: {url}'}
            </Translate>
          </div>
        )}
        <div className={styles.actions}>
          <button type="submit" className={styles.button} aria-disabled={isBusy}>
            {kind === 'authorizationCode' ? (
              <Translate id="openapiGenerics.tryIt.oauth.signIn">Sign in</Translate>
            ) : (
              <Translate id="openapiGenerics.tryIt.oauth.get">Get token</Translate>
            )}
          </button>
          {task.running && (
            <button type="button" className={styles.button} onClick={task.stop}>
              <Translate id="openapiGenerics.tryIt.stop">Stop</Translate>
            </button>
          )}
          <span role="status">
            {token && token === task.result && !task.running && (
              <Translate id="openapiGenerics.tryIt.oauth.received">Token received.</Translate>
            )}
          </span>
        </div>
        <FailureNote failure={task.failure} />
      </form>
    </Fold>
  );
}
