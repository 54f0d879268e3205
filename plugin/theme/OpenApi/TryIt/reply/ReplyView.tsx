import React, { memo, useMemo, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import Status from '@theme/OpenApi/common/Status';
import type { Response } from 'docusaurus-plugin-openapi-generics/page-data';
import { getReason, type TryItData } from '@theme/OpenApiInternals';
import type { RequestDraft } from '../request/draft';
import common from '../styles.module.css';
import MismatchNote from './MismatchNote';
import { interpretReply } from './interpret';
import { findNextPage } from './paging';
import type { Reply } from './read';
import ReplyBody from './ReplyBody';
import styles from './styles.module.css';

export interface CompletedRequest {
  draft: RequestDraft;
  /** Without credentials. */
  url: string;
  reply: Reply;
  milliseconds: number;
}

export interface Props {
  data: TryItData;
  problems: Response['problems'];
  exchange: CompletedRequest | undefined;
  waiting: boolean;
  failed: boolean;
  onSend: (draft: RequestDraft) => void;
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
}: Pick<Props, 'data' | 'problems'> & { reply: Reply }) {
  const { mismatches, problem, sections } = interpretReply(data, reply);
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

export default function ReplyView({ data, problems, exchange, waiting, failed, onSend }: Props): ReactNode {
  const { next, fault } = useMemo(
    () => (exchange ? findNextPage(data, exchange.draft, exchange.url, exchange.reply) : {}),
    [data, exchange],
  );
  return (
    <>
      <div className={styles.outcome}>
        <div role="status">
          {waiting && <Translate id="openapiGenerics.tryIt.reply.waiting">Waiting for the reply…</Translate>}
          {!waiting && exchange && (
            <>
              <Status status={String(exchange.reply.status)} reason={getReason(exchange.reply.status)} />{' '}
              {exchange.milliseconds} ms · {formatSize(exchange.reply.size)}
            </>
          )}
        </div>
        {next && (
          <button
            type="button"
            className={common.button}
            aria-disabled={waiting}
            onClick={() => onSend(next)}
          >
            <Translate id="openapiGenerics.tryIt.reply.next">Next page</Translate>
          </button>
        )}
      </div>
      {exchange && (
        <>
          <p className={styles.url} translate="no">
            {data.method} {exchange.url}
          </p>
          {fault && (
            <p className={clsx(common.note, common.warning)}>
              {fault === 'stuck' ? (
                <Translate id="openapiGenerics.tryIt.reply.stuck">
                  The reply says that more pages follow, but not how to get them.
                </Translate>
              ) : (
                <Translate id="openapiGenerics.tryIt.reply.noPage">
                  The reply holds no page, so the list may not end here.
                </Translate>
              )}
            </p>
          )}
          <Details data={data} problems={problems} reply={exchange.reply} />
        </>
      )}
      {!exchange && !waiting && !failed && (
        <p className={common.placeholder}>
          <Translate id="openapiGenerics.tryIt.reply.none">Send the request to see the reply here.</Translate>
        </p>
      )}
    </>
  );
}
