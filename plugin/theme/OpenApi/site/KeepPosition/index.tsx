import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { useHistory, useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { findPosition, getEntry, markEntry, storePosition } from './entries';
import { readFlipped, readPosition, restoreChoices, restoreFolds } from './position';

/** `Tabs` remounts after hydration, which would shut the folds that the reader opened while the page loaded. */
function useEarlyFolds(isBrowser: boolean): void {
  const [isHydrating] = useState(!isBrowser);
  // Only a render comes before the remount.
  const early = useMemo(
    () => (isBrowser && isHydrating ? { flipped: readFlipped(), top: window.scrollY } : undefined),
    [isBrowser, isHydrating],
  );
  useLayoutEffect(() => {
    if (!early?.flipped.length) return;
    const left = findPosition();
    const flipped = [...early.flipped, ...(left?.flipped ?? [])];
    restoreFolds(flipped);
    if (left) storePosition(markEntry(), { ...left, flipped });
    else window.scrollTo({ top: early.top, behavior: 'instant' });
  }, [early]);
}

/** Brings back the tabs, folds, filters and scroll position that the reader left at this entry of the history. */
export default function KeepPosition(): ReactNode {
  const history = useHistory();
  const location = useLocation();
  const isBrowser = useIsBrowser();
  useEarlyFolds(isBrowser);

  useLayoutEffect(() => {
    if (!isBrowser) return undefined;
    const left = findPosition();
    const entry = markEntry();
    const visited = history.location;
    /** Unset while the page is not this entry's: before it is restored, and after the reader has left. */
    let top: number | undefined;

    const scroll = (): void => {
      if (left) window.scrollTo({ top: left.top, behavior: 'instant' });
      top = window.scrollY;
    };
    // After this commit the tabs take clicks, and Docusaurus has scrolled to the top or to the fragment.
    queueMicrotask(() => {
      if (!left) return;
      restoreChoices(left);
      queueMicrotask(() => {
        restoreFolds(left.flipped);
        scroll();
      });
    });
    // The browser has its own idea of where the page was.
    const frame = requestAnimationFrame(scroll);

    // On Back the browser scrolls before it says so, but it reports the scrolling only afterwards.
    const track = (): void => {
      if (top !== undefined && getEntry() === entry) top = window.scrollY;
    };
    const store = (): void => {
      if (top !== undefined) storePosition(entry, readPosition(top));
    };
    const leave = (): void => {
      cancelAnimationFrame(frame);
      // A second click on a link to a fragment may keep the entry, and must lead to the fragment again.
      if (history.location !== visited && getEntry() === entry) storePosition(entry, undefined);
      else store();
      top = undefined;
    };
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('scroll', track, { signal });
    window.addEventListener('click', track, { signal, capture: true });
    window.addEventListener('pagehide', store, { signal });
    const stopListening = history.listen(leave);
    return () => {
      // The page may also be replaced where it stands: by its data's arrival, or by an edit under `npm start`.
      store();
      cancelAnimationFrame(frame);
      listening.abort();
      stopListening();
    };
  }, [history, location, isBrowser]);

  return null;
}
