import path from 'node:path';
import type { Diagnostic } from '../diagnostics';
import { getMember } from '../json';
import type { PluginOptions } from '../options';
import type { Spec } from './document';
import { isInside, listSpecFiles, openFiles, toRelativePath } from './files';
import { gatherFragments, toLocalPath } from './fragments';
import { claimIds, toId } from './ids';
import { listMembers } from './collections';
import type { Readings } from './references';
import { createFetcher } from './remote/fetcher';
import { fetchServices, listRemoteIds, type Service } from './remote/services';
import { describeError, type Reading, type Source } from './source';
import { buildSpec } from './spec';
import { hasVersion } from './version';

export interface Failure {
  id: string;
  file: string;
  diagnostics: Diagnostic[];
}

export type Outcome = { kind: 'spec'; spec: Spec } | { kind: 'failure'; failure: Failure };

export interface Loaded {
  specs: Spec[];
  failures: Failure[];
  /** Those that belong to no one spec. */
  diagnostics: Diagnostic[];
  /** Absolute: each local file read as a spec or a fragment, and each YAML or JSON file under `options.path`. */
  sourceFiles: string[];
}

/** Neither method throws for bad input. A spec whose files are unchanged is the same object each time. */
export interface Loader {
  loadAll: () => Promise<Loaded>;
  loadFile: (absolutePath: string) => Promise<Outcome>;
}

interface Site {
  siteDir: string;
  options: PluginOptions;
  /** Where the last good copy of each fetched file is kept. */
  cacheDir: string;
}

/** A file or a service that may be a spec. */
type Candidate = Service & { folders: string[] };

interface Attempt {
  outcome: Outcome;
  readings: Readings;
}

function fail({ id, file }: Candidate, diagnostics: Diagnostic[]): Outcome {
  return { kind: 'failure', failure: { id, file, diagnostics } };
}

function areSame(before: Readings, now: Readings): boolean {
  const identify = (reading: Reading | undefined): unknown =>
    reading?.kind === 'read' ? reading.source : reading;
  return (
    before.size === now.size &&
    [...now].every(([location, reading]) => identify(before.get(location)) === identify(reading))
  );
}

const hasOperations = ({ root }: Source): boolean =>
  ['paths', 'webhooks'].some((key) => listMembers(getMember(root, key)).length > 0);

export function createLoader({ siteDir, options, cacheDir }: Site): Loader {
  const specsDir = path.resolve(siteDir, options.path);
  const siteFolders = [path.resolve(siteDir), specsDir];
  const files = openFiles(siteDir);
  const fetcher = createFetcher(options.fetch, cacheDir);
  const attempts = new Map<string, Attempt>();

  async function load(candidate: Candidate): Promise<Attempt> {
    const { id, file, reading, folders, endpoint, listing } = candidate;
    let readings: Readings = new Map();
    try {
      if (reading.kind !== 'read') {
        const missing: Diagnostic = { file, severity: 'error', message: 'There is no such file.' };
        return {
          readings,
          outcome: fail(candidate, [reading.kind === 'refused' ? reading.diagnostic : missing]),
        };
      }
      const reach = {
        files,
        folders,
        fetcher,
        refHosts: options.fetch.refHosts,
        credentials: endpoint?.credentials,
      };
      readings = await gatherFragments(reading.source, reach);
      const errors = [...readings.values()].flatMap((fragment) =>
        fragment.kind === 'refused' ? fragment.diagnostic : [],
      );
      if (errors.length > 0) return { readings, outcome: fail(candidate, errors) };

      const before = attempts.get(id);
      if (before && areSame(before.readings, readings)) return before;
      const spec = { ...buildSpec(id, reading.source, readings, options, endpoint), ...listing };
      const attempt: Attempt = { readings, outcome: { kind: 'spec', spec } };
      attempts.set(id, attempt);
      return attempt;
    } catch (error) {
      return { readings, outcome: fail(candidate, [describeError(error, file)]) };
    }
  }

  async function readCandidate(id: string, file: string, folders: string[]): Promise<Candidate> {
    return { id, file: files.name(file), reading: await files.read(file), folders };
  }

  /** A file in the folder is an API unless it is a fragment, which shows only once the specs have been read. */
  async function loadFolder(
    ids: Map<string, string>,
  ): Promise<Omit<Loaded, 'specs' | 'failures'> & { outcomes: Outcome[] }> {
    const entries: { file: string; candidate: Candidate; outcome?: Outcome }[] = [];
    const fragments = new Set<string>();
    for (const [name, id] of ids) {
      const file = path.join(specsDir, name);
      const candidate = await readCandidate(id, file, siteFolders);
      const isSpec = candidate.reading.kind === 'read' && hasVersion(candidate.reading.source.root);
      const attempt = isSpec ? await load(candidate) : undefined;
      for (const location of attempt?.readings.keys() ?? []) {
        const fragment = toLocalPath(location);
        if (fragment && fragment !== file && attempt?.readings.get(location)?.kind !== 'absent')
          fragments.add(fragment);
      }
      entries.push({ file, candidate, outcome: attempt?.outcome });
    }

    const outcomes: Outcome[] = [];
    const diagnostics: Diagnostic[] = [];
    for (const { file, candidate, outcome } of entries) {
      const source = candidate.reading.kind === 'read' ? candidate.reading.source : undefined;
      if (fragments.has(file) && !(outcome && source && hasOperations(source))) continue;
      const isBrokenSpec = !source || source.root === null || hasOperations(source);
      if (outcome || isBrokenSpec) outcomes.push(outcome ?? (await load(candidate)).outcome);
      else diagnostics.push(warnOfStray(candidate.file));
    }
    // A spec that could not be read may be the one that refers to them.
    const isComplete = outcomes.every(({ kind }) => kind === 'spec');
    const sourceFiles = [...new Set([...entries.map(({ file }) => file), ...fragments])];
    return { outcomes, diagnostics: isComplete ? diagnostics : [], sourceFiles };
  }

  async function loadAll(): Promise<Loaded> {
    const taken = new Set(listRemoteIds(options));
    const { outcomes, diagnostics, sourceFiles } = await loadFolder(
      claimIds(await listSpecFiles(specsDir), taken),
    );
    const { services, warnings } = await fetchServices(options, taken, fetcher);
    for (const service of services) outcomes.push((await load({ ...service, folders: [] })).outcome);
    return {
      specs: outcomes.flatMap((outcome) => (outcome.kind === 'spec' ? outcome.spec : [])),
      failures: outcomes.flatMap((outcome) => (outcome.kind === 'failure' ? outcome.failure : [])),
      diagnostics: [...diagnostics, ...warnings],
      sourceFiles,
    };
  }

  async function loadFile(file: string): Promise<Outcome> {
    const ids = claimIds(await listSpecFiles(specsDir), new Set(listRemoteIds(options)));
    const id = ids.get(toRelativePath(specsDir, file)) ?? toId(path.basename(file));
    const folders = siteFolders.some((folder) => isInside(folder, file)) ? siteFolders : [path.dirname(file)];
    return (await load(await readCandidate(id, file, folders))).outcome;
  }

  return { loadAll, loadFile };
}

function warnOfStray(file: string): Diagnostic {
  return {
    file,
    severity: 'warning',
    message: 'The file is skipped: it has no "openapi" or "swagger" version, and no spec refers to it.',
    remedy: 'If it is a spec, add its version. If not, move it out of this folder.',
  };
}
