import React, { useEffect, useState, type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import Code from '@theme/OpenApi/common/Code';
import { toFailure, type Failure } from '../failure';
import FailureNote from '../FailureNote';
import styles from '../styles.module.css';

type CopyOutcome =
  { kind: 'copied' } | { kind: 'shown'; command: string } | { kind: 'failed'; failure: Failure };

/** Where the page may not write to the clipboard, as over plain HTTP, it shows the command. */
async function copy(write: () => string): Promise<CopyOutcome> {
  let command: string;
  try {
    command = write();
  } catch (error) {
    return { kind: 'failed', failure: toFailure(error) };
  }
  try {
    await navigator.clipboard.writeText(command);
    return { kind: 'copied' };
  } catch {
    return { kind: 'shown', command };
  }
}

export default function CopyCurl({ write }: { write: () => string }): ReactNode {
  const [outcome, setOutcome] = useState<CopyOutcome>();
  // `write` is new whenever the form changes, and the outcome is then out of date.
  useEffect(() => setOutcome(undefined), [write]);
  return (
    <>
      <button type="button" className={styles.button} onClick={() => copy(write).then(setOutcome)}>
        <Translate id="openapiGenerics.tryIt.copyCurl">Copy as curl</Translate>
      </button>
      <span role="status" className={styles.hint}>
        {outcome?.kind === 'copied' && (
          <Translate id="openapiGenerics.tryIt.curlCopied">Copied, without credentials.</Translate>
        )}
      </span>
      {outcome && outcome.kind !== 'copied' && (
        <div className={styles.wholeLine}>
          {outcome.kind === 'shown' ? (
            <Code syntax="bash" code={outcome.command} />
          ) : (
            <FailureNote failure={outcome.failure} />
          )}
        </div>
      )}
    </>
  );
}
