import { useEffect, type ReactNode } from 'react';
import { useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';

function findTarget(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

// The site's Tabs has no controlled mode, so its tab is clicked as a reader would click it.
function selectTab(panel: Element): void {
  const index = Array.from(panel.parentElement?.children ?? []).indexOf(panel);
  const tabs = panel.closest('.tabs-container')?.querySelector('[role="tablist"]');
  tabs?.querySelectorAll<HTMLElement>('[role="tab"]')[index]?.click();
}

function unfold(target: HTMLElement): void {
  for (let element: HTMLElement | null = target; element; element = element.parentElement) {
    if (element instanceof HTMLDetailsElement) element.open = true;
    if (element.matches('[role="tabpanel"][hidden]')) selectTab(element);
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
    unfold(target);
    // :target follows neither the router nor a remount.
    target.toggleAttribute('data-linked', true);
    const frame = requestAnimationFrame(() => target.scrollIntoView());
    return () => {
      cancelAnimationFrame(frame);
      target.removeAttribute('data-linked');
    };
  }, [location, isBrowser]);

  return null;
}
