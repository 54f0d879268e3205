import type { Spec } from '../load/document';
import { findUses } from '../model/uses';
import { createClientCode } from '../snippets';
import type { SourceFile } from '../snippets/types';
import { writeOperation, writeOverview, writeTypePage } from './markdown/twins';
import type { PageHead } from './page-data';
import { linkDownload, type ApiContext } from './pages/context';
import { buildOperationPage } from './pages/operation';
import { buildOverviewPage } from './pages/overview';
import { buildTypePage } from './pages/type';
import { buildUsagePage } from './pages/usage';
import type { GeneratedFile, PageComponent, Publication, Route } from './publication';
import { buildApiNavigation } from './sidebars';
import { createTryItFile } from './try-it';

/** A page, and the same page as Markdown at its route with `.md` added. */
function addTwin<Page extends PageHead>(
  { site, getHref }: ApiContext,
  segments: string[],
  component: PageComponent,
  build: () => Page,
  write: (page: Page) => string,
): { route: Route; twin: GeneratedFile } {
  const path = `${getHref(...segments).slice(site.getFileUrl('').length)}.md`;
  // Laying a page out costs more than keeping its Markdown, so the twin is written while the page is at hand.
  let markdown: string | undefined;
  const buildPage = (): Page => {
    const page = build();
    markdown = write(page);
    return { ...page, markdownUrl: site.getFileUrl(path) };
  };
  return {
    route: { path: getHref(...segments), component, buildPage },
    twin: { path, print: () => `${markdown ?? write(build())}\n` },
  };
}

/** The pages and downloads of one API. */
export function publishApi(context: ApiContext, source: Spec): Publication {
  const { api, settings, getHref, getDownloadPath } = context;
  const code = createClientCode(api, settings.languages);
  const snippets = new Map(api.operations.map((operation) => [operation, code.getSnippets(operation)]));
  const download = source.printDownload();
  const specFile: SourceFile = { name: `${api.id}.${download.extension}`, print: () => download.text };
  const spec = linkDownload(context, specFile.name);
  const uses = findUses(api);
  const types = [...api.definitions.values()]
    .filter(({ anonymous }) => !anonymous)
    .sort(
      (left, right) =>
        right.parameters.length - left.parameters.length || left.name.localeCompare(right.name, 'en'),
    );

  const pages = [
    addTwin(context, [], 'OverviewPage', () => buildOverviewPage(context, spec), writeOverview),
    ...[...snippets].map(([operation, own]) =>
      addTwin(
        context,
        [operation.slug],
        'OperationPage',
        () => buildOperationPage(context, operation, own),
        writeOperation,
      ),
    ),
    ...types.map((type) =>
      addTwin(
        context,
        ['types', type.id],
        'TypePage',
        () => buildTypePage(context, type, uses.get(type.id)!),
        writeTypePage,
      ),
    ),
  ];
  const routes: Route[] = [
    ...pages.map(({ route }) => route),
    { path: getHref('use'), component: 'UsagePage', buildPage: () => buildUsagePage(context, spec, code) },
  ];

  const place = ({ name, print }: SourceFile, ...folder: string[]): GeneratedFile => ({
    path: getDownloadPath(...folder, name),
    print,
  });
  const models = new Set([...snippets.values()].flat().flatMap((snippet) => snippet.models ?? []));
  const files = [
    ...pages.map(({ twin }) => twin),
    ...[specFile, ...models, ...code.clients.map(({ file }) => file)].map((file) => place(file)),
    ...[...snippets].flatMap(([{ slug }, own]) => own.flatMap(({ file }) => (file ? place(file, slug) : []))),
    ...api.operations.flatMap((operation) => createTryItFile(context, operation) ?? []),
  ];
  return { groups: [{ path: getHref(), navigation: buildApiNavigation(context, types), routes }], files };
}
