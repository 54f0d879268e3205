import path from 'node:path';
import type { Diagnostic } from '../diagnostics';
import type { Spec } from '../load/document';
import type { Api } from '../model/api';
import type { PluginOptions } from '../options';
import { createSiteLoader, modelSpec } from '../pipeline/specs';
import type { SiteOptions } from './site-options';

interface ReadSpecResult {
  /** Both are absent when the spec is refused. */
  spec?: Spec;
  api?: Api;
  options: PluginOptions;
  diagnostics: Diagnostic[];
}

/** Reads a spec with the options of the instance whose folder it is in, or else of the first. */
export async function readSpec(
  { siteDir, instances }: SiteOptions,
  argument: string,
): Promise<ReadSpecResult> {
  const file = path.resolve(argument);
  const options =
    instances.find((it) => file.startsWith(path.resolve(siteDir, it.path) + path.sep)) ?? instances[0]!;
  const result = await createSiteLoader(siteDir, options).loadFile(file);
  if (result.kind === 'failure') return { options, diagnostics: result.failure.diagnostics };
  return { options, spec: result.spec, ...modelSpec(result.spec, options) };
}
