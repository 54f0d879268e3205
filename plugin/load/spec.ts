import type { Diagnostic } from '../diagnostics';
import { formatJson } from '../json';
import type { PluginOptions } from '../options';
import { bundleSpec } from './bundle';
import type { Spec } from './document';
import { findDuplicateIds, narrowDocument } from './narrow';
import type { Readings } from './references';
import type { Source } from './source';
import { readVersion } from './version';
import { printYaml } from './yaml';

/** Throws a `Refusal` for a source that is no supported spec, or that passes a limit. */
export function buildSpec(id: string, source: Source, readings: Readings, options: PluginOptions): Spec {
  const version = readVersion(source);
  const { root, warnings, locate } = bundleSpec(source, readings);
  const document = narrowDocument(root, version, id);
  const fragments = [...readings.values()].flatMap((reading) =>
    reading.kind === 'read' ? reading.source : [],
  );
  void options;
  return {
    id,
    file: source.file,
    document,
    filtered: false,
    diagnostics: [
      ...[...new Set([source, ...fragments])].flatMap((read) => read.warnings),
      ...warnings,
      ...findDuplicateIds(document).map((finding): Diagnostic => ({
        ...locate(finding.pointer),
        severity: 'warning',
        ...finding,
      })),
    ],
    locate,
    printDownload: () => ({
      extension: source.format,
      text: source.format === 'json' ? `${formatJson(root, '  ')}\n` : printYaml(root),
    }),
  };
}
