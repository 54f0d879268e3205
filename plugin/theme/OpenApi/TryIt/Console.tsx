import React, { useEffect, useReducer, useRef, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import { fetchJson, unpack, type Shapes, type TryItData } from '@theme/OpenApiInternals';
import Credentials from './credentials/Credentials';
import { openVault } from './credentials/vault';
import { runExchange, runNextPage, type SentRequest, type Sending } from './exchange';
import { Failure } from './failure';
import FailureNote from './FailureNote';
import { readOffers, rememberIds } from './offers/memory';
import ReplyView, { type Props as ReplyProps } from './reply/ReplyView';
import { buildRequest } from './request/build';
import CopyCurl from './request/CopyCurl';
import { writeCurl } from './request/curl';
import { checkFiles, replacePasswords, startDraft } from './request/draft';
import { useKeptDraft } from './request/kept-draft';
import { MASK } from './request/passwords';
import RequestFields from './request/RequestFields';
import ServerChoice, { useServer } from './request/ServerChoice';
import styles from './styles.module.css';
import { useTask } from './task';

interface Props extends Pick<ReplyProps, 'problems'> {
  url: string;
  isOpen: boolean;
  loading: ReactNode;
}

/** Behind a closed dialog, an ordinary reply has this long to finish. One that goes on is ended. */
const GRACE_MILLISECONDS = 500;

function Form({
  data,
  problems,
  isOpen,
}: Pick<Props, 'problems' | 'isOpen'> & { data: TryItData }): ReactNode {
  const choice = useServer(data);
  const { server } = choice;
  const [draft, setDraft] = useKeptDraft(data, server);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [resets, countReset] = useReducer((count: number) => count + 1, 0);
  const [isReading, setReading] = useState(false);
  const task = useTask<SentRequest>();
  const replyPane = useRef<HTMLElement>(null);
  const vault = server === undefined ? undefined : openVault(data.api, server);
  const credentials = data.security[vault?.choose(data.security) ?? 0] ?? [];

  const submit = (work: (sending: Sending) => Promise<SentRequest>): void => {
    if (task.running) return;
    task.run(async (signal, onProgress) => {
      if (!vault) throw new Failure('server');
      const exchange = await work({
        ...{ vault, credentials, signal, onProgress },
        onSend: (sent) => setDraft({ ...sent, page: undefined }),
        onHeaders: () => setReading(true),
      }).finally(() => setReading(false));
      rememberIds(data, exchange);
      return exchange;
    });
  };
  const shown = task.result;
  const hasNext = shown?.page.next && shown.vault.id === vault?.id && shown.draft.body === draft.body;
  const writeCommand = (): string => {
    if (!server) throw new Failure('server');
    checkFiles(data, draft);
    return writeCurl(buildRequest(data, replacePasswords(data, draft, MASK), server, []), credentials);
  };
  const reset = (): void => {
    setDraft(startDraft(data));
    countReset();
  };

  const { stop } = task;
  useEffect(() => {
    const timer = isReading && !isOpen ? setTimeout(stop, GRACE_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isReading, isOpen, stop]);

  // On a phone the reply is below the form, out of sight.
  const hasOutcome = Boolean(task.failure ?? task.result);
  useEffect(() => {
    if (hasOutcome) replyPane.current?.scrollIntoView({ block: 'start' });
  }, [hasOutcome, task.running]);

  return (
    <div className={styles.panes}>
      <div className={styles.request}>
        <ServerChoice servers={data.servers} choice={choice} />
        {vault && data.security.length > 0 && (
          <Credentials key={vault.id} data={data} vault={vault} onChange={refresh} />
        )}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            submit((sending) => runExchange(data, draft, sending));
          }}
        >
          <RequestFields
            key={resets}
            data={data}
            draft={draft}
            findOffers={readOffers(data, vault?.id)}
            onChange={setDraft}
          />
          <div className={clsx(styles.actions, styles.footer)}>
            <button
              type="submit"
              className={clsx(styles.button, styles.primary)}
              aria-disabled={task.running}
            >
              <Translate id="openapiGenerics.tryIt.send">Send</Translate>
            </button>
            {task.running && (
              <button type="button" className={styles.button} onClick={task.stop}>
                <Translate id="openapiGenerics.tryIt.stop">Stop</Translate>
              </button>
            )}
            <CopyCurl write={writeCommand} />
            {data.parameters.length + data.bodies.length > 0 && (
              <button type="button" className={clsx('clean-btn', styles.link, styles.reset)} onClick={reset}>
                <Translate id="openapiGenerics.tryIt.reset">Reset</Translate>
              </button>
            )}
          </div>
        </form>
      </div>
      <section ref={replyPane} className={styles.reply} data-reply="">
        <FailureNote failure={task.failure} />
        <ReplyView
          data={data}
          problems={problems}
          exchange={shown}
          waiting={task.running}
          failed={Boolean(task.failure)}
          onNext={hasNext ? () => submit((sending) => runNextPage(data, draft, shown, sending)) : undefined}
          onTakeToken={refresh}
        />
      </section>
    </div>
  );
}

async function fetchPacked(url: string): Promise<unknown> {
  return unpack(await fetchJson(url), 0);
}

async function fetchData(url: string): Promise<TryItData> {
  const [file = '', slug = ''] = url.split('#');
  const data = ((await fetchPacked(file)) as Record<string, TryItData>)[slug];
  if (!data) throw new Error(`${file} has no form for ${slug}. Reload the page.`);
  return { ...data, shapes: (await fetchPacked(data.shapesUrl)) as Shapes };
}

export default function Console({ url, loading, ...formProps }: Props): ReactNode {
  const [data, setData] = useState<TryItData | Error>();
  useEffect(() => void fetchData(url).then(setData, setData), [url]);
  if (data instanceof Error) throw data;
  return data ? <Form data={data} {...formProps} /> : loading;
}
