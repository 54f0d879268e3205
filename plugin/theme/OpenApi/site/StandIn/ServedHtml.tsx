import React, { useEffect, useRef, type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import RevealAnchor from '@theme/OpenApi/common/RevealAnchor';
import KeepPosition from '@theme/OpenApi/site/KeepPosition';
import { FRAME_ID, type ServedPage } from '@theme/OpenApiPageLoader';

/** Does to the HTML of the site's `Tabs` what their own code would. */
function switchTab(target: EventTarget): void {
  const tab = (target as Element).closest('[role="tab"]');
  if (!tab) return;
  const panels = tab.closest('.tabs-container')?.querySelector('[role="tabpanel"]')?.parentElement?.children;
  Array.from(tab.parentElement!.children).forEach((other, index) => {
    other.setAttribute('aria-selected', String(other === tab));
    other.classList.toggle('tabs__item--active', other === tab);
    panels?.[index]?.toggleAttribute('hidden', other !== tab);
  });
}

/** Hydrates `Root`'s frame without looking inside it. Links and folds work by themselves. */
export default function ServedHtml({ page }: { page: ServedPage }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = (selector: string) => frame.current!.querySelectorAll<HTMLElement>(selector);
    list('button, input, select').forEach((control) => {
      control.toggleAttribute('disabled', true);
      control.style.opacity = '0.5';
    });
    list('[role="tab"]').forEach((tab) => (tab.tabIndex = 0));
    // Nothing chooses among the examples, so all are shown.
    list('[data-panels] > [hidden]').forEach((example) => (example.hidden = false));
    // A very long page's HTML is an excerpt, which it says to readers without scripts.
    for (const note of Array.from(list('noscript')))
      if (note.textContent.startsWith('<p')) note.outerHTML = note.textContent;
  }, []);
  return (
    <>
      <Head>
        <title>{page.title}</title>
      </Head>
      <KeepPosition />
      <div
        ref={frame}
        id={FRAME_ID}
        style={{ display: 'contents' }}
        dangerouslySetInnerHTML={page.content}
        suppressHydrationWarning
        onClick={({ target }) => switchTab(target)}
        onKeyDown={({ key, target }) => key === 'Enter' && switchTab(target)}
      />
      <RevealAnchor />
    </>
  );
}
