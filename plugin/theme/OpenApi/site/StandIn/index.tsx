import React, { useEffect, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import { useLocation } from '@docusaurus/router';
import Translate from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { getServedPage, loadPage, type PageSource } from '@theme/OpenApiPageLoader';
import ServedHtml from './ServedHtml';
import styles from './styles.module.css';

export interface Props {
  source: PageSource;
  onLoad: () => void;
}

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;

/** Asks for a page's data until it comes. Meanwhile it shows the page's HTML, if the tab has it, and what is wrong. */
export default function StandIn({ source, onLoad }: Props): ReactNode {
  const { pathname } = useLocation();
  const isBrowser = useIsBrowser();
  const served = getServedPage(pathname);
  const [attempt, setAttempt] = useState(0);
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    let timer: number | undefined;
    const retry = () => setAttempt(attempt + 1);
    loadPage(source, pathname, served?.bundleUrl).then(onLoad, (error: Error) => {
      setFailure(error.message);
      timer = window.setTimeout(retry, Math.min(FIRST_RETRY_MS * 2 ** attempt, LONGEST_RETRY_MS));
    });
    window.addEventListener('online', retry);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('online', retry);
    };
  }, [source, pathname, served, attempt, onLoad]);

  const notice = failure ? (
    <div role="alert" className={clsx('alert alert--warning', styles.notice)}>
      <p>
        {served ? (
          <Translate id="openapiGenerics.standIn.partly">
            This page’s data could not be loaded. You can read the page, but its buttons are off.
          </Translate>
        ) : (
          <Translate id="openapiGenerics.standIn.failed">This page could not be loaded.</Translate>
        )}{' '}
        <small>{failure}</small>
      </p>
      <button
        type="button"
        className="button button--secondary button--sm"
        onClick={() => setAttempt(attempt + 1)}
      >
        <Translate id="openapiGenerics.standIn.retry">Try again</Translate>
      </button>
    </div>
  ) : (
    <div role="status" className={clsx('alert alert--secondary', styles.notice)}>
      <Translate id="openapiGenerics.standIn.loading">Loading this page’s data…</Translate>
    </div>
  );
  return (
    <>
      {served && <ServedHtml page={served} />}
      {isBrowser && <div className={served ? styles.floating : styles.alone}>{notice}</div>}
    </>
  );
}
