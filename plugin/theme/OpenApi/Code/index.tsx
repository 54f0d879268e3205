import React, { type ReactNode } from 'react';
import useIsBrowser from '@docusaurus/useIsBrowser';
import CodeBlock from '@theme/CodeBlock';
import { addGrammars } from './grammars';
import styles from './styles.module.css';

export interface Props {
  syntax: string;
  code: string;
  title?: string;
  /** Highlight it in the static HTML too. That is the dearest part of a build, so most code waits for the browser. */
  eager?: boolean;
}

addGrammars();

export default function Code({ syntax, code, title, eager }: Props): ReactNode {
  const isBrowser = useIsBrowser();
  return eager || isBrowser ? (
    <CodeBlock language={syntax} title={title}>
      {code}
    </CodeBlock>
  ) : (
    <pre className={styles.plain} tabIndex={0}>
      <code>{code}</code>
    </pre>
  );
}
