import { useEffect, type ReactNode } from 'react';
import { useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { findPosition } from '@theme/OpenApi/site/KeepPosition/entries';
import { unfold } from './unfold';

function findTarget(hash: string): HTMLElement | null {
  try {
    const id = decodeURIComponent(hash.slice(1));
    // The HTML prints a repeated body once, so without its data a page has only the response of such a field.
    return document.getElementById(id) ?? document.getElementById(/^response-[^-]+/.exec(id)?.[0] ?? '');
  } catch {
    return null;
  }
}

/** Opens the tab and the sections that hide the target of the URL's fragment, and scrolls to it. */
export default function RevealAnchor(): ReactNode {
  const location = useLocation();
  // Tabs remounts when this turns true, which would fold again whatever was opened before.
  const isBrowser = useIsBrowser();

  useEffect(() => {
    const target = isBrowser ? findTarget(location.hash) : null;
    if (!target) return undefined;
    // A reader who comes back gets what they left.
    const isNew = !findPosition();
    if (isNew) unfold(target);
    // :target follows neither the router nor a remount.
    target.toggleAttribute('data-linked', true);
    const frame = requestAnimationFrame(() => isNew && target.scrollIntoView());
    return () => {
      cancelAnimationFrame(frame);
      target.removeAttribute('data-linked');
    };
  }, [location, isBrowser]);

  return null;
}
