/** Puts one spec together from its own file, its overlays and its fragments. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../diagnostics';
import { getApiSettings, type PluginOptions } from '../options';
import type { Spec } from './document';
import { isInside, toRelativePath, type Files } from './disk/files';
import { Refusal } from './limits';
import { applyOverlays } from './overlays';
import { createOverlayFinder, findSpecBeside } from './overlays/discovery';
import type { ReadResults } from './references';
import { gatherFragments, toLocalPath, type FragmentAccess } from './references/fragments';
import type { Fetcher } from './remote/fetcher';
import type { Service } from './remote/services';
import { describeError, type ReadResult, type Source } from './parse/source';
import { buildSpec, hasOperations } from './spec';
import { hasVersion } from './version';

export interface Failure {
  id: string;
  file: string;
  diagnostics: Diagnostic[];
}

export type Outcome = { kind: 'spec'; spec: Spec } | { kind: 'failure'; failure: Failure };

/** A file or a service that may be a spec, with the folders that its references may read. */
export type Candidate = Service & { folders: string[] };

export interface Assembly {
  outcome: Outcome;
  /** The local files that it asked for, whether or not they exist. Absolute. */
  fragmentFiles: Set<string>;
  overlayFiles: Set<string>;
}

export interface Workspace {
  siteDir: string;
  specsDir: string;
  options: PluginOptions;
  files: Files;
  fetcher: Fetcher;
  /** Gives the last result for `key` while the inputs are the same objects, so an unchanged spec keeps its identity. */
  reuse: <Result>(key: string, inputs: unknown[], create: () => Result) => Result;
}

const listInputs = (readings: ReadResults): unknown[] =>
  [...readings.values()].map((reading) => (reading.kind === 'read' ? reading.source : reading));

function requireSource(reading: ReadResult, file: string, remedy?: string): Source {
  if (reading.kind === 'read') return reading.source;
  if (reading.kind === 'absent') throw new Refusal({ file }, 'There is no such file.', remedy);
  throw new Refusal(reading.diagnostic, reading.diagnostic.message, reading.diagnostic.remedy);
}

/** For one pass over the site, during which it takes the folders' contents not to change. `ids` is by absolute path. */
export function createAssembler(
  { siteDir, specsDir, options, files, fetcher, reuse }: Workspace,
  ids: Map<string, string>,
): (candidate: Candidate) => Promise<Assembly> {
  const findOverlaysBeside = createOverlayFinder();
  const uriIndexes = new Map<string, Map<string, string[]>>();

  /** Those beside the file come first, and then those of the option. */
  async function readOverlays(
    file: string | undefined,
    id: string | undefined,
    used: Set<string>,
  ): Promise<Source[]> {
    const written = id === undefined ? [] : (getApiSettings(options, id).overlays ?? []);
    const listed = written.map((name) => path.resolve(siteDir, name));
    const beside = file ? (await findOverlaysBeside(file)).filter((it) => !listed.includes(it)) : [];
    const readings: [string, ReadResult][] = [];
    for (const overlay of [...beside, ...listed]) {
      const reading = await files.read(overlay);
      // A spec may happen to be called `maps.overlay.yaml`.
      if (beside.includes(overlay) && reading.kind === 'read' && hasVersion(reading.source.root)) continue;
      used.add(overlay);
      readings.push([files.name(overlay), reading]);
    }
    const remedy = `Correct the option "apis.${id}.overlays". Its paths start at the site's folder.`;
    return readings.map(([name, reading]) => requireSource(reading, name, remedy));
  }

  /** A fetched spec has no file, so `<id>.overlay.yaml` in the folder of the specs counts as beside it. */
  async function findHome(id: string, source: Source): Promise<string | undefined> {
    const isTaken = async (): Promise<unknown> => findSpecBeside(path.join(specsDir, `${id}.overlay.yaml`));
    return (
      toLocalPath(source.location) ?? ((await isTaken()) ? undefined : path.join(specsDir, `${id}.yaml`))
    );
  }

  function createAccess(
    { folders, endpoint }: Candidate,
    main: Source,
    assembly: Omit<Assembly, 'outcome'>,
  ): FragmentAccess {
    const mainFolder = path.dirname(toLocalPath(main.location) ?? specsDir);
    return {
      fetcher,
      refHosts: options.fetch.refHosts,
      credentials: endpoint?.credentials,

      // What an overlay removes from a file must not come back through another spec's reference to that file.
      async readFile(file, asText) {
        if (folders.some((folder) => isInside(folder, file))) assembly.fragmentFiles.add(file);
        const reading = await files.readWithin(file, folders, asText);
        if (reading.kind !== 'read' || asText) return reading;
        const { source } = reading;
        const overlays = await readOverlays(file, ids.get(file), assembly.overlayFiles);
        if (overlays.length === 0) return reading;
        return reuse(`fragment ${file}`, [source, ...overlays], (): ReadResult => {
          const result = applyOverlays(source, overlays);
          // A file that is an API too reports on its overlays there.
          return { kind: 'read', source: hasOperations(source.root) ? { ...result, warnings: [] } : result };
        });
      },

      async findByUri(uri) {
        const folder = isInside(specsDir, mainFolder) ? specsDir : mainFolder;
        const index = uriIndexes.get(folder) ?? (await files.indexUris(folder));
        uriIndexes.set(folder, index);
        // Two versions of an API may each have a copy of one schema, so the nearest is meant.
        const measure = (file: string): number => toRelativePath(mainFolder, file).split('../').length;
        const [nearest] = (index.get(uri) ?? []).toSorted((left, right) => measure(left) - measure(right));
        return nearest && pathToFileURL(nearest).href;
      },
    };
  }

  async function assemble(
    candidate: Candidate,
    assembly: Omit<Assembly, 'outcome'>,
  ): Promise<Spec | Diagnostic[]> {
    const { id, file, endpoint, listing } = candidate;
    const original = requireSource(candidate.reading, file);
    const overlays = await readOverlays(await findHome(id, original), id, assembly.overlayFiles);
    const access = createAccess(candidate, original, assembly);
    let source = original;
    let readings = await gatherFragments(original, access);
    if (overlays.length > 0) {
      const inputs = [...overlays, ...listInputs(readings)];
      source = reuse(`overlays ${id}`, inputs, () => applyOverlays(original, overlays, readings));
      // An overlay may add references, or remove broken ones.
      readings = await gatherFragments(source, access);
    }
    const errors = [...readings.values()].flatMap((it) => (it.kind === 'refused' ? it.diagnostic : []));
    if (errors.length > 0) return errors;
    return reuse(`spec ${id}`, listInputs(readings), () => ({
      ...buildSpec(id, source, readings, options, endpoint),
      ...listing,
    }));
  }

  return async (candidate) => {
    const { id, file } = candidate;
    const assembly = { fragmentFiles: new Set<string>(), overlayFiles: new Set<string>() };
    const result = await assemble(candidate, assembly).catch((error: unknown) => [
      describeError(error, file),
    ]);
    const outcome: Outcome = Array.isArray(result)
      ? { kind: 'failure', failure: { id, file, diagnostics: result } }
      : { kind: 'spec', spec: result };
    return { ...assembly, outcome };
  };
}
