import { memoize } from '../cache';
import type { Spec } from '../load/document';
import type { Api } from '../model/api';
import type { Definition } from '../model/types';
import { findUses } from '../model/uses';
import { createClientCode } from '../clients';
import type { DownloadFile } from '../clients/types';
import { writeOperation, writeOverview, writeTypePage } from './markdown/twins';
import { writeUsage } from './markdown/usage';
import type { Download } from './page-data';
import { linkDownload, type ApiContext } from './pages/context';
import { createExtensionReader } from './pages/extensions';
import { buildOperationPage } from './pages/operation';
import { buildOverviewPage } from './pages/overview';
import { buildTypePage } from './pages/type';
import { buildUsagePage } from './pages/usage';
import type { GeneratedFile, Publication } from './publication';
import { buildApiNavigation } from './sidebars';
import { listTryItFiles } from './try-it';
import { addTwin, type TwinnedPage } from './twin';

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
  const { site, api, settings, getHref, getDownloadPath } = context;
  const getCode = memoize(() => createClientCode(api, settings.languages, settings));
  const getUses = memoize(() => findUses(api));
  const getSpecFile = memoize((): DownloadFile => {
    const { extension, text } = source.printDownload();
    return { name: `${api.id}.${extension}`, print: () => text };
  });
  const linkSpec = (): Download => linkDownload(context, getSpecFile().name);
  const types = listTypes(api);
  const readExtensions = createExtensionReader(source, settings);

  const addTypePage = (type: Definition): TwinnedPage =>
    addTwin(
      site,
      getHref('types', type.id),
      'TypePage',
      () => buildTypePage(context, type, getUses().get(type.id)!),
      writeTypePage,
    );
  const pages = [
    addTwin(site, getHref(), 'OverviewPage', () => buildOverviewPage(context, linkSpec()), writeOverview),
    ...api.operations.map((operation) =>
      addTwin(
        site,
        getHref(operation.slug),
        'OperationPage',
        () => ({
          ...buildOperationPage(context, operation, getCode().getSnippets(operation), getCode().archives),
          extensions: readExtensions(operation),
        }),
        writeOperation,
      ),
    ),
    ...types.map(addTypePage),
    addTwin(
      site,
      getHref('use'),
      'UsagePage',
      () => buildUsagePage(context, linkSpec(), getCode()),
      writeUsage,
    ),
  ];
  const routes = pages.map(({ route }) => route);

  const toDownloadFile = ({ name, print }: DownloadFile, ...folder: string[]): GeneratedFile => ({
    path: getDownloadPath(...folder, name),
    print,
  });
  const listFiles = memoize((): GeneratedFile[] => {
    return [
      ...pages.map(({ twin }) => twin),
      ...[getSpecFile(), ...context.images.values(), ...getCode().archives.map(({ file }) => file)].map(
        (file) => toDownloadFile(file),
      ),
      ...api.operations.flatMap((operation) =>
        getCode()
          .getSnippets(operation)
          .flatMap(({ file }) => (file ? toDownloadFile(file, operation.slug) : [])),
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
