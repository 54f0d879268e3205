import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import styles from './styles.module.css';

export interface Props {
  /** What was asked for, from the API down. */
  names: string[];
}

/**
 * Shown for an unknown name. It reports a broken link, so the site's `onBrokenLinks` decides whether the build fails.
 */
export default function Unknown({ names }: Props): ReactNode {
  const path = names.map((name) => name.replace(/[%?#]/g, encodeURIComponent)).join('/');
  useBrokenLinks().collectLink(useBaseUrl(`/unknown-api-embed/${path}`));
  return (
    <div className={styles.unknown}>
      <Translate id="openapiGenerics.embed.unknown" values={{ name: <code>{names.join(' › ')}</code> }}>
        {'Not in the API reference: {name}'}
      </Translate>
    </div>
  );
}
