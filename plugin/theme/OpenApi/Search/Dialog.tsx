import React, {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import clsx from 'clsx';
import Translate, { translate } from '@docusaurus/Translate';
import { loadSearcher, type Searcher } from './load';
import styles from './styles.module.css';

export interface Props {
  indexUrls: string[];
  onClose: () => void;
}

type Loading = Searcher | 'loading' | 'failed';

function useSearcher(indexUrls: string[]): Loading {
  const [searcher, setSearcher] = useState<Loading>('loading');
  useEffect(() => {
    loadSearcher(indexUrls).then(setSearcher, () => setSearcher('failed'));
  }, [indexUrls]);
  return searcher;
}

function describeState(searcher: Loading, query: string, count: number): string {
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
  if (searcher === 'loading') return translate({ id: 'openapiGenerics.search.loading', message: 'Loading…' });
  return count > 0
    ? translate({ id: 'openapiGenerics.search.count', message: 'Results: {count}' }, { count })
    : translate({ id: 'openapiGenerics.search.none', message: 'Nothing matches “{query}”.' }, { query });
}

/** The box is there before the rest has loaded, so that no key typed after the shortcut is lost. */
export default function Dialog({ indexUrls, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const listId = useId();
  const searcher = useSearcher(indexUrls);
  const [query, setQuery] = useState('');
  const [selected, select] = useState(0);
  const ready = typeof searcher === 'object' ? searcher : undefined;
  const targets = useMemo(() => ready?.find(query) ?? [], [ready, query]);
  const getOption = (index: number) => document.getElementById(`${listId}-${index}`);
  const close = () => dialog.current?.close();
  useEffect(() => dialog.current?.showModal(), []);

  const moveTo = (index: number): void => {
    select(index);
    getOption(index)?.scrollIntoView({ block: 'nearest' });
  };
  const handleKey = (event: KeyboardEvent): void => {
    // An input method takes these keys to choose its characters. Safari says so only through the key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229 || targets.length === 0) return;
    if (event.key === 'ArrowDown') moveTo((selected + 1) % targets.length);
    else if (event.key === 'ArrowUp') moveTo((selected + targets.length - 1) % targets.length);
    else if (event.key === 'Enter') getOption(selected)?.click();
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
              query={query}
              selected={index === selected}
              onPoint={() => select(index)}
              onChoose={close}
            />
          ))}
      </div>
      <div className={styles.footer}>
        <span role="status">{describeState(searcher, query, targets.length)}</span>
        <span className={styles.keys} aria-hidden="true">
          <kbd>↑</kbd> <kbd>↓</kbd> <kbd>Enter</kbd> <kbd>Esc</kbd>
        </span>
      </div>
    </dialog>
  );
}
