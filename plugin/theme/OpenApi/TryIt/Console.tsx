import React, { useEffect, useReducer, useRef, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import type { TryItData } from '@theme/OpenApiInternals';
import Credentials from './credentials/Credentials';
import { writeProof } from './credentials/proofs';
import { openVault } from './credentials/vault';
import { Failure } from './failure';
import FailureNote from './FailureNote';
import { readReply } from './reply/read';
import ReplyView, { type Exchange, type Props as ReplyProps } from './reply/ReplyView';
import { buildRequest } from './request/build';
import { startDraft, type Draft } from './request/draft';
import RequestFields from './request/RequestFields';
import { send } from './request/send';
import ServerChoice, { useServer } from './request/ServerChoice';
import styles from './styles.module.css';
import { useTask } from './task';

interface Props extends Pick<ReplyProps, 'problems'> {
  url: string;
  loading: ReactNode;
}

function Form({ data, problems }: Pick<ReplyProps, 'data' | 'problems'>): ReactNode {
  const choice = useServer(data);
  const [draft, setDraft] = useState(() => startDraft(data));
  const [alternative, setAlternative] = useState(0);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const task = useTask<Exchange>();
  const replyPane = useRef<HTMLElement>(null);
  const { server } = choice;
  const vault = server === undefined ? undefined : openVault(data.api, server);

  const submit = (sent: Draft): void => {
    if (task.running) return;
    setDraft(sent);
    task.run(async (signal) => {
      if (!server || !vault) throw new Failure('server');
      const proofs = (data.security[alternative] ?? []).flatMap((it) => writeProof(it, vault.read(it.name)));
      const { url, shownUrl, init } = buildRequest(data, sent, server, proofs);
      const start = performance.now();
      const reply = await readReply(await send(url, init, signal));
      return { draft: sent, url: shownUrl, reply, milliseconds: Math.round(performance.now() - start) };
    });
  };

  // On a phone the reply is below the form, out of sight.
  useEffect(() => {
    if (task.result || task.failure) replyPane.current?.scrollIntoView({ block: 'start' });
  }, [task.result, task.failure]);

  return (
    <div className={styles.panes}>
      <div className={styles.request}>
        <ServerChoice servers={data.servers} choice={choice} />
        {server && vault && data.security.length > 0 && (
          <Credentials
            key={vault.id}
            {...{ data, server, vault, alternative }}
            onChoose={setAlternative}
            onChange={refresh}
          />
        )}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            submit(draft);
          }}
        >
          <RequestFields data={data} draft={draft} onChange={setDraft} />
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
          </div>
        </form>
      </div>
      <section ref={replyPane} className={styles.reply} data-reply="">
        <FailureNote failure={task.failure} />
        <ReplyView
          data={data}
          problems={problems}
          exchange={task.result}
          waiting={task.running}
          failed={Boolean(task.failure)}
          onSend={submit}
        />
      </section>
    </div>
  );
}

async function fetchData(url: string): Promise<TryItData> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

export default function Console({ url, problems, loading }: Props): ReactNode {
  const [data, setData] = useState<TryItData | Error>();
  useEffect(() => void fetchData(url).then(setData, setData), [url]);
  if (data instanceof Error) throw data;
  return data ? <Form data={data} problems={problems} /> : loading;
}
