import { groupRepeats, type Diagnostic } from '../diagnostics';
import { formatJson, getMember, type Json, type JsonObject } from '../json';
import type { PluginOptions } from '../options';
import { filterSpec } from './audience';
import { createMarkTest, isDocumentMarked } from './audience/marks';
import { dropPlaceholderScheme } from './audience/security';
import type { Hiding } from './audience/versions';
import { resolveImages, type SpecHome } from './disk/images';
import { joinFormerSpecs, joinSpec } from './references/join';
import { listMembers, removeWhere } from './tree/collections';
import type { Spec } from './document';
import { findMistakes } from './mistakes';
import { findDuplicateIds, narrowDocument } from './narrow';
import { getNode, getRoot, readText } from './narrow/node';
import { listOperations } from './narrow/operations';
import { listSources, type ReadResults } from './references';
import { hasIdentifiers } from './references/identifiers';
import { removeObsoleteIdentifiers } from './references/standalone';
import type { Endpoint } from './remote/endpoint';
import { removeSecrets } from './remote/secrets';
import { overrideServers, resolveServers, routeThroughGateway } from './servers';
import type { SourceFile } from './parse/source';
import { readVersion } from './version';
import { printYaml } from './parse/yaml';

const HIDDEN_API = {
  severity: 'hint',
  message: 'A mark on the document or its info hides this API from the audience, with any older versions.',
} as const;

export function hasOperations(root: Json | undefined): boolean {
  return ['paths', 'webhooks'].some((key) => listMembers(getMember(root, key)).length > 0);
}

/** All that a spec is made from. */
export interface SpecInput {
  id: string;
  source: SourceFile;
  readResults: ReadResults;
  options: PluginOptions;
  home: SpecHome;
  endpoint?: Endpoint;
}

function listOperationNames(root: JsonObject): Spec['hiddenOperations'] {
  return ['paths', 'webhooks', 'x-webhooks']
    .flatMap((key) => listOperations(getNode(getRoot({ root }), key)))
    .map(({ method, path, node }) => ({
      method: method.toUpperCase(),
      path,
      operationId: readText(node, 'operationId'),
      summary: readText(node, 'summary'),
    }));
}

/** The filter edits a joined spec in place, and few specs have older versions, so this makes the joined spec again. */
function findHiding({ source, readResults, options }: SpecInput): Hiding | undefined {
  const joined = joinSpec(source, readResults);
  const former = joinFormerSpecs(source, readResults);
  const before = structuredClone(joined.root);
  const hidden = filterSpec(joined, options.audience, { former, newer: [] });
  return hidden && { ...hidden, former: former.map(({ root }) => root), before, after: joined.root };
}

/** Throws a `Refusal` for a source that is no supported spec, or that passes a limit. */
export function buildSpec(input: SpecInput, newer: Hiding[] = []): Spec {
  const { id, source, readResults, options, home, endpoint } = input;
  const version = readVersion(source);
  const joined = joinSpec(source, readResults);
  const { root, locate } = joined;
  const sources = [source, ...listSources(readResults)];
  const isMarked = createMarkTest(options.audience);
  const mistakes = findMistakes(joined, version, isMarked);
  const images = resolveImages(joined, home);
  const former = joinFormerSpecs(source, readResults);
  const allOperations = [joined, ...former].flatMap((it) => listOperationNames(it.root));

  const hidden = isDocumentMarked(root, isMarked);
  if (hidden) removeWhere(root, (_member, key) => key !== 'openapi' && key !== 'swagger');
  const filtered = hidden || filterSpec(joined, options.audience, { former, newer }) !== undefined;
  const shown = new Set(listOperationNames(root).map(({ method, path }) => `${method} ${path}`));
  let hiding: Hiding | undefined;

  if (endpoint) removeSecrets(root, endpoint, new URL(source.location));
  if (endpoint?.route) routeThroughGateway(root, endpoint.route, endpoint.isPrivate);
  if (endpoint && !endpoint.isPrivate) resolveServers(root, new URL(source.location));
  const servers = options.apis[id]?.servers;
  if (servers) overrideServers(root, servers);

  const document = narrowDocument(root, version, id, locate);
  dropPlaceholderScheme(document, root);
  if (sources.some(hasIdentifiers)) removeObsoleteIdentifiers(root);
  return {
    id,
    file: source.file,
    document,
    filtered,
    hidden,
    hiddenOperations: allOperations.filter(({ method, path }) => !shown.has(`${method} ${path}`)),
    getHiding: () => (hiding ??= filtered && !hidden ? findHiding(input) : undefined),
    hideLike: (hidings) => buildSpec(input, hidings),
    findImage: images.find,
    diagnostics: [
      ...new Set(sources.flatMap(({ warnings }) => warnings)),
      ...joined.warnings,
      ...mistakes,
      ...images.warnings,
      ...(hidden ? [{ file: source.file, ...HIDDEN_API }] : []),
      ...groupRepeats(
        findDuplicateIds(document).map((finding): Diagnostic => ({
          ...locate(finding.pointer),
          severity: 'warning',
          ...finding,
        })),
      ),
    ],
    locate,
    // Always printed from the tree, so that no comment in the source is published.
    printDownload: () => ({
      extension: source.format,
      text: source.format === 'json' ? `${formatJson(root, ' ')}\n` : printYaml(root),
    }),
  };
}
