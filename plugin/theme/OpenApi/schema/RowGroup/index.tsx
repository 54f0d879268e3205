import React, {
  createContext,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { useLocation } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import type { Row } from '@theme/OpenApiInternals';
import type { Value } from 'docusaurus-plugin-openapi-generics/page-data';
import LinkedMatches, { describeMatches, useLinkedMatches } from './Matches';
import { countRows, filterRows, type RowVisibility } from './rows';
import styles from './styles.module.css';

export interface Props {
  rows: Row[];
  /** The section or type that has the rows. */
  owner?: Value;
  /** Some of the rows are themselves folded. */
  folded?: boolean;
  /** The rows, rendered. */
  children: ReactNode;
}

const MOST_ROWS_WITHOUT_TOOLS = 19;

const IsInGroup = createContext(false);

/** Rows are found by their ids, so that a swizzled row is filtered too. Returns a function that undoes the filter. */
function applyFilter(group: HTMLElement, outcomes: Map<string, RowVisibility>): () => void {
  const rows = Array.from(group.querySelectorAll<HTMLElement>('[id]')).filter(({ id }) => outcomes.has(id));
  const opened: HTMLDetailsElement[] = [];
  for (const row of rows) {
    row.hidden = outcomes.get(row.id) === 'hidden';
    const owner = row.parentElement?.closest('[id]');
    const isTop = !owner || !outcomes.has(owner.id);
    if (row.hidden || !(isTop || outcomes.get(owner.id) === 'opened')) continue;
    for (
      let fold = row.parentElement?.closest('details');
      fold && group.contains(fold);
      fold = fold.parentElement?.closest('details')
    ) {
      if (!fold.open) opened.push(fold);
      fold.open = true;
    }
  }
  return () => {
    for (const row of rows) row.hidden = false;
    for (const fold of opened) fold.open = false;
  };
}

function Tools({ rows, owner, folded, children }: Props): ReactNode {
  const group = useRef<HTMLDivElement>(null);
  const { hash } = useLocation();
  const [filter, setFilter] = useState({ query: '', hash });
  // Following a link to a row ends the filter, which might hide that row.
  const query = filter.hash === hash ? filter.query : '';
  const result = useMemo(
    () => (query.trim() ? filterRows(rows, query, owner) : undefined),
    [rows, query, owner],
  );
  const linked = useLinkedMatches(result);
  useEffect(() => result && applyFilter(group.current!, result.outcomes), [result]);

  function setAllOpen(open: boolean): void {
    group.current!.querySelectorAll('details').forEach((fold) => (fold.open = open));
  }

  const label = translate({ id: 'openapiGenerics.rows.filter', message: 'Filter fields' });
  return (
    <div ref={group} className={styles.group}>
      <div className={styles.tools}>
        <input
          type="search"
          data-kept=""
          aria-label={label}
          placeholder={label}
          value={query}
          onChange={(event) => setFilter({ query: event.target.value, hash })}
        />
        {(folded || rows.some((row) => row.fields ?? row.variants)) && (
          <>
            <button type="button" onClick={() => setAllOpen(true)}>
              <Translate id="openapiGenerics.rows.expand">Expand all</Translate>
            </button>{' '}
            <button type="button" onClick={() => setAllOpen(false)}>
              <Translate id="openapiGenerics.rows.collapse">Collapse all</Translate>
            </button>{' '}
          </>
        )}
        <span role="status">{result && describeMatches(result, linked)}</span>
      </div>
      {children}
      {linked && linked.length > 0 && <LinkedMatches matches={linked} />}
    </div>
  );
}

/** The outermost rows of a body, a type or a list of parameters. Many rows get a filter, and "Expand all". */
export default function RowGroup(props: Props): ReactNode {
  const { rows, children } = props;
  if (useContext(IsInGroup)) return children;
  return (
    <IsInGroup.Provider value>
      {countRows(rows) > MOST_ROWS_WITHOUT_TOOLS ? <Tools {...props} /> : children}
    </IsInGroup.Provider>
  );
}
