import Interpolate from '@docusaurus/Interpolate';
import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { translate } from '@docusaurus/Translate';
import type { Failure } from './failure';
import styles from './styles.module.css';

const listExplanations = () => ({
  server: translate({
    id: 'openapiGenerics.tryIt.failure.server',
    message:
      'Enter the server as a full URL that starts with http:// or https://, with no password or query in it.',
  }),
  method: translate({
    id: 'openapiGenerics.tryIt.failure.method',
    message: 'A browser cannot send a {subject} request. Use a snippet.',
  }),
  segment: translate({
    id: 'openapiGenerics.tryIt.failure.segment',
    message: '{subject} is part of the path, so it cannot be empty, “.” or “..”.',
  }),
  json: translate({ id: 'openapiGenerics.tryIt.failure.json', message: '{subject} is not valid JSON.' }),
  file: translate({
    id: 'openapiGenerics.tryIt.failure.file',
    message: 'Choose a file for {subject}, which is required.',
  }),
  credential: translate({
    id: 'openapiGenerics.tryIt.failure.credential',
    message: 'The value for {subject} has a character that a header cannot carry.',
  }),
  offline: translate({ id: 'openapiGenerics.tryIt.failure.offline', message: 'This device is offline.' }),
  mixedContent: translate({
    id: 'openapiGenerics.tryIt.failure.mixedContent',
    message:
      'The browser blocks a request from this HTTPS page to {subject}, which is plain HTTP. Choose an HTTPS server, or use a snippet.',
  }),
  cors: translate({
    id: 'openapiGenerics.tryIt.failure.cors',
    message:
      '{subject} is up, but this page could not read a reply, most likely because of CORS. The server must allow the origin {origin} with this method and these headers, on errors too. It may still have carried out the request.',
  }),
  unreachable: translate({
    id: 'openapiGenerics.tryIt.failure.unreachable',
    message:
      'No reply from {subject}. Check the address, that the server is running, that this browser trusts its certificate, and that its CORS rules allow {origin}.',
  }),
  redirect: translate({
    id: 'openapiGenerics.tryIt.failure.redirect',
    message:
      '{subject} answered with a redirect. It was not followed, because a browser could carry credentials to another host, or drop the body. A sign-in page or a missing slash is a common cause.',
  }),
  documentedRedirect: translate({
    id: 'openapiGenerics.tryIt.failure.documentedRedirect',
    message:
      'The server answered with a redirect, and the spec documents {subject} as a success. A browser does not show a page the status or the address. Use “Copy as curl” to see them.',
  }),
  timeout: translate({
    id: 'openapiGenerics.tryIt.failure.timeout',
    message: 'No answer came in {subject} seconds. The server may still carry out the request.',
  }),
  discovery: translate({
    id: 'openapiGenerics.tryIt.failure.discovery',
    message: '{subject} describes no way to sign in that this form knows. Paste a token above.',
  }),
  stopped: translate({
    id: 'openapiGenerics.tryIt.failure.stopped',
    message: 'Stopped before an answer came.',
  }),
  oauthUrl: translate({
    id: 'openapiGenerics.tryIt.failure.oauthUrl',
    message: 'The spec gives {subject} for this flow, which is not an HTTP address.',
  }),
  insecure: translate({
    id: 'openapiGenerics.tryIt.failure.insecure',
    message: 'Signing in with PKCE needs this site to be on HTTPS or localhost.',
  }),
  popup: translate({
    id: 'openapiGenerics.tryIt.failure.popup',
    message: 'The browser blocked the sign-in window. Allow pop-ups for this site and try again.',
  }),
  state: translate({
    id: 'openapiGenerics.tryIt.failure.state',
    message: 'The answer belongs to another sign-in (its state differs), so it was not used. Try again.',
  }),
  issuer: translate({
    id: 'openapiGenerics.tryIt.failure.issuer',
    message:
      'The answer names the issuer {subject}, which is not the one that was asked, so it was not used. If it is right, the site must state it in the option oauth.issuer.',
  }),
  lapsed: translate({
    id: 'openapiGenerics.tryIt.failure.lapsed',
    message: 'The token could not be refreshed, so sign in again. The authorization server said: {subject}',
  }),
  refused: translate({
    id: 'openapiGenerics.tryIt.failure.refused',
    message: 'The authorization server gave no token. It said: {subject}',
  }),
  unexpected: translate({
    id: 'openapiGenerics.tryIt.failure.unexpected',
    message: 'The browser could not complete the request: {subject}',
  }),
});

export type Reason = keyof ReturnType<typeof listExplanations>;

export default function FailureNote({ failure }: { failure: Failure | undefined }): ReactNode {
  if (!failure) return null;
  const values = { subject: <code>{failure.subject}</code>, origin: <code>{location.origin}</code> };
  return (
    <div role="alert" className={clsx(styles.note, failure.reason !== 'documentedRedirect' && styles.danger)}>
      <Interpolate values={values}>{listExplanations()[failure.reason]}</Interpolate>
    </div>
  );
}
