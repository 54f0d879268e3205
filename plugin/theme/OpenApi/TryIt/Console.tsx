import React, { useEffect, useReducer, useRef, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import { fetchJson, unpack, type Shapes, type TryItData } from '@theme/OpenApiInternals';
import Credentials from './credentials/Credentials';
import { openVault, resolveCredentials } from './credentials/vault';
import { Failure, toFailure } from './failure';
import FailureNote from './FailureNote';
import { readReply, type Reply } from './reply/read';
import ReplyView, { type CompletedRequest, type Props as ReplyProps } from './reply/ReplyView';
import { buildRequest } from './request/build';
import CopyCurl from './request/CopyCurl';
import { writeCurl } from './request/curl';
import { startDraft, type RequestDraft } from './request/draft';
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
  const task = useTask<CompletedRequest>();
  const replyPane = useRef<HTMLElement>(null);
  const { server } = choice;
  const vault = server === undefined ? undefined : openVault(data.api, server);

  const credentials = data.security[alternative] ?? [];

  const submit = (sent: RequestDraft): void => {
    if (task.running) return;
    setDraft({ ...sent, page: undefined });
    task.run(async (signal, show) => {
      if (!server || !vault) throw new Failure('server');
      const { url, shownUrl, init } = buildRequest(
        data,
        sent,
        server,
        await resolveCredentials(vault, credentials, signal),
      );
      const start = performance.now();
      const describe = (reply: Reply): CompletedRequest => ({
        draft: sent,
        url: shownUrl,
        reply,
        milliseconds: Math.round(performance.now() - start),
      });
      const response = await send(url, init, signal).catch((error: unknown) => {
        const isDocumented = toFailure(error).reason === 'redirect' && data.successRedirects.length > 0;
        throw isDocumented ? new Failure('documentedRedirect', data.successRedirects.join(', ')) : error;
      });
      return describe(await readReply(response, (reply) => show(describe(reply))));
    });
  };
  const writeCommand = (): string => {
    if (!server) throw new Failure('server');
    return writeCurl(buildRequest(data, draft, server, []), credentials);
  };

  // On a phone the reply is below the form, out of sight.
  const hasOutcome = Boolean(task.failure ?? task.result);
  useEffect(() => {
    if (hasOutcome) replyPane.current?.scrollIntoView({ block: 'start' });
  }, [hasOutcome, task.running]);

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
            <CopyCurl write={writeCommand} />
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

async function fetchPacked(url: string): Promise<unknown> {
  return unpack(await fetchJson(url), 0);
}

async function fetchData(url: string): Promise<TryItData> {
  const [file = '', slug = ''] = url.split('#');
  const data = ((await fetchPacked(file)) as Record<string, TryItData>)[slug];
  if (!data) throw new Error(`${file} has no form for ${slug}. Reload the page.`);
  return { ...data, shapes: (await fetchPacked(data.shapesUrl)) as Shapes };
}

export default function Console({ url, problems, loading }: Props): ReactNode {
  const [data, setData] = useState<TryItData | Error>();
  useEffect(() => void fetchData(url).then(setData, setData), [url]);
  if (data instanceof Error) throw data;
  return data ? <Form data={data} problems={problems} /> : loading;
}
