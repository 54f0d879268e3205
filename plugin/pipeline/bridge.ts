import type { AllContent, PluginContentLoadedActions } from '@docusaurus/types';
import type { Operation } from '../model/api';
import type { OperationPage } from '../publish/page-data';
import { publishPortal } from '../publish/portal';
import { indexPublication } from '../publish/search';
import { listDocsVersions } from '../publish/text/site-pages';
import {
  refuseBridgedPages,
  refuseOverlap,
  warnOfPagelessOperations,
  warnOfUnmatchedPages,
} from '../openapi-docs/diagnose';
import { matchPages, type PageMatch, type SpecAndApi } from '../openapi-docs/match';
import { listPeerPages, type PeerPage } from '../openapi-docs/pages';
import { DATA_FOLDER } from '../openapi-docs/peer-operation';
import { relinkApi, type RelinkedApi } from '../openapi-docs/relink';
import type { PluginContent } from './content';
import { reportDiagnostics } from './log';

interface BridgedContent {
  /** The content of every instance as it is published. */
  instances: Record<string, PluginContent>;
  /** Writes the data files that the peer's pages import. Only the first bridged instance has this function. */
  writePeerData?: (actions: PluginContentLoadedActions) => Promise<void>;
}

const isBridged = ({ site }: PluginContent): boolean => site.options.operationPages === 'openapi-docs';

function listSources({ apis, specs }: PluginContent): SpecAndApi[] {
  return apis.map(({ api }, index) => ({ api, spec: specs[index]! }));
}

/** Where an operation has a page in several versions of the docs, links lead to the first, which is the latest. */
function listHrefs(matches: Map<PeerPage, PageMatch>): Map<Operation, string> {
  const hrefs = new Map<Operation, string>();
  for (const [{ href }, match] of matches) {
    if (match.kind === 'found' && !hrefs.has(match.operation)) hrefs.set(match.operation, href);
  }
  return hrefs;
}

function relinkApis({ apis, specs }: PluginContent, hrefs: Map<Operation, string>): RelinkedApi[] {
  return apis.map((context, index) => relinkApi(context, specs[index]!, hrefs));
}

function publishInstance(content: PluginContent, hrefs: Map<Operation, string>): PluginContent {
  const relinked = relinkApis(content, hrefs);
  const apis = relinked.map(({ context }) => context);
  const portal = indexPublication(publishPortal(content.site, apis, content.failures));
  const publications = [...relinked.map(({ publication }) => publication), portal];
  return { ...content, apis, currentApis: apis, publications };
}

/** The `data` of the theme's `BridgeResponses`. */
function buildData(page: PeerPage, buildPage: (() => OperationPage) | undefined): object {
  if (!buildPage) return { kind: 'plain', responses: page.operation.responses ?? {} };
  const { returns, responses, snippets, guides } = buildPage();
  return { kind: 'typed', returns, responses, snippets, guides };
}

/** Every page gets a file, found or not, so that no import of one can fail in the bundler. */
async function writeData(
  matches: Map<PeerPage, PageMatch>,
  instances: PluginContent[],
  { createData }: PluginContentLoadedActions,
): Promise<void> {
  const hrefs = listHrefs(matches);
  const builders = new Map(
    instances.flatMap((content) => relinkApis(content, hrefs)).flatMap((api) => [...api.builders]),
  );
  for (const [page, match] of matches) {
    const buildPage = match.kind === 'found' ? builders.get(hrefs.get(match.operation)!) : undefined;
    await createData(`../${DATA_FOLDER}/${page.dataName}`, JSON.stringify(buildData(page, buildPage)));
  }
}

/**
 * Publishes the instances that have `operationPages: 'openapi-docs'`. This runs after all plugins have loaded, since
 * it needs the routes that the docs plugins gave to the peer's pages.
 */
export function joinOpenApiDocs(
  instances: Record<string, PluginContent>,
  id: string,
  allContent: AllContent,
): BridgedContent {
  const content = instances[id]!;
  const { options } = content.site;
  const versions = listDocsVersions(allContent);
  const pages = listPeerPages(versions);
  const bridged = Object.values(instances).filter(isBridged);
  if (bridged.length === 0) {
    reportDiagnostics(refuseBridgedPages(pages), options);
    return { instances };
  }

  const matches = matchPages(pages, bridged.flatMap(listSources));
  const hrefs = listHrefs(matches);
  const published = Object.fromEntries(
    Object.entries(instances).map(([key, it]) => [key, isBridged(it) ? publishInstance(it, hrefs) : it]),
  );
  if (!isBridged(content)) return { instances: published };

  // The peer's pages are shared by all instances, so only the first instance warns about them and writes their data.
  const isFirst = content === bridged[0];
  const own = published[id]!;
  const groups = own.publications.flatMap((publication) => publication.groups);
  const diagnostics = [
    ...(isFirst ? warnOfUnmatchedPages(matches) : []),
    ...listSources(content).flatMap((source) => warnOfPagelessOperations(source, hrefs)),
    ...refuseOverlap(groups, versions),
  ];
  reportDiagnostics(diagnostics, options);
  return {
    instances: { ...published, [id]: { ...own, diagnostics: [...own.diagnostics, ...diagnostics] } },
    writePeerData: isFirst ? (actions) => writeData(matches, bridged, actions) : undefined,
  };
}
