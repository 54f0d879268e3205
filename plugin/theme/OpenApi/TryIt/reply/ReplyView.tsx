import React, { memo, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import Badge from '@theme/OpenApi/Badge';
import Fold from '@theme/OpenApi/common/Fold';
import Status from '@theme/OpenApi/common/Status';
import type { Response } from 'docusaurus-plugin-openapi-generics/page-data';
import { getReason, type TryItData } from '@theme/OpenApiInternals';
import { findReplyToken } from '../credentials/reply-token';
import TakeToken from '../credentials/TakeToken';
import type { SentRequest } from '../exchange';
import { isUnderServer } from '../request/server';
import common from '../styles.module.css';
import MismatchNote from './MismatchNote';
import type { Interpretation } from './interpret';
import PageEnd from './PageEnd';
import type { Reply } from './read';
import ReplyBody from './ReplyBody';
import styles from './styles.module.css';

export interface Props {
  data: TryItData;
  problems: Response['problems'];
  exchange: SentRequest | undefined;
  waiting: boolean;
  failed: boolean;
  /** Absent where there is no next page. */
  onNext?: () => void;
  onTakeToken: () => void;
}

function formatSize(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

// Memoized, since the form above it renders at each keystroke.
const Details = memo(function Details({
  data,
  problems,
  reply,
  mismatches,
  problem,
  sections,
}: Pick<Props, 'data' | 'problems'> & Interpretation & { reply: Reply }) {
  return (
    <>
      {reply.partial && (
        <p className={clsx(common.note, common.warning)}>
          <Translate id="openapiGenerics.tryIt.reply.partial">
            The reply did not finish. This is what had arrived.
          </Translate>
        </p>
      )}
      <ReplyBody
        reply={reply}
        problem={problem}
        sections={sections}
        problems={problems}
        itemType={data.itemType}
      />
      <MismatchNote mismatches={mismatches} />
      <Fold summary={translate({ id: 'openapiGenerics.response.headers', message: 'Response headers' })}>
        <ul className={styles.headers}>
          {reply.headers.map(([name, value]) => (
            <li key={name}>
              <b>{name}:</b> {value}
            </li>
          ))}
        </ul>
        <div className={common.hint}>
          <Translate id="openapiGenerics.tryIt.reply.hiddenHeaders">
            From another origin, a browser shows only a few basic headers and those in
            Access-Control-Expose-Headers.
          </Translate>
        </div>
      </Fold>
    </>
  );
});

function ReplyStatus({ exchange: { reply, interpretation } }: { exchange: SentRequest }): ReactNode {
  const { status } = reply;
  if (status >= 300 || !interpretation.problem)
    return <Status status={String(status)} reason={getReason(status)} />;
  return (
    <Badge tone="danger">
      {translate(
        { id: 'openapiGenerics.tryIt.reply.failedInside', message: '{status}, but failed' },
        { status },
      )}
    </Badge>
  );
}

function Outcome({
  data,
  problems,
  exchange,
  onTakeToken,
}: Pick<Props, 'data' | 'problems' | 'onTakeToken'> & { exchange: SentRequest }): ReactNode {
  const { reply, vault, page, interpretation } = exchange;
  const { problem, sections } = interpretation;
  const isOwnSuccess = reply.status < 300 && !problem && isUnderServer(reply.url, vault.server);
  const token = isOwnSuccess && data.tokenTargets.length > 0 && findReplyToken(data, reply, sections[0]);
  return (
    <>
      <p className={styles.url} translate="no">
        {exchange.method} {exchange.url}
      </p>
      <PageEnd end={page.end} />
      {token && <TakeToken token={token} targets={data.tokenTargets} vault={vault} onChange={onTakeToken} />}
      <Details data={data} problems={problems} reply={reply} {...interpretation} />
    </>
  );
}

export default function ReplyView({ exchange, waiting, failed, onNext, ...outcomeProps }: Props): ReactNode {
  return (
    <>
      <div className={styles.outcome}>
        <div role="status">
          {waiting && <Translate id="openapiGenerics.tryIt.reply.waiting">Waiting for the reply…</Translate>}
          {!waiting && exchange && (
            <>
              <ReplyStatus exchange={exchange} /> {exchange.milliseconds} ms ·{' '}
              {formatSize(exchange.reply.size)}
            </>
          )}
        </div>
        {onNext && (
          <button type="button" className={common.button} aria-disabled={waiting} onClick={onNext}>
            <Translate id="openapiGenerics.tryIt.reply.next">Next page</Translate>
          </button>
        )}
      </div>
      {exchange && <Outcome {...outcomeProps} exchange={exchange} />}
      {!exchange && !waiting && !failed && (
        <p className={common.placeholder}>
          <Translate id="openapiGenerics.tryIt.reply.none">Send the request to see the reply here.</Translate>
        </p>
      )}
    </>
  );
}
