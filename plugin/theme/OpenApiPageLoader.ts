// How components get a page's data. They import it from here, so that they still build once ejected.
export { loadApiPages } from '../docusaurus/client/embeds';
export {
  BUNDLE_META,
  getListing,
  getPage,
  loadListing,
  loadPage,
  preloadPage,
} from '../docusaurus/client/pages';
export type { PageSource } from '../publish/bundles/data';
export type { PageComponent } from '../publish/publication';
