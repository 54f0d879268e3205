import React, { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import type { Credential, Flow } from '@theme/OpenApiInternals';
import Control, { Select } from '../Control';
import { Failure } from '../failure';
import FailureNote from '../FailureNote';
import styles from '../styles.module.css';
import { useTask } from '../task';
import { authorize, listRedirectUris } from './authorize';
import { fetchToken, resolveFlowUrl, type OAuthClient } from './oauth';
import SecretControl, { type SchemeSecrets } from './SecretControl';
import { findIssued } from './secrets';
import TokenFacts from './TokenFacts';
import { renewToken } from './vault';

export interface Props extends SchemeSecrets {
  credential: Extract<Credential, { kind: 'token' }>;
  server: string;
  flows: Flow[];
  callbackUrls: string[];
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

function useRedirectUris(callbackUrls: string[], needed: boolean): string[] {
  const [uris, setUris] = useState<string[]>([]);
  useEffect(() => {
    if (needed) void listRedirectUris(callbackUrls.map((url) => location.origin + url)).then(setUris);
  }, [callbackUrls, needed]);
  return needed ? uris : [];
}

export default function OAuthForm({
  credential,
  flows,
  server,
  callbackUrls,
  secrets,
  onChange,
}: Props): ReactNode {
  const [chosen, setChosen] = useState(0);
  const [chosenUri, setChosenUri] = useState(0);
  const [scope, setScope] = useState(credential.scopes.join(' '));
  const [secretIn, setSecretIn] = useState<OAuthClient['secretIn']>('header');
  const [isPopupGone, setPopupGone] = useState(false);
  const task = useTask<string>();
  const flow = flows[chosen] ?? flows[0]!;
  const { kind, tokenUrl, refreshUrl = tokenUrl, authorizationUrl = '' } = flow;
  const redirectUris = useRedirectUris(callbackUrls, kind === 'authorizationCode');
  const redirectUri = redirectUris[chosenUri];
  const secretProps = { secrets: { clientId: credential.clientId, ...secrets }, onChange };
  const { token, user = '', password = '', clientId = '', clientSecret = '' } = secretProps.secrets;
  const issued = findIssued(secrets);
  const { parameters } = credential;
  // A reader whose popup is gone must be able to start again.
  const isBusy = kind === 'authorizationCode' ? !redirectUri || (task.running && !isPopupGone) : task.running;
  const submitButton = useRef<HTMLButtonElement>(null);
  const mustSignIn = secrets.lapsed && !token;
  useEffect(() => {
    if (!mustSignIn) return;
    submitButton.current!.closest('details')!.open = true;
    submitButton.current!.focus();
  }, [mustSignIn]);

  const locate = (url: string): URL => {
    const resolved = resolveFlowUrl(url, server);
    if (!resolved) throw new Failure('oauthUrl', url);
    return resolved;
  };
  const getGrant = async (signal: AbortSignal): Promise<Record<string, string>> => {
    if (kind === 'password')
      return { ...parameters, grant_type: 'password', username: user, password, scope };
    if (!redirectUri) return { ...parameters, grant_type: 'client_credentials', scope };
    const origins = [authorizationUrl, tokenUrl].map((url) => locate(url).origin);
    const expected = { ...flow, issuer: credential.issuer ?? flow.issuer, origins };
    const request = {
      clientId,
      scope,
      redirectUri,
      parameters,
      expected,
      onClosed: () => setPopupGone(true),
    };
    return authorize(locate(authorizationUrl), request, signal).finally(() => setPopupGone(false));
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (isBusy) return;
    task.run(async (signal) => {
      const urls = { token: locate(tokenUrl).href, refresh: locate(refreshUrl).href };
      const client = { id: clientId, secret: clientSecret, secretIn };
      const received = await fetchToken(urls, await getGrant(signal), client, signal);
      // RFC 6749 lets a server leave the scope out when it is the one that was asked for.
      onChange({
        token: received.token,
        issued: { ...received, scope: received.scope ?? scope },
        lapsed: false,
      });
      return received.token;
    });
  };

  return (
    <form onSubmit={submit}>
      <Select
        label={translate({ id: 'openapiGenerics.tryIt.oauth.flow', message: 'Flow' })}
        options={flows.map((flow) => FLOW_NAMES[flow.kind]())}
        chosen={chosen}
        onChoose={setChosen}
      />
      {kind === 'password' && (
        <>
          <SecretControl {...secretProps} name="user" />
          <SecretControl {...secretProps} name="password" />
        </>
      )}
      <SecretControl {...secretProps} name="clientId" />
      <SecretControl {...secretProps} name="clientSecret" />
      {clientSecret && (
        <Select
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
      <Select
        label={translate({ id: 'openapiGenerics.tryIt.oauth.redirectChoice', message: 'Redirect URI' })}
        options={redirectUris}
        chosen={chosenUri}
        onChoose={setChosenUri}
      />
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
        <button ref={submitButton} type="submit" className={styles.button} aria-disabled={isBusy}>
          {kind === 'authorizationCode' ? (
            <Translate id="openapiGenerics.tryIt.oauth.signIn">Sign in</Translate>
          ) : (
            <Translate id="openapiGenerics.tryIt.oauth.get">Get token</Translate>
          )}
        </button>
        {issued?.refresh && (
          <button
            type="button"
            className={styles.button}
            aria-disabled={isBusy}
            onClick={() => isBusy || task.run((signal) => renewToken(issued, onChange, signal))}
          >
            <Translate id="openapiGenerics.tryIt.oauth.refresh">Refresh</Translate>
          </button>
        )}
        {task.running && (
          <button type="button" className={styles.button} onClick={task.stop}>
            <Translate id="openapiGenerics.tryIt.stop">Stop</Translate>
          </button>
        )}
        <span role="status">
          {isPopupGone && (
            <Translate id="openapiGenerics.tryIt.oauth.closed">
              If you closed the sign-in window, sign in again.
            </Translate>
          )}
          {token && token === task.result && !task.running && (
            <Translate id="openapiGenerics.tryIt.oauth.received">Token received.</Translate>
          )}
        </span>
      </div>
      {issued && <TokenFacts issued={issued} />}
      <FailureNote failure={task.failure} />
    </form>
  );
}
