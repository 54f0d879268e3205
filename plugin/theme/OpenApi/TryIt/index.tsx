import React, { lazy, Suspense, useId, useRef, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import ErrorBoundary from '@docusaurus/ErrorBoundary';
import Translate, { translate } from '@docusaurus/Translate';
import Method from '@theme/OpenApi/common/Method';
import type { OperationPage } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: OperationPage;
}

const Console = lazy(() => import('./Console'));

export default function TryIt({ page }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [wanted, setWanted] = useState(false);
  const [isOpen, setOpen] = useState(false);
  if (!page.tryItUrl) return null;

  const open = (): void => {
    setWanted(true);
    setOpen(true);
    dialog.current?.showModal();
  };
  const loading = (
    <p className={styles.placeholder}>
      <Translate id="openapiGenerics.tryIt.loading">Loading…</Translate>
    </p>
  );
  const failed = (
    <p className={styles.placeholder} role="alert">
      <Translate id="openapiGenerics.tryIt.loadFailed">
        The form could not be shown. Reload the page.
      </Translate>
    </p>
  );
  return (
    <>
      <button
        type="button"
        className={clsx(styles.button, styles.opener)}
        aria-haspopup="dialog"
        onClick={open}
      >
        <Translate id="openapiGenerics.tryIt.open">Try it</Translate>
      </button>
      <dialog
        ref={dialog}
        className={styles.dialog}
        aria-labelledby={titleId}
        onClose={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <div className={styles.bar}>
          <div id={titleId} className={styles.title} role="heading" aria-level={2}>
            <Method method={page.method} /> <span translate="no">{page.path}</span>
          </div>
          <button
            type="button"
            className={clsx('clean-btn', styles.close)}
            aria-label={translate({ id: 'openapiGenerics.tryIt.close', message: 'Close' })}
            onClick={() => dialog.current?.close()}
          />
        </div>
        {wanted && (
          <ErrorBoundary fallback={() => failed}>
            <Suspense fallback={loading}>
              <Console
                key={page.tryItUrl}
                url={page.tryItUrl}
                isOpen={isOpen}
                problems={page.responses.flatMap(({ problems }) => problems)}
                loading={loading}
              />
            </Suspense>
          </ErrorBoundary>
        )}
      </dialog>
    </>
  );
}
