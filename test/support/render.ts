/** Renders the theme's pages in a unit test. Plain elements stand in for Docusaurus's components. */
import { load } from 'cheerio';
import { createElement, Fragment, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { vi } from 'vitest';
import { StaticPage } from '../site/static-page';

// React's development build renders a large page far more slowly.
await vi.hoisted(async () => {
  vi.stubEnv('NODE_ENV', 'production');
  await Promise.all([import('react'), import('react/jsx-runtime'), import('react-dom/server')]);
  vi.unstubAllEnvs();
});

const { fill, ignore } = vi.hoisted(() => ({
  fill: (message: string, values = {}): ReactNode[] =>
    message.split(/\{(\w+)\}/).map((part, index) => (index % 2 ? (values[part] ?? `{${part}}`) : part)),
  ignore: () => null,
}));

vi.mock('@docusaurus/Translate', () => ({
  default: ({ children, values }) => createElement(Fragment, null, ...fill(children, values)),
  translate: ({ message }, values) => fill(message, values).join(''),
}));
vi.mock('@docusaurus/Link', () => ({
  default: ({ to, href = to, className, children }) => createElement('a', { href, className }, children),
}));
vi.mock('@docusaurus/Head', () => ({ default: ignore }));
vi.mock('@docusaurus/ErrorBoundary', () => ({ default: ({ children }) => children }));
vi.mock('@docusaurus/router', () => ({
  useLocation: () => ({ pathname: '/', hash: '' }),
  useHistory: () => ({}),
}));
vi.mock('@docusaurus/theme-common', () => ({
  PageMetadata: ignore,
  ThemeClassNames: { docs: {} },
  usePluralForm: () => ({ selectMessage: (count, forms) => forms.split('|').at(count === 1 ? 0 : -1) }),
}));
vi.mock('@docusaurus/useBrokenLinks', () => ({
  default: () => ({ collectAnchor: ignore, collectLink: ignore }),
}));
vi.mock('@docusaurus/useIsBrowser', () => ({ default: () => false }));
vi.mock('@docusaurus/theme-common/internal', () => ({ useHomePageRoute: ignore }));
vi.mock('@docusaurus/Noop', () => ({ default: ignore }));
vi.mock('@theme/Mermaid', () => ({ default: ignore }));
vi.mock('@theme/DocBreadcrumbs/Items/Home', () => ({ default: ignore }));
vi.mock('@theme/DocPaginator', () => ({ default: ignore }));
vi.mock('@theme/OpenApi/common/Note', () => ({ default: ignore }));
vi.mock('@theme/OpenApiPageLoader', () => ({}));
vi.mock('@theme/CodeBlock', () => ({ default: ({ children }) => createElement('pre', null, children) }));
vi.mock('@theme/Heading', () => ({ default: ({ as, ...props }) => createElement(as, props) }));
vi.mock('@theme/Tabs', () => ({ default: ({ children }) => children }));
vi.mock('@theme/TabItem', () => ({
  default: ({ label, children }) => createElement('div', { role: 'tabpanel' }, label, ' ', children),
}));

/** The static HTML of one of a publication's routes. */
export async function renderRoute({ component, buildPage }): Promise<StaticPage> {
  const { default: Page } = await import(`../../plugin/theme/OpenApi/${component}/index.tsx`);
  return new StaticPage(load(renderToStaticMarkup(createElement(Page, { page: buildPage() }))));
}
