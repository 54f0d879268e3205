import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import useIsBrowser from '@docusaurus/useIsBrowser';
import CodeBlock from '@theme/CodeBlock';
import { addGrammars } from './grammars';
import styles from './styles.module.css';

export interface Props {
  syntax: string;
  code: string;
  title?: string;
  /** Long lines scroll, as in a doc. By default they wrap, since a line that is cut off can look like a whole one. */
  scrolls?: boolean;
}

addGrammars();

/** Highlighting is the slowest part of a build, so it waits for the browser. */
export default function Code({ syntax, code, title, scrolls }: Props): ReactNode {
  const isBrowser = useIsBrowser();
  const className = scrolls ? undefined : styles.wrapped;
  if (isBrowser)
    return (
      <CodeBlock language={syntax} title={title} className={className}>
        {code}
      </CodeBlock>
    );
  const plain = (
    <pre className={clsx(styles.plain, className)} tabIndex={0}>
      <code>{code}</code>
    </pre>
  );
  if (!title) return plain;
  return (
    <div>
      <div className={styles.title}>{title}</div>
      {plain}
    </div>
  );
}
