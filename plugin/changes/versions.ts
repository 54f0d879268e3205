/** Which specs are versions of one API. */
import type { Diagnostic } from '../diagnostics';
import type { Spec } from '../load/document';
import { getApiSettings, type PluginOptions } from '../options';

export interface Version {
  spec: Spec;
  label: string;
  hasPages: boolean;
}

/** The current version, then the older ones from the highest label down. */
export type Versions = [Version, ...Version[]];

const VERSIONED_FILE = /^(.*?)(?:@([^@/]+))?\.(?:ya?ml|json)$/i;

function splitFileName({ file }: { file: string }): { name?: string; label?: string } {
  const [, name, label] = VERSIONED_FILE.exec(file) ?? [];
  return name?.endsWith('/') ? {} : { name, label };
}

/** Numbers compare by value, so 2.10 follows 2.9. As in Semantic Versioning, 3.0-beta comes before 3.0. */
export function compareLabels(left: string, right: string): number {
  const split = (label: string): string[] => /^v?(.*?)(?:-([a-z].*))?$/is.exec(label)!.slice(1);
  const [leftRelease = '', leftPreview] = split(left);
  const [rightRelease = '', rightPreview] = split(right);
  const compare = (one: string, other: string): number => one.localeCompare(other, 'en', { numeric: true });
  return (
    compare(leftRelease, rightRelease) ||
    (leftPreview && rightPreview
      ? compare(leftPreview, rightPreview)
      : Number(!leftPreview) - Number(!rightPreview))
  );
}

/** From an older version's id to the current version's, by the files' names. */
function linkByFileName(files: { id: string; file: string }[]): Map<string, string> {
  const named = files.map((file) => ({ id: file.id, ...splitFileName(file) }));
  const links = new Map<string, string>();
  for (const { id, name, label } of named) {
    if (!label) continue;
    const family = named.filter((other) => other.name === name);
    const current =
      family.find((other) => !other.label) ??
      family.sort((left, right) => compareLabels(right.label!, left.label!))[0]!;
    if (current.id !== id) links.set(id, current.id);
  }
  return links;
}

/** The changelog would show such a version's changes backwards. A label with no number, such as `legacy`, has no order. */
function findMisordered([current, ...older]: Versions): Diagnostic[] {
  const isNumbered = ({ label }: Version): boolean => /^v?\d/i.test(label);
  return older
    .filter((it) => isNumbered(it) && isNumbered(current) && compareLabels(it.label, current.label) >= 0)
    .map(({ spec, label }) => ({
      severity: 'warning',
      file: spec.file,
      message: `This older version has the label "${label}", which is not below "${current.label}" of the current one, ${current.spec.file}.`,
      remedy: `Raise the current spec's info.version, or set "apis.${current.spec.id}.versionLabel". If this version is the newer one, swap the files' names.`,
    }));
}

/** `failures` count too: while the current version cannot be read, an older one must not take its place. */
export function groupVersions(
  specs: Spec[],
  failures: { id: string; file: string }[],
  options: PluginOptions,
): { groups: Versions[]; diagnostics: Diagnostic[]; findCurrent: (id: string) => string } {
  const ids = new Set([...specs, ...failures].map(({ id }) => id));
  const links = linkByFileName([...specs, ...failures]);
  const diagnostics: Diagnostic[] = [];
  const findCurrent = (id: string): string => (links.has(id) ? findCurrent(links.get(id)!) : id);
  const linked = Object.entries(options.apis).filter(
    ([id, { versionOf }]) => ids.has(id) && versionOf !== undefined,
  );
  for (const [id] of linked) links.delete(id);
  for (const [id, { versionOf = '' }] of linked) {
    if (ids.has(versionOf) && findCurrent(versionOf) !== id) {
      links.set(id, versionOf);
      continue;
    }
    diagnostics.push({
      severity: 'warning',
      file: 'docusaurus.config',
      message: `The option "apis.${id}.versionOf" ${ids.has(versionOf) ? 'makes the API an older version of itself' : 'names no API'}.`,
      remedy: "Give it the id of the API's current version.",
    });
  }

  const groups = specs.flatMap((current): Versions[] => {
    const toVersion = (spec: Spec): Version => {
      const own = getApiSettings(options, spec.id);
      const changelogOnly =
        own.changelogOnly ?? getApiSettings(options, current.id).changelogOnly ?? options.changelogOnly;
      const label = own.versionLabel ?? splitFileName(spec).label ?? (spec.document.info.version || spec.id);
      return { spec, label, hasPages: spec === current || !changelogOnly };
    };
    if (specs.some(({ id }) => id !== current.id && id === findCurrent(current.id))) return [];
    const older = specs
      .filter((spec) => spec !== current && findCurrent(spec.id) === current.id)
      .map(toVersion);
    return [[toVersion(current), ...older.sort((left, right) => compareLabels(right.label, left.label))]];
  });
  return {
    groups,
    diagnostics: [...diagnostics, ...groups.flatMap(findMisordered)],
    findCurrent,
  };
}
