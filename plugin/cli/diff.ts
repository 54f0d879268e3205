import { memoize } from '../cache';
import { compareApis, type Change } from '../changes';
import { compareLevels, type Level } from '../changes/levels';
import { mapPair, pluck, type Pair } from '../changes/pairs';
import { formatWording, say } from '../changes/wording';
import { formatDiagnostic, isError, type Diagnostic } from '../diagnostics';
import type { Spec } from '../load/document';
import type { Api } from '../model/api';
import { hideLikeNewer } from '../pipeline/hiding';
import { modelSpec } from '../pipeline/specs';
import { modelForComparison } from '../pipeline/versions';
import { addToJobSummary } from '../publish/versions/job-summary';
import { DIFF_FORMATS, escapeOutput, type DiffFormat } from './diff-formats';
import { locateChange } from './locate-change';
import { loadFile, type LoadedVersion } from './read-spec';
import type { SiteOptions } from './site-options';

export interface DiffOptions {
  format: DiffFormat;
  failOn?: Level;
}

type ReadVersion = Extract<LoadedVersion, { kind: 'spec' }>;

const BOTH_HIDDEN = {
  severity: 'error',
  message: 'Both specs are hidden from the audience, so there is nothing to compare.',
  remedy: 'Set the option "audience" to one that sees this API, such as { internal: true }.',
} as const;

/** The output may be published, so it does not name what is hidden. But its callers are still there, and must count. */
function sumUpHidden(all: Change[], shown: Change[]): Change[] {
  const describe = ({ level, message }: Change): string => `${level} ${formatWording(message)}`;
  const named = new Set(shown.map(describe));
  const worst = all.find((it) => it.level !== 'safe' && !named.has(describe(it)));
  const message = say`Parts of the old version are no longer published.`;
  return worst ? [{ level: worst.level, message, details: [], operations: [], targets: [] }] : [];
}

/** Compares the two as the changelog would: without what the new one hides, or the site's newer versions of either. */
function compareVersions(versions: Pair<ReadVersion>): { changes: Change[]; spec: Spec; api: Api } {
  const { before, after } = versions;
  const model = memoize((spec: Spec) => {
    const { api } = modelSpec(spec, (spec.id === after.spec.id ? after : before).options, { hints: false });
    return modelForComparison(spec, api, after.spec.id, after.options);
  });
  const compare = (specs: Pair<Spec>): Change[] => compareApis(mapPair(specs, (it) => model(it))).changes;
  const spec = hideLikeNewer(after.spec, after.newer);
  const old = spec.hidden ? spec : hideLikeNewer(before.spec, [after.spec, ...after.newer, ...before.newer]);
  const shown = compare({ before: old, after: spec });
  const isWhole = old === before.spec && spec === after.spec;
  const hidden = isWhole ? [] : sumUpHidden(compare(pluck(versions, 'spec')), shown);
  const changes = [...shown, ...hidden].sort((left, right) => compareLevels(left.level, right.level));
  return { changes, spec, api: model(spec) };
}

function refuse(errors: Diagnostic[], format: DiffFormat): number {
  errors.forEach((error) => console.error(escapeOutput(formatDiagnostic(error))));
  if (format === 'json')
    console.log(escapeOutput(JSON.stringify({ changes: [], diagnostics: errors }, null, 2)));
  return 2;
}

/** Returns 1 for a change at the level `failOn` or worse, and 2 for a spec that cannot be read. */
export async function diff(
  site: SiteOptions,
  oldFile: string,
  newFile: string,
  { format, failOn }: DiffOptions,
): Promise<number> {
  const [before, after] = [await loadFile(site, oldFile), await loadFile(site, newFile)];
  if (before.kind === 'failure' || after.kind === 'failure') {
    const diagnostics = [before, after].flatMap((it) =>
      it.kind === 'failure' ? it.failure.diagnostics : [],
    );
    return refuse(diagnostics.filter(isError), format);
  }
  // Both would be read as empty, and any break would pass as no change.
  if (before.spec.hidden && after.spec.hidden) return refuse([{ ...BOTH_HIDDEN, file: newFile }], format);

  const { changes, spec, api } = compareVersions({ before, after });
  console.log(
    DIFF_FORMATS[format](changes, (change: Change) => locateChange(change, spec, api, site.siteDir)),
  );
  if (format === 'github') addToJobSummary(DIFF_FORMATS.markdown(changes));
  return Number(failOn !== undefined && changes.some(({ level }) => compareLevels(level, failOn) <= 0));
}
