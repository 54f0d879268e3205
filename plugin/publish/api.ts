import type { Spec } from '../load/document';
import { findUses } from '../model/uses';
import { createClientCode } from '../snippets';
import type { Snippet, SourceFile } from '../snippets/types';
import { linkDownload, type ApiContext } from './pages/context';
import { buildOperationPage } from './pages/operation';
import { buildOverviewPage } from './pages/overview';
import { buildTypePage } from './pages/type';
import { buildUsagePage } from './pages/usage';
import type { GeneratedFile, Publication, Route } from './publication';
import { buildApiNavigation } from './sidebars';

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

  const routes: Route[] = [
    { path: getHref(), component: 'OverviewPage', buildPage: () => buildOverviewPage(context, spec) },
    { path: getHref('use'), component: 'UsagePage', buildPage: () => buildUsagePage(context, spec, code) },
    ...[...snippets].map(([operation, own]): Route => ({
      path: getHref(operation.slug),
      component: 'OperationPage',
      buildPage: () => buildOperationPage(context, operation, own),
    })),
    ...types.map((definition): Route => ({
      path: getHref('types', definition.id),
      component: 'TypePage',
      buildPage: () => buildTypePage(context, definition, uses.get(definition.id)!),
    })),
  ];

  const place = ({ name, print }: SourceFile, ...folder: string[]): GeneratedFile => ({
    path: getDownloadPath(...folder, name),
    print,
  });
  const models = new Set([...snippets.values()].flat().flatMap((snippet: Snippet) => snippet.models ?? []));
  const files = [
    ...[specFile, ...models, ...code.clients.map(({ file }) => file)].map((file) => place(file)),
    ...[...snippets].flatMap(([{ slug }, own]) => own.flatMap(({ file }) => (file ? place(file, slug) : []))),
  ];
  return { groups: [{ path: getHref(), navigation: buildApiNavigation(context, types), routes }], files };
}
