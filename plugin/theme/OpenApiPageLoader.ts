// How components get a page's data. They import it from here, so that they still build once ejected.
export { DocsPlaceContext, useDocContext, useDocsLocation } from '../docusaurus/client/docs-place';
export { loadApiPages, loadTypeOutlines } from '../docusaurus/client/embeds';
export { getNote, loadNote } from '../docusaurus/client/notes';
export { expirePages, getListing, getPage, loadListing, loadPage } from '../docusaurus/client/pages';
export { preloadPage } from '../docusaurus/client/preload';
export { FRAME_ID, getServedPage, type ServedPage } from '../docusaurus/client/served-page';
export type { BundledPage, PageSource } from '../publish/bundles/data';
export type { PageComponent } from '../publish/publication';
