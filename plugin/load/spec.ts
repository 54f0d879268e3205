import { groupRepeats, type Diagnostic } from '../diagnostics';
import { formatJson, getMember, type Json } from '../json';
import { getApiSettings, type PluginOptions } from '../options';
import { filterBundle } from './audience';
import { dropPlaceholderScheme } from './audience/security';
import { bundleSpec } from './references/bundle';
import { listMembers } from './tree/collections';
import type { Spec } from './document';
import { findMistakes } from './mistakes';
import { findDuplicateIds, narrowDocument } from './narrow';
import { eraseRemovedProperties } from './overlays/removed-properties';
import { listSources, type ReadResults } from './references';
import { hasIdentifiers } from './references/identifiers';
import { removeObsoleteIdentifiers } from './references/standalone';
import type { Endpoint } from './remote/endpoint';
import { removeSecrets } from './remote/secrets';
import { overrideServers, resolveServers, routeThroughGateway } from './servers';
import type { SourceFile } from './parse/source';
import { readVersion } from './version';
import { printYaml } from './parse/yaml';

export function hasOperations(root: Json | undefined): boolean {
  return ['paths', 'webhooks'].some((key) => listMembers(getMember(root, key)).length > 0);
}

/** Throws a `Refusal` for a source that is no supported spec, or that passes a limit. */
export function buildSpec(
  id: string,
  source: SourceFile,
  readResults: ReadResults,
  options: PluginOptions,
  endpoint?: Endpoint,
): Spec {
  const version = readVersion(source);
  const bundle = bundleSpec(source, readResults);
  const { root, locate } = bundle;
  const sources = [source, ...listSources(readResults)];
  const hasRemovals = sources.some((it) => it.hasRemovals);
  if (hasRemovals) eraseRemovedProperties(root);
  const mistakes = findMistakes(bundle, version);
  const filtered = filterBundle(bundle, options.audience);

  if (endpoint) removeSecrets(root, endpoint, new URL(source.location));
  if (endpoint?.route) routeThroughGateway(root, endpoint.route, endpoint.isPrivate);
  if (endpoint && !endpoint.isPrivate) resolveServers(root, new URL(source.location));
  const { servers } = getApiSettings(options, id);
  if (servers) overrideServers(root, servers);

  const document = narrowDocument(root, version, id);
  dropPlaceholderScheme(document, root);
  if (sources.some(hasIdentifiers)) removeObsoleteIdentifiers(root);
  return {
    id,
    file: source.file,
    document,
    filtered: filtered || hasRemovals,
    diagnostics: [
      ...new Set(sources.flatMap(({ warnings }) => warnings)),
      ...bundle.warnings,
      ...mistakes,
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
      text: source.format === 'json' ? `${formatJson(root, '  ')}\n` : printYaml(root),
    }),
  };
}
