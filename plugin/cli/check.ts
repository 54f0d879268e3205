import { formatDiagnostic, isError, isWarning, type Diagnostic } from '../diagnostics';
import type { PluginOptions } from '../options';
import { createSiteLoader, listDiagnostics, modelSpec } from '../pipeline/specs';
import { count } from '../words';
import { readSpec } from './read-spec';
import type { SiteOptions } from './site-options';

interface CheckResult {
  specs: number;
  diagnostics: Diagnostic[];
}

async function checkInstance(siteDir: string, options: PluginOptions): Promise<CheckResult> {
  const loaded = await createSiteLoader(siteDir, options).loadAll();
  const modelled = loaded.specs.map((spec) => modelSpec(spec, options));
  return {
    specs: modelled.length + loaded.failures.length,
    diagnostics: listDiagnostics(loaded, modelled, options),
  };
}

/** Checks the given files, or else all that the site would build. */
export async function check(site: SiteOptions, files: string[], strict: boolean): Promise<number> {
  const results: CheckResult[] = await Promise.all(
    files.length > 0
      ? files.map(async (file) => ({ specs: 1, diagnostics: (await readSpec(site, file)).diagnostics }))
      : site.instances.map((options) => checkInstance(site.siteDir, options)),
  );
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.filter(isWarning).length;
  const specs = results.reduce((sum, result) => sum + result.specs, 0);

  diagnostics.forEach((diagnostic) => console.log(formatDiagnostic(diagnostic)));
  console.log(`${count(specs, 'spec')}: ${count(errors, 'error')}, ${count(warnings, 'warning')}`);
  return Number(errors > 0 || (strict && warnings > 0));
}
