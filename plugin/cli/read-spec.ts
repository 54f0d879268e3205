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

/** The options of the instance whose folder the file is in, or else of the first. */
export function chooseInstance({ siteDir, instances }: SiteOptions, file: string): PluginOptions {
  return instances.find((it) => file.startsWith(path.resolve(siteDir, it.path) + path.sep)) ?? instances[0]!;
}

export async function readSpec(site: SiteOptions, argument: string): Promise<ReadSpecResult> {
  const { siteDir } = site;
  const file = path.resolve(argument);
  const options = chooseInstance(site, file);
  const result = await createSiteLoader(siteDir, options).loadFile(file);
  if (result.kind === 'failure') return { options, diagnostics: result.failure.diagnostics };
  return { options, spec: result.spec, ...modelSpec(result.spec, options) };
}
