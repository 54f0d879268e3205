import path from 'node:path';
import { formatDiagnostic, isError, isWarning, type Diagnostic } from '../diagnostics';
import type { PluginOptions } from '../options';
import { hideAcrossVersions } from '../pipeline/hiding';
import { createSiteLoader, listDiagnostics, modelSpec } from '../pipeline/specs';
import { count } from '../words';
import { chooseInstance, modelVersion } from './read-spec';
import type { SiteOptions } from './site-options';

interface CheckResult {
  specs: number;
  diagnostics: Diagnostic[];
}

async function checkInstance(site: SiteOptions, options: PluginOptions): Promise<CheckResult> {
  const loaded = hideAcrossVersions(await createSiteLoader(site.siteDir, options).loadAll(), options);
  const modelled = loaded.specs.map((spec) => modelSpec(spec, options));
  const { checkDocs } = await import('./check-docs.js');
  return {
    specs: modelled.length + loaded.failures.length,
    diagnostics: [
      ...listDiagnostics(loaded, modelled, options),
      ...checkDocs(site, options, loaded, modelled),
    ],
  };
}

/** Diagnostics cover hidden parts too, so a newer version is not read. */
async function checkFile(site: SiteOptions, file: string): Promise<CheckResult> {
  const options = chooseInstance(site, file);
  const result = await createSiteLoader(site.siteDir, options).loadFile(file);
  return { specs: 1, diagnostics: modelVersion({ ...result, options, newer: [] }).diagnostics };
}

/** Checks the given files, or else all that the site would build. */
export async function check(site: SiteOptions, files: string[], strict: boolean): Promise<number> {
  const results: CheckResult[] = await Promise.all(
    files.length > 0
      ? files.map((file) => checkFile(site, path.resolve(file)))
      : site.instances.map((options) => checkInstance(site, options)),
  );
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.filter(isWarning).length;
  const specs = results.reduce((sum, result) => sum + result.specs, 0);

  diagnostics.forEach((diagnostic) => console.log(formatDiagnostic(diagnostic)));
  console.log(`${count(specs, 'spec')}: ${count(errors, 'error')}, ${count(warnings, 'warning')}`);
  return Number(errors > 0 || (strict && warnings > 0));
}
