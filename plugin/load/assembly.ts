/** Puts one spec together from its own file, its overlays and its fragments. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { memoize, reuseLast, type LastResult } from '../cache';
import { isError, type Diagnostic } from '../diagnostics';
import type { PluginOptions } from '../options';
import type { Spec } from './document';
import { isInside, toRelativePath, type Files } from './disk/files';
import { Refusal } from './limits';
import { applyOverlays } from './overlays';
import { createOverlayFinder, findSpecBeside } from './overlays/discovery';
import { listSources, type ReadResults } from './references';
import { gatherFragments, toLocalPath, type FragmentAccess } from './references/fragments';
import type { Fetcher } from './remote/fetcher';
import type { Service } from './remote/services';
import { describeError, type ReadResult, type SourceFile } from './parse/source';
import { buildSpec, hasOperations } from './spec';
import { hasVersion } from './version';

export interface LoadFailure {
  id: string;
  file: string;
  diagnostics: Diagnostic[];
}

export type LoadResult = { kind: 'spec'; spec: Spec } | { kind: 'failure'; failure: LoadFailure };

/** A file or a fetched document that may be a spec, with the folders that its `$ref`s may read. */
export type SpecCandidate = Service & { folders: string[] };

export interface Assembly {
  result: LoadResult;
  /** The absolute paths of the files that the spec refers to, whether or not they exist. */
  fragmentFiles: Set<string>;
  overlayFiles: Set<string>;
  /** All that was read for it, as it is written. */
  sources: Set<SourceFile>;
}

export interface LoadContext {
  siteDir: string;
  specsDir: string;
  options: PluginOptions;
  files: Files;
  fetcher: Fetcher;
  /** The files that overlays have edited, and the specs, from the last load. */
  sources: Map<string, LastResult<SourceFile>>;
  specs: Map<string, LastResult<Spec>>;
}

/** Two specs may refer to each other. The reference back is left for the outer one to resolve, after its overlays. */
const BEING_JOINED: ReadResult = { kind: 'absent', reason: 'it refers back to this file', remedy: '' };

const listInputs = (readResults: ReadResults): unknown[] =>
  [...readResults.values()].map((readResult) =>
    readResult.kind === 'read' ? readResult.source : readResult,
  );

function requireSource(readResult: ReadResult, file: string, remedy?: string): SourceFile {
  if (readResult.kind === 'read') return readResult.source;
  if (readResult.kind === 'absent') throw new Refusal({ file }, 'There is no such file.', remedy);
  throw new Refusal(readResult.diagnostic, readResult.diagnostic.message, readResult.diagnostic.remedy);
}

/** An assembler caches folder listings, so use a new one for each load. `ids` maps absolute paths to API ids. */
export function createAssembler(
  { siteDir, specsDir, options, files, fetcher, sources, specs }: LoadContext,
  ids: Map<string, string>,
): (candidate: SpecCandidate) => Promise<Assembly> {
  const findOverlaysBeside = createOverlayFinder();
  const indexUris = memoize(files.indexUris);

  /** The overlays beside the file, then those in the option `apis.<id>.overlays`. */
  async function readOverlays(
    file: string | undefined,
    id: string | undefined,
    used: Set<string>,
  ): Promise<SourceFile[]> {
    const written = id === undefined ? [] : (options.apis[id]?.overlays ?? []);
    const listed = written.map((name) => path.resolve(siteDir, name));
    const beside = file ? (await findOverlaysBeside(file)).filter((it) => !listed.includes(it)) : [];
    const readResults: [string, ReadResult][] = [];
    for (const overlay of [...beside, ...listed]) {
      const readResult = await files.read(overlay);
      // A spec may happen to be called `maps.overlay.yaml`.
      if (beside.includes(overlay) && readResult.kind === 'read' && hasVersion(readResult.source.root))
        continue;
      used.add(overlay);
      readResults.push([files.name(overlay), readResult]);
    }
    const remedy = `Correct the option "apis.${id}.overlays". Its paths start at the site's folder.`;
    return readResults.map(([name, readResult]) => requireSource(readResult, name, remedy));
  }

  /** A fetched spec has no file, so `<id>.overlay.yaml` in the folder of the specs counts as beside it. */
  async function getPathForOverlays(id: string, source: SourceFile): Promise<string | undefined> {
    const localPath = toLocalPath(source.location);
    if (localPath) return localPath;
    const belongsToFile = await findSpecBeside(path.join(specsDir, `${id}.overlay.yaml`));
    return belongsToFile ? undefined : path.join(specsDir, `${id}.yaml`);
  }

  function createAccess(
    { folders, endpoint }: SpecCandidate,
    main: SourceFile,
    assembly: Omit<Assembly, 'result'>,
  ): FragmentAccess {
    const mainFolder = path.dirname(toLocalPath(main.location) ?? specsDir);
    const joining = new Set([toLocalPath(main.location)]);
    const access: FragmentAccess = {
      fetcher,
      refHosts: options.fetch.refHosts,
      credentials: endpoint?.credentials,

      // What an overlay removes from a file must not come back through another spec's reference to that file.
      async readFile(file, asText) {
        if (folders.some((folder) => isInside(folder, file))) assembly.fragmentFiles.add(file);
        const readResult = await files.readWithin(file, folders, asText);
        if (readResult.kind !== 'read' || asText) return readResult;
        if (joining.has(file)) return BEING_JOINED;
        const { source } = readResult;
        const overlays = await readOverlays(file, ids.get(file), assembly.overlayFiles);
        if (overlays.length === 0) return readResult;
        assembly.sources.add(source);
        // If this file is an API too, its overlays are written for all its files joined, and it reports their warnings.
        const isApi = hasOperations(source.root);
        joining.add(file);
        const readResults: ReadResults = isApi ? await gatherFragments(source, access) : new Map();
        joining.delete(file);
        const inputs = [source, ...overlays, ...listInputs(readResults)];
        const edited = reuseLast(sources, `fragment ${file}`, inputs, () => ({
          ...applyOverlays(source, overlays, readResults),
          ...(isApi && { warnings: [] }),
        }));
        return { kind: 'read', source: edited };
      },

      async findByUri(uri) {
        const folder = isInside(specsDir, mainFolder) ? specsDir : mainFolder;
        const index = await indexUris(folder);
        // Two versions of an API may each have a copy of one schema, so the nearest file wins.
        const countParentSteps = (file: string): number =>
          toRelativePath(mainFolder, file).split('../').length;
        const [nearest] = (index.get(uri) ?? []).toSorted(
          (left, right) => countParentSteps(left) - countParentSteps(right),
        );
        return nearest && pathToFileURL(nearest).href;
      },
    };
    return access;
  }

  async function assemble(
    candidate: SpecCandidate,
    assembly: Omit<Assembly, 'result'>,
  ): Promise<Spec | Diagnostic[]> {
    const { id, file, endpoint, listing } = candidate;
    const original = requireSource(candidate.readResult, file);
    const overlays = await readOverlays(await getPathForOverlays(id, original), id, assembly.overlayFiles);
    const access = createAccess(candidate, original, assembly);
    let source = original;
    let readResults = await gatherFragments(original, access);
    for (const it of [original, ...overlays, ...listSources(readResults)]) assembly.sources.add(it);
    if (overlays.length > 0) {
      const inputs = [...overlays, ...listInputs(readResults)];
      source = reuseLast(sources, `overlays ${id}`, inputs, () =>
        applyOverlays(original, overlays, readResults),
      );
      // An overlay may add references, or remove broken ones.
      readResults = await gatherFragments(source, access);
    }
    const errors = [...readResults.values()].flatMap((it) => (it.kind === 'refused' ? it.diagnostic : []));
    if (errors.length > 0) return errors;
    const localPath = toLocalPath(original.location);
    const home = {
      siteDir,
      folder: localPath && path.dirname(localPath),
      // A fetched spec's overlays are the site's own files.
      folders: localPath ? candidate.folders : [siteDir, specsDir],
    };
    const spec = reuseLast(specs, id, listInputs(readResults), () => ({
      ...buildSpec({ id, source, readResults, options, home, endpoint }),
      ...listing,
    }));
    return spec.diagnostics.some(isError) ? spec.diagnostics : spec;
  }

  return async (candidate) => {
    const { id, file } = candidate;
    const assembly = {
      fragmentFiles: new Set<string>(),
      overlayFiles: new Set<string>(),
      sources: new Set<SourceFile>(),
    };
    const built = await assemble(candidate, assembly).catch((error: unknown) => [describeError(error, file)]);
    const result: LoadResult = Array.isArray(built)
      ? { kind: 'failure', failure: { id, file, diagnostics: built } }
      : { kind: 'spec', spec: built };
    return { ...assembly, result };
  };
}
