import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import styles from '../styles.module.css';
import type { Mismatch } from './mismatches';

const SHOWN = 4;

const SENTENCES: Record<
  Mismatch['kind'],
  (values: Record<'subject' | 'expected' | 'actual', ReactNode>) => ReactNode
> = {
  status: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.status" values={values}>
      {'The status {subject} is not documented.'}
    </Translate>
  ),
  mediaType: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.mediaType" values={values}>
      {'The media type {subject} is not documented.'}
    </Translate>
  ),
  noBody: () => (
    <Translate id="openapiGenerics.tryIt.departure.noBody">A body is documented, but none came.</Translate>
  ),
  notJson: () => (
    <Translate id="openapiGenerics.tryIt.departure.notJson">The body is not valid JSON.</Translate>
  ),
  missing: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.missing" values={values}>
      {'{subject} is required, but missing.'}
    </Translate>
  ),
  type: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.type" values={values}>
      {'{subject} should be {expected}, but is {actual}.'}
    </Translate>
  ),
  unknown: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.unknown" values={values}>
      {'{subject} is not a documented field.'}
    </Translate>
  ),
  value: (values) => (
    <Translate id="openapiGenerics.tryIt.departure.value" values={values}>
      {'{subject} is {actual}, which is not a documented value.'}
    </Translate>
  ),
};

function List({ mismatches }: { mismatches: Mismatch[] }): ReactNode {
  const whole = translate({ id: 'openapiGenerics.tryIt.departure.root', message: 'The body' });
  return (
    <ul>
      {mismatches.map(({ kind, subject, expected, actual }, index) => (
        <li key={index}>
          {SENTENCES[kind]({
            subject: subject ? <code>{subject}</code> : whole,
            expected: <code>{expected}</code>,
            actual: <code>{actual}</code>,
          })}
        </li>
      ))}
    </ul>
  );
}

export default function MismatchNote({ mismatches }: { mismatches: Mismatch[] }): ReactNode {
  if (mismatches.length === 0) return null;
  const rest = mismatches.slice(SHOWN);
  const more = translate(
    { id: 'openapiGenerics.tryIt.departure.more', message: '{count} more' },
    { count: rest.length },
  );
  return (
    <div className={clsx(styles.note, styles.warning)}>
      <b>
        <Translate id="openapiGenerics.tryIt.departure.title">
          This reply departs from the documentation
        </Translate>
      </b>
      <List mismatches={mismatches.slice(0, SHOWN)} />
      {rest.length > 0 && (
        <Fold summary={more}>
          <List mismatches={rest} />
        </Fold>
      )}
    </div>
  );
}
