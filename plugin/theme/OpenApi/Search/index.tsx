import React, { useEffect, useMemo, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import { translate } from '@docusaurus/Translate';
import { useAllPluginInstancesData } from '@docusaurus/useGlobalData';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { GlobalData } from 'docusaurus-plugin-openapi-generics/page-data';
import Dialog from './Dialog';
import styles from './styles.module.css';

export interface Props {
  /** In the navbar it is the site's search and takes the shortcuts. In a page it leaves them to the site's own. */
  place: 'navbar' | 'page';
}

function isShortcut({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return /^k$/i.test(key) && !altKey && !shiftKey;
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
  return key === '/' && !isTyping;
}

/** One search covers every instance of the plugin that has it on. */
function useIndexUrls(): string[] {
  const instances = useAllPluginInstancesData('docusaurus-plugin-openapi-generics') as Record<
    string,
    GlobalData
  >;
  return useMemo(
    () => Object.values(instances).flatMap(({ searchIndexUrl }) => searchIndexUrl ?? []),
    [instances],
  );
}

export default function Search({ place }: Props): ReactNode {
  const indexUrls = useIndexUrls();
  const isBrowser = useIsBrowser();
  const [isOpen, setOpen] = useState(false);
  const inNavbar = place === 'navbar';

  useEffect(() => {
    if (!inNavbar) return undefined;
    const handleKey = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || !isShortcut(event)) return;
      event.preventDefault();
      setOpen(true);
    };
    window.addEventListener('keydown', handleKey);
    return () => window.removeEventListener('keydown', handleKey);
  }, [inNavbar]);

  if (indexUrls.length === 0) return null;
  return (
    <>
      <button
        type="button"
        className={clsx('clean-btn', styles.opener, styles[place])}
        aria-haspopup="dialog"
        aria-keyshortcuts={inNavbar ? 'Control+K Meta+K /' : undefined}
        onClick={() => setOpen(true)}
      >
        <span className={styles.icon} />
        <span className={styles.label}>
          {inNavbar
            ? translate({ id: 'openapiGenerics.search.open', message: 'Search' })
            : translate({ id: 'openapiGenerics.search.label', message: 'Search the APIs' })}
        </span>
        {inNavbar && isBrowser && (
          <kbd aria-hidden="true">{/Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ K' : 'Ctrl K'}</kbd>
        )}
      </button>
      {isOpen && <Dialog indexUrls={indexUrls} onClose={() => setOpen(false)} />}
    </>
  );
}
