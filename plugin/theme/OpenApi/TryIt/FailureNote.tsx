import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import type { Failure } from './failure';
import styles from './styles.module.css';

const EXPLANATIONS: Record<
  Failure['reason'],
  (values: Record<'subject' | 'origin', ReactNode>) => ReactNode
> = {
  server: () => (
    <Translate id="openapiGenerics.tryIt.failure.server">
      Enter the server as a full URL that starts with http:// or https://, with no password or query in it.
    </Translate>
  ),
  method: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.method" values={values}>
      {'A browser cannot send a {subject} request. Use a snippet.'}
    </Translate>
  ),
  segment: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.segment" values={values}>
      {'{subject} is part of the path, so it cannot be empty, “.” or “..”.'}
    </Translate>
  ),
  json: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.json" values={values}>
      {'{subject} is not valid JSON.'}
    </Translate>
  ),
  file: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.file" values={values}>
      {'Choose a file for {subject}, which is required.'}
    </Translate>
  ),
  credential: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.credential" values={values}>
      {'The value for {subject} has a character that a header cannot carry.'}
    </Translate>
  ),
  offline: () => <Translate id="openapiGenerics.tryIt.failure.offline">This device is offline.</Translate>,
  mixedContent: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.mixedContent" values={values}>
      {
        'The browser blocks a request from this HTTPS page to {subject}, which is plain HTTP. Choose an HTTPS server, or use a snippet.'
      }
    </Translate>
  ),
  cors: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.cors" values={values}>
      {
        '{subject} is up, but this page could not read a reply, most likely because of CORS. The server must allow the origin {origin} with this method and these headers, on errors too. It may still have carried out the request.'
      }
    </Translate>
  ),
  unreachable: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.unreachable" values={values}>
      {
        'No reply from {subject}. Check the address, that the server is running, that this browser trusts its certificate, and that its CORS rules allow {origin}.'
      }
    </Translate>
  ),
  redirect: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.redirect" values={values}>
      {
        '{subject} answered with a redirect. It was not followed, because a browser could carry credentials to another host, or drop the body. A sign-in page or a missing slash is a common cause.'
      }
    </Translate>
  ),
  documentedRedirect: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.documentedRedirect" values={values}>
      {
        'The server answered with a redirect, and the spec documents {subject} as a success. A browser does not show a page the status or the address. Use “Copy as curl” to see them.'
      }
    </Translate>
  ),
  timeout: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.timeout" values={values}>
      {'No answer came in {subject} seconds. The server may still carry out the request.'}
    </Translate>
  ),
  discovery: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.discovery" values={values}>
      {'{subject} describes no way to sign in that this form knows. Paste a token above.'}
    </Translate>
  ),
  stopped: () => (
    <Translate id="openapiGenerics.tryIt.failure.stopped">Stopped before an answer came.</Translate>
  ),
  oauthUrl: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.oauthUrl" values={values}>
      {'The spec gives {subject} for this flow, which is not an HTTP address.'}
    </Translate>
  ),
  insecure: () => (
    <Translate id="openapiGenerics.tryIt.failure.insecure">
      Signing in with PKCE needs this site to be on HTTPS or localhost.
    </Translate>
  ),
  popup: () => (
    <Translate id="openapiGenerics.tryIt.failure.popup">
      The browser blocked the sign-in window. Allow pop-ups for this site and try again.
    </Translate>
  ),
  state: () => (
    <Translate id="openapiGenerics.tryIt.failure.state">
      The answer belongs to another sign-in (its state differs), so it was not used. Try again.
    </Translate>
  ),
  issuer: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.issuer" values={values}>
      {
        'The answer names the issuer {subject}, which is not the one that was asked, so it was not used. If it is right, the site must state it in the option oauth.issuer.'
      }
    </Translate>
  ),
  lapsed: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.lapsed" values={values}>
      {'The token could not be refreshed, so sign in again. The authorization server said: {subject}'}
    </Translate>
  ),
  refused: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.refused" values={values}>
      {'The authorization server gave no token. It said: {subject}'}
    </Translate>
  ),
  unexpected: (values) => (
    <Translate id="openapiGenerics.tryIt.failure.unexpected" values={values}>
      {'The browser could not complete the request: {subject}'}
    </Translate>
  ),
};

export default function FailureNote({ failure }: { failure: Failure | undefined }): ReactNode {
  if (!failure) return null;
  const values = { subject: <code>{failure.subject}</code>, origin: <code>{location.origin}</code> };
  return (
    <div role="alert" className={clsx(styles.note, failure.reason !== 'documentedRedirect' && styles.danger)}>
      {EXPLANATIONS[failure.reason](values)}
    </div>
  );
}
