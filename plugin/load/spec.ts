import type { Diagnostic } from '../diagnostics';
import { formatJson } from '../json';
import { getApiSettings, type PluginOptions } from '../options';
import { filterBundle } from './audience';
import { bundleSpec } from './bundle';
import type { Spec } from './document';
import { findDuplicateIds, narrowDocument } from './narrow';
import type { Readings } from './references';
import type { Endpoint } from './remote/endpoint';
import { anchorServers, overrideServers, removeSecrets } from './servers';
import type { Source } from './source';
import { readVersion } from './version';
import { printYaml } from './yaml';

/** Throws a `Refusal` for a source that is no supported spec, or that passes a limit. */
export function buildSpec(
  id: string,
  source: Source,
  readings: Readings,
  options: PluginOptions,
  endpoint?: Endpoint,
): Spec {
  const version = readVersion(source);
  const bundle = bundleSpec(source, readings);
  const { root, locate } = bundle;
  const filtered = filterBundle(bundle, options.audience);

  if (endpoint) removeSecrets(root, endpoint, new URL(source.location));
  if (endpoint && !endpoint.isPrivate) anchorServers(root, endpoint.url);
  const { servers } = getApiSettings(options, id);
  if (servers) overrideServers(root, servers);

  const document = narrowDocument(root, version, id);
  const fragments = [...readings.values()].flatMap((reading) =>
    reading.kind === 'read' ? reading.source : [],
  );
  return {
    id,
    file: source.file,
    document,
    filtered,
    diagnostics: [
      ...[...new Set([source, ...fragments])].flatMap(({ warnings }) => warnings),
      ...bundle.warnings,
      ...findDuplicateIds(document).map((finding): Diagnostic => ({
        ...locate(finding.pointer),
        severity: 'warning',
        ...finding,
      })),
    ],
    locate,
    // Always printed from the tree, so that no comment in the source is published.
    printDownload: () => ({
      extension: source.format,
      text: source.format === 'json' ? `${formatJson(root, '  ')}\n` : printYaml(root),
    }),
  };
}
