/** The page that came as HTML. It stands in for the rendered one while its data is late or fails. */
import { toRouteKey } from '../../publish/sidebar-window';

/** The element round the sidebar and the page. Its `data-path` and `data-bundle` say which page it holds. */
export const FRAME_ID = 'openapi-generics-frame';

export interface ServedPage {
  title: string;
  bundleUrl?: string;
  /** One object for all renders, since React writes the HTML again when it gets another. */
  content: { __html: string };
}

const served = new Map<string, ServedPage>();

/** A host may answer an unknown path with another page's HTML, and the development server sends none. */
export function findFrame(path: string): HTMLElement | undefined {
  const frame = process.env.NODE_ENV === 'production' ? document.getElementById(FRAME_ID) : null;
  return frame?.dataset.path === toRouteKey(path) ? frame : undefined;
}

export function keepServedPage(path: string, { innerHTML, dataset }: HTMLElement): void {
  const content = { __html: innerHTML };
  served.set(toRouteKey(path), { title: document.title, bundleUrl: dataset.bundle, content });
}

export function getServedPage(path: string): ServedPage | undefined {
  return served.get(toRouteKey(path));
}
