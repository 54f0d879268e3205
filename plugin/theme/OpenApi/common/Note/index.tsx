import { memoize } from '@theme/OpenApiInternals';
import React, { lazy, Suspense, useState, type ComponentType, type ReactNode } from 'react';
import clsx from 'clsx';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { getNote, loadNote } from '@theme/OpenApiPageLoader';
import styles from './styles.module.css';

export interface Props {
  id: string | undefined;
}

// A suspended component keeps no state, so what it waits for has to outlive it.
const findComponent = memoize((id: string): ComponentType => getNote(id) ?? lazy(() => loadNote(id)));

/** A writer's note. It usually arrives with the page's data. The build and hydration wait for it with no boundary. */
export default function Note({ id }: Props): ReactNode {
  const [isAfterHydration] = useState(useIsBrowser());
  if (id === undefined) return null;
  const Content = findComponent(id);
  const content = (
    <div className={clsx('markdown', styles.note)}>
      <Content />
    </div>
  );
  return isAfterHydration ? <Suspense>{content}</Suspense> : content;
}
