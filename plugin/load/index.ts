import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic } from '../diagnostics';
import { getMember } from '../json';
import type { PluginOptions } from '../options';
import type { Spec } from './document';
import { isInside, listSpecFiles, openFiles, toRelativePath } from './files';
import { gatherFragments } from './fragments';
import { claimIds, toId } from './ids';
import type { Readings } from './references';
import { describeError, type Reading } from './source';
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

export function createLoader({
  siteDir,
  options,
}: {
  siteDir: string;
  options: PluginOptions;
  cacheDir: string;
}): Loader {
  const specsDir = path.resolve(siteDir, options.path);
  const files = openFiles(siteDir);

  async function load(id: string, file: string, reading: Reading, folders: string[]): Promise<Outcome> {
    const fail = (diagnostic: Diagnostic): Outcome => ({
      kind: 'failure',
      failure: { id, file, diagnostics: [diagnostic] },
    });
    if (reading.kind === 'refused') return fail(reading.diagnostic);
    if (reading.kind === 'absent')
      return fail({ file, severity: 'error', message: 'The file does not exist.' });
    try {
      const readings: Readings = await gatherFragments(reading.source, async (url) =>
        url.protocol === 'file:'
          ? files.readWithin(fileURLToPath(url), folders)
          : { kind: 'absent', reason: 'its host is not allowed', remedy: 'Add the host to fetch.refHosts.' },
      );
      return { kind: 'spec', spec: buildSpec(id, reading.source, readings, options) };
    } catch (error) {
      return fail(describeError(error, file));
    }
  }

  async function loadAll(): Promise<Loaded> {
    const loaded: Loaded = { specs: [], failures: [], diagnostics: [], sourceFiles: [] };
    for (const [name, id] of claimIds(await listSpecFiles(specsDir), new Set())) {
      const file = path.join(specsDir, name);
      loaded.sourceFiles.push(file);
      const reading = await files.read(file);
      if (
        reading.kind === 'read' &&
        !hasVersion(reading.source.root) &&
        !getMember(reading.source.root, 'paths')
      )
        continue;
      const outcome = await load(id, files.name(file), reading, [siteDir, specsDir]);
      if (outcome.kind === 'spec') loaded.specs.push(outcome.spec);
      else loaded.failures.push(outcome.failure);
    }
    return loaded;
  }

  async function loadFile(file: string): Promise<Outcome> {
    const ids = claimIds(await listSpecFiles(specsDir), new Set());
    const id = ids.get(toRelativePath(specsDir, file)) ?? toId(path.basename(file));
    const folders = [siteDir, specsDir];
    const isInSite = folders.some((folder) => isInside(folder, file));
    return load(id, files.name(file), await files.read(file), isInSite ? folders : [path.dirname(file)]);
  }

  return { loadAll, loadFile };
}
