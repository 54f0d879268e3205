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
  /** Highlight it in the static HTML too. Highlighting is the slowest part of a build, so most code waits for the browser. */
  eager?: boolean;
  /** Long lines scroll, as in a doc. By default they wrap, since a line that is cut off can look like a whole one. */
  scrolls?: boolean;
}

addGrammars();

export default function Code({ syntax, code, title, eager, scrolls }: Props): ReactNode {
  const isBrowser = useIsBrowser();
  const className = scrolls ? undefined : styles.wrapped;
  return eager || isBrowser ? (
    <CodeBlock language={syntax} title={title} className={className}>
      {code}
    </CodeBlock>
  ) : (
    <pre className={clsx(styles.plain, className)} tabIndex={0}>
      <code>{code}</code>
    </pre>
  );
}
