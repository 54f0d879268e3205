import { compareApis, type Change } from '../changes';
import { compareLevels, type Level } from '../changes/levels';
import { formatDiagnostic, isError } from '../diagnostics';
import { modelForComparison } from '../pipeline/versions';
import { addToJobSummary } from '../publish/versions/job-summary';
import { DIFF_FORMATS, escapeOutput, type DiffFormat } from './diff-formats';
import { locateChange } from './locate-change';
import { readSpec } from './read-spec';
import type { SiteOptions } from './site-options';

export interface DiffOptions {
  format: DiffFormat;
  failOn?: Level;
}

/** Returns 1 for a change at the level `failOn` or worse, and 2 for a spec that cannot be read. */
export async function diff(
  site: SiteOptions,
  oldFile: string,
  newFile: string,
  { format, failOn }: DiffOptions,
): Promise<number> {
  const before = await readSpec(site, oldFile);
  const after = await readSpec(site, newFile);
  const errors = [...before.diagnostics, ...after.diagnostics].filter(isError);
  // Both would be read as empty, and any break would pass as no change.
  const areHidden = before.spec?.hidden && after.spec?.hidden;
  if (areHidden)
    errors.push({
      severity: 'error',
      file: newFile,
      message: 'Both specs are hidden from the audience, so there is nothing to compare.',
      remedy: 'Set the option "audience" to one that sees this API, such as { internal: true }.',
    });
  errors.forEach((error) => console.error(escapeOutput(formatDiagnostic(error))));
  if (!before.api || !before.spec || !after.api || !after.spec || areHidden) {
    if (format === 'json')
      console.log(escapeOutput(JSON.stringify({ changes: [], diagnostics: errors }, null, 2)));
    return 2;
  }

  const { spec, options } = after;
  const api = modelForComparison(spec, after.api, spec.id, options);
  const { changes } = compareApis({
    before: modelForComparison(before.spec, before.api, spec.id, options),
    after: api,
  });
  console.log(
    DIFF_FORMATS[format](changes, (change: Change) => locateChange(change, spec, api, site.siteDir)),
  );
  if (format === 'github') addToJobSummary(DIFF_FORMATS.markdown(changes));
  return Number(failOn !== undefined && changes.some(({ level }) => compareLevels(level, failOn) <= 0));
}
