import React, { useEffect, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import Head from '@docusaurus/Head';
import Translate from '@docusaurus/Translate';
import styles from './styles.module.css';

export interface Props {
  url: string;
}

async function fetchMarkdown(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return new Blob([await response.text()], { type: 'text/plain' });
}

// Safari allows a write only during the click, so the clipboard is handed the promise and not the text.
async function copyMarkdown(url: string): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': fetchMarkdown(url) })]);
}

export default function CopyMarkdown({ url }: Props): ReactNode {
  const [state, setState] = useState<'ready' | 'copied' | 'failed'>('ready');
  useEffect(() => {
    if (state !== 'copied') return undefined;
    const timer = setTimeout(() => setState('ready'), 2000);
    return () => clearTimeout(timer);
  }, [state]);

  const copy = () =>
    copyMarkdown(url).then(
      () => setState('copied'),
      () => setState('failed'),
    );

  return (
    <div className={styles.copy}>
      <Head>
        <link rel="alternate" type="text/markdown" href={url} />
      </Head>
      <span role="status">
        {state === 'copied' && <Translate id="openapiGenerics.markdown.copied">Copied</Translate>}
        {state === 'failed' && (
          <a href={url}>
            <Translate id="openapiGenerics.markdown.failed">Could not copy. Open the Markdown</Translate>
          </a>
        )}
      </span>
      <button type="button" className={clsx('clean-btn', styles.button)} onClick={copy}>
        <Translate id="openapiGenerics.markdown.copy">Copy as Markdown</Translate>
      </button>
    </div>
  );
}
