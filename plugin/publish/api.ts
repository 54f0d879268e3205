import type { Spec } from '../load/document';
import type { Api } from '../model/api';
import type { Definition } from '../model/types';
import { findUses } from '../model/uses';
import { createClientCode } from '../clients';
import type { DownloadFile } from '../clients/types';
import { writeOperation, writeOverview, writeTypePage } from './markdown/twins';
import type { Download, PageHead } from './page-data';
import { linkDownload, type ApiContext } from './pages/context';
import { buildFormerTypePage, listFormerTypes } from './pages/former-types';
import { buildOperationPage } from './pages/operation';
import { buildOverviewPage } from './pages/overview';
import { buildTypePage } from './pages/type';
import { buildUsagePage } from './pages/usage';
import type { GeneratedFile, PageComponent, Publication, Route } from './publication';
import { buildApiNavigation } from './sidebars';
import { listTryItFiles } from './try-it';

interface TwinnedPage {
  route: Route;
  twin: GeneratedFile;
}

/** A page, and the same page as Markdown at its route with `.md` added. */
function addTwin<Page extends PageHead>(
  { site, getHref }: ApiContext,
  segments: string[],
  component: PageComponent,
  build: () => Page,
  write: (page: Page) => string,
): TwinnedPage {
  const path = `${getHref(...segments).slice(site.getFileUrl('').length)}.md`;
  // Building a page is slow, so its Markdown is written at the same time and kept until the file is printed. It is kept
  // as bytes: a concatenated string retains all its pieces, and takes many times the memory.
  let markdown: Buffer | undefined;
  const buildPage = (): Page => {
    const page = build();
    markdown = Buffer.from(write(page));
    return { ...page, markdownUrl: site.getFileUrl(path) };
  };
  const print = (): string => {
    const text = markdown?.toString() ?? write(build());
    markdown = undefined;
    return `${text}\n`;
  };
  return { route: { path: getHref(...segments), component, buildPage }, twin: { path, print } };
}

function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}

function listTypes({ definitions }: Api): Definition[] {
  return [...definitions.values()]
    .filter(({ anonymous }) => !anonymous)
    .sort(
      (left, right) =>
        right.parameters.length - left.parameters.length || left.name.localeCompare(right.name, 'en'),
    );
}

/** Lists the pages and downloads of one API. Client code is generated lazily, to keep `npm start` fast. */
export function publishApi(context: ApiContext, source: Spec): Publication {
  const { api, settings, getHref, getDownloadPath } = context;
  const getCode = once(() => createClientCode(api, settings.languages, settings));
  const getUses = once(() => findUses(api));
  const getSpecFile = once((): DownloadFile => {
    const { extension, text } = source.printDownload();
    return { name: `${api.id}.${extension}`, print: () => text };
  });
  const linkSpec = (): Download => linkDownload(context, getSpecFile().name);
  const operations = api.operations.map((operation) => ({
    operation,
    getSnippets: once(() => getCode().getSnippets(operation)),
  }));
  const types = listTypes(api);

  const addTypePage = (type: Definition, slug: string): TwinnedPage =>
    addTwin(
      context,
      ['types', slug],
      'TypePage',
      () => buildTypePage(context, type, getUses().get(type.id)!),
      writeTypePage,
    );
  const pages = [
    addTwin(context, [], 'OverviewPage', () => buildOverviewPage(context, linkSpec()), writeOverview),
    ...operations.map(({ operation, getSnippets }) =>
      addTwin(
        context,
        [operation.slug],
        'OperationPage',
        () => buildOperationPage(context, operation, getSnippets(), getCode().archives),
        writeOperation,
      ),
    ),
    ...types.map((type) => addTypePage(type, type.id)),
  ];
  const formerPages = [
    ...types.flatMap((type) => (type.formerId ? addTypePage(type, type.formerId) : [])),
    ...listFormerTypes(api).map((type) =>
      addTwin(
        context,
        ['types', type.id],
        'TypePage',
        () => buildFormerTypePage(context, type),
        writeTypePage,
      ),
    ),
  ];
  const routes: Route[] = [
    ...pages.map(({ route }) => route),
    ...formerPages.map(({ route }) => ({ ...route, unlisted: true })),
    {
      path: getHref('use'),
      component: 'UsagePage',
      buildPage: () => buildUsagePage(context, linkSpec(), getCode()),
    },
  ];

  const toDownloadFile = ({ name, print }: DownloadFile, ...folder: string[]): GeneratedFile => ({
    path: getDownloadPath(...folder, name),
    print,
  });
  const listFiles = once((): GeneratedFile[] => {
    return [
      ...[...pages, ...formerPages].map(({ twin }) => twin),
      ...[getSpecFile(), ...context.images.values(), ...getCode().archives.map(({ file }) => file)].map(
        (file) => toDownloadFile(file),
      ),
      ...operations.flatMap(({ operation, getSnippets }) =>
        getSnippets().flatMap(({ file }) => (file ? toDownloadFile(file, operation.slug) : [])),
      ),
      ...listTryItFiles(context),
    ];
  });
  return {
    groups: [{ path: getHref(), navigation: buildApiNavigation(context, types), routes }],
    get files() {
      return listFiles();
    },
  };
}
