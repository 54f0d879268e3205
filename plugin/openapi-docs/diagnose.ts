import type { LoadedVersion } from '@docusaurus/plugin-content-docs';
import type { Diagnostic } from '../diagnostics';
import type { Spec } from '../load/document';
import type { Operation } from '../model/api';
import type { RouteGroup } from '../publish/publication';
import { count } from '../words';
import type { PageMatch, SpecAndApi } from './match';
import { getDocFile } from '../publish/text/site-pages';
import type { PeerPage } from './pages';
import { SET_MODE_REMEDY } from './plugin-modes';

const REGENERATE = '"docusaurus clean-api-docs all" and "docusaurus gen-api-docs all"';

export function refuseFiltering({ file, filtered }: Spec): Diagnostic[] {
  if (!filtered) return [];
  return [
    {
      file,
      severity: 'error',
      message:
        'The audience filter or an overlay would remove parts of this spec, but docusaurus-plugin-openapi-docs publishes them all on its own pages.',
      remedy:
        "Give both plugins a spec without those parts, or filter with operationPages: 'own'. If every reader may see everything, set audience: { internal: true }.",
    },
  ];
}

/** Reports an error if a page was generated with `createApiPageMD`, but no instance of the plugin writes its data. */
export function refuseBridgedPages(pages: PeerPage[]): Diagnostic[] {
  return pages
    .filter(({ bridged }) => bridged)
    .slice(0, 1)
    .map(({ file }) => ({
      file,
      severity: 'error',
      message: 'This page was generated with createApiPageMD, and the plugin is not set to supply its data.',
      remedy: `${SET_MODE_REMEDY} Or remove the generated pages with "docusaurus clean-api-docs all".`,
    }));
}

/** The router gives a path to one parent route alone, whatever its case, so an overlap would hide pages. */
export function refuseOverlap(groups: RouteGroup[], versions: LoadedVersion[]): Diagnostic[] {
  const taken = versions.flatMap(({ path, docs }) => [
    ...docs.map((doc) => ({ file: getDocFile(doc), href: doc.permalink })),
    { file: 'docusaurus.config', href: path },
  ]);
  const normalize = (href: string): string => href.toLowerCase().replace(/\/?$/, '/');
  for (const { path, routes } of groups) {
    const ours = normalize(path);
    const overlap = taken.find(({ href }) =>
      routes.length > 1 ? normalize(href).startsWith(ours) : normalize(href) === ours,
    );
    if (!overlap) continue;
    return [
      {
        file: overlap.file,
        severity: 'error',
        message: `The docs at ${overlap.href} and the plugin's pages at ${path} would hide each other.`,
        remedy:
          "Move the plugin's pages: give docusaurus-plugin-openapi-generics another routeBasePath, such as 'api-types'.",
      },
    ];
  }
  return [];
}

/** Gives one warning for each spec and cause. A missing spec would otherwise give one for each of its pages. */
export function warnOfUnmatchedPages(matches: Map<PeerPage, PageMatch>): Diagnostic[] {
  const causes = new Map<string, Diagnostic & { pages: number }>();
  for (const [{ file, bridged, operation }, match] of matches) {
    if (!bridged || match.kind === 'found') continue;
    const name = `"${operation.info.title}" ${operation.info.version ?? ''}`.trim();
    const key = `${match.kind} ${name}`;
    const pages = (causes.get(key)?.pages ?? 0) + 1;
    const endpoint = `${operation.method.toUpperCase()} ${operation.path} of ${name}`;
    const outcome = `This page keeps its plain responses${pages > 1 ? ` (${count(pages, 'page')} in all)` : ''}.`;
    const cause =
      match.kind === 'missing'
        ? {
            message: `${endpoint} is in none of the plugin's specs. ${outcome}`,
            remedy: `Point the option "path" at the folder of that spec. If the spec has changed, run ${REGENERATE}.`,
          }
        : {
            message: `${endpoint} could be that of ${match.files.join(' or ')}. ${outcome}`,
            remedy: `Give each spec its own info.title or info.version, then run ${REGENERATE}.`,
          };
    causes.set(key, { file, severity: 'warning', pages, ...cause });
  }
  return [...causes.values()].map(({ pages, ...diagnostic }) => diagnostic);
}

export function warnOfPagelessOperations(
  { spec, api }: SpecAndApi,
  hrefs: Map<Operation, string>,
): Diagnostic[] {
  const [first, ...others] = api.operations.filter((operation) => !hrefs.has(operation));
  if (!first) return [];
  const more = others.length > 0 ? ` and ${count(others.length, 'other operation')}` : '';
  return [
    {
      file: spec.file,
      severity: 'warning',
      message: `docusaurus-plugin-openapi-docs has no page for ${first.method} ${first.path}${more}. The plugin lists only the operations that have one.`,
      remedy: `Check that its config names this spec, then run ${REGENERATE}.`,
    },
  ];
}
