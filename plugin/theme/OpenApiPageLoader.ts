// How components get a page's data. They import it from here, so that they still build once ejected.
export { DocsPlaceContext, useDocContext, useDocsLocation } from '../docusaurus/client/docs-place';
export { loadApiPages } from '../docusaurus/client/embeds';
export { getNote, loadNote } from '../docusaurus/client/notes';
export {
  BUNDLE_META,
  getListing,
  getPage,
  loadListing,
  loadPage,
  preloadPage,
} from '../docusaurus/client/pages';
export type { BundledPage, PageSource } from '../publish/bundles/data';
export type { PageComponent } from '../publish/publication';
