import React, { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import { getSearcher, loadSearcher, type Searcher } from './load';
import type { SearchTarget } from './targets';
import styles from './styles.module.css';

export interface Props {
  indexUrls: string[];
  onClose: () => void;
}

type SearcherState = Searcher | 'loading' | 'failed';

function useSearcher(indexUrls: string[]): SearcherState {
  const [searcher, setSearcher] = useState<SearcherState>(getSearcher() ?? 'loading');
  useEffect(() => {
    loadSearcher(indexUrls).then(setSearcher, () => setSearcher(getSearcher() ?? 'failed'));
  }, [indexUrls]);
  return searcher;
}

interface Results {
  /** The query that they answer. It lags behind the box while a search runs. */
  query: string;
  targets: SearchTarget[];
}

function useResults(searcher: Searcher | undefined, query: string): Results {
  const [results, setResults] = useState<Results>({ query: '', targets: [] });
  useEffect(() => {
    const search = new AbortController();
    void searcher?.find(query, search.signal).then((targets) => {
      if (!search.signal.aborted) setResults({ query, targets });
    });
    return () => search.abort();
  }, [searcher, query]);
  return results;
}

function describeState(searcher: SearcherState, query: string, results: Results): string {
  if (searcher === 'failed') {
    return translate({
      id: 'openapiGenerics.search.failed',
      message: 'Search could not load. Reload the page.',
    });
  }
  if (!query.trim()) {
    return translate({
      id: 'openapiGenerics.search.hint',
      message: 'Find an operation, a path, a type, a field, an error code or a guide.',
    });
  }
  const count = results.targets.length;
  if (results.query !== query && count === 0)
    return translate({ id: 'openapiGenerics.search.loading', message: 'Loading…' });
  return count > 0
    ? translate({ id: 'openapiGenerics.search.count', message: 'Results: {count}' }, { count })
    : translate({ id: 'openapiGenerics.search.none', message: 'Nothing matches “{query}”.' }, { query });
}

/** The input renders before the index has loaded, so that no key typed after the shortcut is lost. */
export default function Dialog({ indexUrls, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const listId = useId();
  const searcher = useSearcher(indexUrls);
  const [query, setQuery] = useState('');
  const [selected, select] = useState(0);
  const ready = typeof searcher === 'object' ? searcher : undefined;
  const results = useResults(ready, query);
  const { targets } = results;
  const [isChosen, setChosen] = useState(false);
  const getOption = (index: number) => document.getElementById(`${listId}-${index}`);
  const close = () => dialog.current?.close();
  useEffect(() => dialog.current?.showModal(), []);

  // Enter may come before the results of the last key, and must not open a result of an earlier query.
  useEffect(() => {
    if (!isChosen || results.query !== query) return;
    setChosen(false);
    document.getElementById(`${listId}-${selected}`)?.click();
  }, [isChosen, results, query, listId, selected]);

  const moveTo = (index: number): void => {
    select(index);
    getOption(index)?.scrollIntoView({ block: 'nearest' });
  };
  const handleKey = (event: KeyboardEvent): void => {
    // An input method takes these keys to choose its characters. Safari says so only through the key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key === 'Enter') setChosen(true);
    else if (targets.length === 0) return;
    else if (event.key === 'ArrowDown') moveTo((selected + 1) % targets.length);
    else if (event.key === 'ArrowUp') moveTo((selected + targets.length - 1) % targets.length);
    else return;
    event.preventDefault();
  };

  const label = translate({ id: 'openapiGenerics.search.label', message: 'Search the APIs' });
  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={label}
      onClose={onClose}
      onMouseDown={({ target }) => target === dialog.current && close()}
    >
      <div className={styles.box}>
        <span className={styles.icon} />
        <input
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-controls={listId}
          aria-expanded={targets.length > 0}
          aria-activedescendant={targets.length > 0 ? `${listId}-${selected}` : undefined}
          placeholder={label}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="go"
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setChosen(false);
            moveTo(0);
          }}
          onKeyDown={handleKey}
        />
        <button type="button" className={clsx('clean-btn', styles.close)} onClick={close}>
          <Translate id="openapiGenerics.search.close">Close</Translate>
        </button>
      </div>
      <div
        id={listId}
        role="listbox"
        aria-label={label}
        className={styles.results}
        hidden={targets.length === 0}
      >
        {ready &&
          targets.map((target, index) => (
            <ready.Result
              key={target.href}
              id={`${listId}-${index}`}
              target={target}
              query={results.query}
              selected={index === selected}
              onPoint={() => select(index)}
              onChoose={close}
            />
          ))}
      </div>
      <div className={styles.footer}>
        <span role="status">{describeState(searcher, query, results)}</span>
        <span className={styles.keys} aria-hidden="true">
          <kbd>↑</kbd> <kbd>↓</kbd> <kbd>Enter</kbd> <kbd>Esc</kbd>
        </span>
      </div>
    </dialog>
  );
}
