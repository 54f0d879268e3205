import { interpolate } from '@docusaurus/Interpolate';
import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import styles from '../styles.module.css';
import type { Mismatch } from './mismatches';

const SHOWN = 4;

const listSentences = (): Record<Mismatch['kind'], string> => ({
  status: translate({
    id: 'openapiGenerics.tryIt.departure.status',
    message: 'The status {subject} is not documented.',
  }),
  mediaType: translate({
    id: 'openapiGenerics.tryIt.departure.mediaType',
    message: 'The media type {subject} is not documented.',
  }),
  noBody: translate({
    id: 'openapiGenerics.tryIt.departure.noBody',
    message: 'A body is documented, but none came.',
  }),
  notJson: translate({
    id: 'openapiGenerics.tryIt.departure.notJson',
    message: 'The body is not valid JSON.',
  }),
  missing: translate({
    id: 'openapiGenerics.tryIt.departure.missing',
    message: '{subject} is required, but missing.',
  }),
  type: translate({
    id: 'openapiGenerics.tryIt.departure.type',
    message: '{subject} should be {expected}, but is {actual}.',
  }),
  unknown: translate({
    id: 'openapiGenerics.tryIt.departure.unknown',
    message: '{subject} is not a documented field.',
  }),
  value: translate({
    id: 'openapiGenerics.tryIt.departure.value',
    message: '{subject} is {actual}, which is not a documented value.',
  }),
});

function List({ mismatches }: { mismatches: Mismatch[] }): ReactNode {
  const whole = translate({ id: 'openapiGenerics.tryIt.departure.root', message: 'The body' });
  return (
    <ul>
      {mismatches.map(({ kind, subject, expected, actual }, index) => (
        <li key={index}>
          {interpolate(listSentences()[kind], {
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
