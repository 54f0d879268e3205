import React, { useEffect, useState, type ReactNode } from 'react';
import clsx from 'clsx';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Code from '@theme/OpenApi/common/Code';
import Download from '@theme/OpenApi/common/Download';
import Fold from '@theme/OpenApi/common/Fold';
import SectionSummary from '@theme/OpenApi/schema/SectionSummary';
import type { Response } from 'docusaurus-plugin-openapi-generics/page-data';
import { formatJson, GUESS_HINT, parseJsonAsWritten } from '@theme/OpenApiInternals';
import common from '../styles.module.css';
import type { Interpretation, ReplySection } from './interpret';
import type { Reply } from './read';
import type { StreamItem } from './stream';
import styles from './styles.module.css';

/** Highlighting more than this would freeze the tab. */
const MAX_SHOWN_CHARACTERS = 60_000;

function FileLink({ name, data }: { name: string; data: Blob | string }): ReactNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = URL.createObjectURL(new Blob([data], { type: 'application/octet-stream' }));
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [data]);
  return (
    url && (
      <Download file={{ name, url }}>
        <Translate id="openapiGenerics.tryIt.reply.download" values={{ name }}>
          {'Download {name}'}
        </Translate>
      </Download>
    )
  );
}

function CodeListing({ syntax, text }: { syntax: 'json' | 'xml' | 'txt'; text: string }): ReactNode {
  return (
    <div className={styles.listing}>
      <Code syntax={syntax} code={text.slice(0, MAX_SHOWN_CHARACTERS)} />
      {text.length > MAX_SHOWN_CHARACTERS && (
        <p>
          <Translate id="openapiGenerics.tryIt.reply.shortened">Only the start is shown.</Translate>{' '}
          <FileLink name={`reply.${syntax}`} data={text} />
        </p>
      )}
    </div>
  );
}

function SectionFold({
  section: { role, type, path, value },
  open,
}: {
  section: ReplySection;
  open: boolean;
}): ReactNode {
  const summary = (
    <SectionSummary role={role} path={path}>
      <span className={styles.type}>{type}</span>{' '}
    </SectionSummary>
  );
  return (
    <Fold summary={summary} open={open} boxed>
      <CodeListing syntax="json" text={formatJson(value, '  ')} />
    </Fold>
  );
}

function StreamItems({
  items,
  count,
  itemType,
}: {
  items: StreamItem[];
  count: number;
  itemType?: string;
}): ReactNode {
  const summary = (
    <>
      <b>{translate({ id: 'openapiGenerics.tryIt.reply.items', message: 'Items ({count})' }, { count })}</b>{' '}
      <span className={styles.type}>{itemType}</span>
    </>
  );
  return (
    <Fold summary={summary} open boxed>
      <ol className={styles.items} start={count - items.length + 1}>
        {items.map(({ event, data }, index) => {
          const value = parseJsonAsWritten(data);
          return (
            <li key={count - items.length + index}>
              {event && <b>{event} </b>}
              {value === undefined ? data : formatJson(value, '  ')}
            </li>
          );
        })}
      </ol>
    </Fold>
  );
}

function ProblemNote({
  problem,
  known,
}: {
  problem: NonNullable<Interpretation['problem']>;
  known: Response['problems'];
}): ReactNode {
  const { title, detail, code: name, items, guessed } = problem;
  const href = known.find((it) => it.name === name)?.href;
  return (
    <div className={clsx(common.note, common.danger)}>
      <p className={styles.problem}>
        <b>{title}</b> {name && <code>{href ? <Link to={href}>{name}</Link> : name}</code>}
      </p>
      {detail && <p>{detail}</p>}
      {guessed && (
        <p>
          <Translate id="openapiGenerics.tryIt.reply.guessed">
            The API does not say which codes mean success, so this is a guess from the code and the message.
          </Translate>
          {process.env.NODE_ENV === 'development' && ` ${GUESS_HINT}`}
        </p>
      )}
      {items.length > 0 && (
        <ul>
          {items.map(({ field, code, message }, index) => (
            <li key={index}>
              {field && <code>{field}</code>} {message} {code && <small>({code})</small>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface Props extends Omit<Interpretation, 'mismatches'> {
  reply: Reply;
  /** The operation's documented problems, which link to the catalogue. */
  problems: Response['problems'];
  itemType?: string;
}

export default function ReplyBody({
  reply: { content, mediaType },
  problem,
  sections,
  problems,
  itemType,
}: Props): ReactNode {
  if (content.kind === 'empty') {
    return (
      <p className={common.hint}>
        <Translate id="openapiGenerics.response.noBody">No body.</Translate>
      </p>
    );
  }
  if (content.kind === 'stream') return <StreamItems {...content} itemType={itemType} />;
  if (content.kind === 'file') {
    return (
      <p className={common.note}>
        <FileLink name={content.name} data={content.blob} />
      </p>
    );
  }
  return (
    <div>
      {problem && <ProblemNote problem={problem} known={problems} />}
      {sections.map((section, index) => (
        <SectionFold key={section.path} section={section} open={index === 0} />
      ))}
      <Fold
        key={content.kind}
        summary={<b>{translate({ id: 'openapiGenerics.tryIt.reply.raw', message: 'Body as received' })}</b>}
        open={content.kind === 'text'}
        boxed
      >
        <CodeListing
          syntax={content.kind === 'json' ? 'json' : /xml|html/.test(mediaType) ? 'xml' : 'txt'}
          text={content.text}
        />
      </Fold>
    </div>
  );
}
