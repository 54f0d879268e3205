import { useEffect } from 'react';
import { ThemeClassNames, useWindowSize } from '@docusaurus/theme-common';

/** About a second. A category renders its items late and then slides open, and so does a phone's menu. */
const FRAMES_TO_SETTLE = 60;
const READER_EVENTS = ['pointerdown', 'wheel', 'keydown'];
const MENU = `.${ThemeClassNames.docs.docSidebarMenu}`;

// scrollIntoView would move the page and the keyboard's starting point as well.
function scrollToCurrentItem(): void {
  const menu = document.querySelector(MENU)?.closest('.menu');
  if (!menu) return;
  const view = menu.getBoundingClientRect();
  // An operation with two tags is listed twice, perhaps in a folded category.
  const links = Array.from(menu.querySelectorAll('[aria-current="page"]'), (link) =>
    link.getBoundingClientRect(),
  );
  const shown = links.filter(({ height }) => height > 0);
  if (!shown[0] || shown.some(({ top, bottom }) => top >= view.top - 1 && bottom <= view.bottom + 1)) return;
  menu.scrollTop += shown[0].top - view.top - view.height / 2;
}

/** Scrolls the sidebar to the current page when the page or the items change, unless the reader takes it over. */
export function useCurrentItemInView(pathname: string, items: unknown): void {
  const windowSize = useWindowSize();
  useEffect(() => {
    let frame = 0;
    const follow = (framesLeft: number): void => {
      scrollToCurrentItem();
      if (framesLeft > 0) frame = requestAnimationFrame(() => follow(framesLeft - 1));
    };
    const giveWay = ({ target }: Event): void => {
      if (target instanceof Element && target.closest('.menu')) cancelAnimationFrame(frame);
    };
    follow(FRAMES_TO_SETTLE);
    for (const name of READER_EVENTS) window.addEventListener(name, giveWay, { passive: true });
    return () => {
      cancelAnimationFrame(frame);
      for (const name of READER_EVENTS) window.removeEventListener(name, giveWay);
    };
  }, [pathname, items, windowSize]);
}
