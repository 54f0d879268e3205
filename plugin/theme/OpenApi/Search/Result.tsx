import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import Badge from '@theme/OpenApi/Badge';
import Method from '@theme/OpenApi/common/Method';
import { cutExcerpt, splitAtMatches } from './excerpt';
import type { SearchTarget } from './targets';
import styles from './styles.module.css';

export interface Props {
  id: string;
  target: SearchTarget;
  query: string;
  selected: boolean;
  onPoint: () => void;
  onChoose: () => void;
}

const KINDS: Record<Exclude<SearchTarget['kind'], 'operation'>, () => string> = {
  api: () => translate({ id: 'openapiGenerics.search.kind.api', message: 'API' }),
  type: () => translate({ id: 'openapiGenerics.search.kind.type', message: 'Type' }),
  field: () => translate({ id: 'openapiGenerics.search.kind.field', message: 'Field' }),
  problem: () => translate({ id: 'openapiGenerics.search.kind.problem', message: 'Error' }),
  guide: () => translate({ id: 'openapiGenerics.search.kind.guide', message: 'Guide' }),
};

function Marked({ text, query }: { text: string; query: string }): ReactNode {
  return splitAtMatches(text, query).map((piece, index) =>
    index % 2 ? <mark key={index}>{piece}</mark> : piece,
  );
}

/** The line under a result's name: its path, the alias that matched, or an excerpt of its text. */
function chooseDetail({ name, path, aliases = [], text }: SearchTarget, query: string): string | undefined {
  const matching = [name, ...aliases].find((own) => splitAtMatches(own, query).length > 1);
  return path ?? (matching === name ? undefined : matching) ?? (text && cutExcerpt(text, query));
}

export default function Result({ id, target, query, selected, onPoint, onChoose }: Props): ReactNode {
  const { kind, name, href, method = '', apis, page } = target;
  const detail = chooseDetail(target, query);
  return (
    <Link
      id={id}
      to={href}
      role="option"
      aria-selected={selected}
      tabIndex={-1}
      className={styles.result}
      onMouseMove={onPoint}
      onClick={onChoose}
    >
      {kind === 'operation' ? <Method method={method} /> : <Badge>{KINDS[kind]()}</Badge>}{' '}
      <span className={styles.name} data-kind={kind}>
        <Marked text={name} query={query} />
      </span>{' '}
      <span className={styles.place}>{[apis.join(', '), page].filter(Boolean).join(' › ')}</span>{' '}
      {detail && (
        <span className={styles.detail} data-kind={kind}>
          <Marked text={detail} query={query} />
        </span>
      )}
    </Link>
  );
}
