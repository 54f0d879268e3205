import path from 'node:path';
import type { Diagnostic } from '../diagnostics';
import { getMember, type Json } from '../json';
import type { PluginOptions } from '../options';
import {
  createAssembler,
  type Assembly,
  type SpecCandidate,
  type LoadFailure,
  type LoadResult,
  type LoadContext,
} from './assembly';
import { containsMark, createMarkTest } from './audience/marks';
import type { Spec } from './document';
import { checkAccess, isInside, listSpecFiles, openFiles } from './disk/files';
import { claimIds, toId } from './ids';
import { findSpecBeside, hasOverlayName } from './overlays/discovery';
import { wouldHideIn } from './overlays/misses';
import { createFetcher } from './remote/fetcher';
import { fetchServices, listRemoteIds } from './remote/services';
import type { ReadResult, SourceFile } from './parse/source';
import { hasOperations } from './spec';
import { hasVersion, isBase64Spec } from './version';

export type { LoadFailure, LoadResult };

export interface LoadedSpecs {
  specs: Spec[];
  failures: LoadFailure[];
  /** Diagnostics that belong to no single spec. */
  diagnostics: Diagnostic[];
  /** Absolute: each YAML or JSON file under `options.path`, and each fragment or overlay that a spec asks for. */
  sourceFiles: string[];
  /** Every file that was read or fetched for a spec, as it is written. */
  sources: SourceFile[];
  /** Whether any of those files may have a part that readers must not see. */
  hidesParts: boolean;
  /** The source files that an overlay edits, and the overlays. */
  overlaidFiles: string[];
}

/** Neither method throws for bad input. A spec whose files are unchanged is the same object each time. */
export interface SpecLoader {
  loadAll: (settings?: { filesOnly?: boolean }) => Promise<LoadedSpecs>;
  loadFile: (absolutePath: string) => Promise<LoadResult>;
  /** The id that `loadFile` gives the file's spec. */
  findId: (absolutePath: string) => Promise<string>;
}

interface LoaderSettings {
  siteDir: string;
  options: PluginOptions;
  /** Where the last good copy of each fetched file is kept. */
  cacheDir: string;
  /** For a build, so that all its locales share one reply from each service. */
  fetchOncePerProcess?: boolean;
}

/** A YAML or JSON file in the folder of the specs. */
interface FolderEntry {
  file: string;
  candidate: SpecCandidate;
  source?: SourceFile;
  /** A file with no `openapi` version gets one only if it turns out to be neither a fragment nor an overlay. */
  assembly?: Assembly;
}

const getSource = (readResult: ReadResult): SourceFile | undefined =>
  readResult.kind === 'read' ? readResult.source : undefined;

function isOverlay({ file, source }: FolderEntry): boolean {
  return hasOverlayName(file) || getMember(source?.root, 'overlay') !== undefined;
}

/** An overlay is left behind when its spec is renamed, which would publish what it hid. */
function describeUnusedFile(entry: FolderEntry, specRoots: Json[]): Diagnostic {
  if (entry.source && hasOverlayName(entry.file) && wouldHideIn(entry.source, specRoots)) {
    return {
      file: entry.candidate.file,
      severity: 'error',
      message: 'The overlay applies to no spec, but a spec has a part that it would hide.',
      remedy:
        'Name it after that spec, as in orders.overlay.yaml. If this build should not use it, move it out of this folder.',
    };
  }
  const cause = isOverlay(entry)
    ? {
        message: 'The overlay is skipped: it applies to no spec.',
        remedy:
          'Name it after the spec beside it, as in orders.overlay.yaml, or list it in the option apis.<id>.overlays.',
      }
    : {
        message: 'The file is skipped: it has no "openapi" or "swagger" version, and no spec refers to it.',
        remedy: 'If it is a spec, add its version. If not, move it out of this folder.',
      };
  return { file: entry.candidate.file, severity: 'warning', ...cause };
}

export function createLoader({
  siteDir,
  options,
  cacheDir,
  fetchOncePerProcess,
}: LoaderSettings): SpecLoader {
  const specsDir = path.resolve(siteDir, options.path);
  const siteFolders = [path.resolve(siteDir), specsDir];
  const files = openFiles(siteDir);
  const fetcher = createFetcher(options.fetch, cacheDir, fetchOncePerProcess);
  const context: LoadContext = {
    siteDir,
    specsDir,
    options,
    files,
    fetcher,
    sources: new Map(),
    specs: new Map(),
  };

  /** From each file's absolute path to its API id. */
  async function claimFileIds(taken = new Set(listRemoteIds(options))): Promise<Map<string, string>> {
    const ids = claimIds(await listSpecFiles(specsDir), taken);
    return new Map([...ids].map(([name, id]) => [path.join(specsDir, name), id]));
  }

  async function readCandidate(id: string, file: string, folders: string[]): Promise<SpecCandidate> {
    return { id, file: files.name(file), readResult: await files.read(file), folders };
  }

  /** The filter sees only what a spec takes from a shared file. */
  async function isAnyMarked(others: string[]): Promise<boolean> {
    const isMarked = createMarkTest(options.audience);
    for (const file of others)
      if (containsMark(getSource(await files.read(file))?.root, isMarked)) return true;
    return false;
  }

  async function loadAll({ filesOnly = false } = {}): Promise<LoadedSpecs> {
    const taken = new Set(listRemoteIds(options));
    const ids = await claimFileIds(taken);
    const assemble = createAssembler(context, ids);
    const entries: FolderEntry[] = [];
    for (const [file, id] of ids) {
      const candidate = await readCandidate(id, file, siteFolders);
      const source = getSource(candidate.readResult);
      const assembly = source && hasVersion(source.root) ? await assemble(candidate) : undefined;
      entries.push({ file, candidate, source, assembly });
    }
    const { services, warnings } = filesOnly
      ? { services: [], warnings: [] }
      : await fetchServices(options, taken, fetcher);
    const fetched: Assembly[] = [];
    for (const service of services) fetched.push(await assemble({ ...service, folders: [] }));

    // A file in the folder is an API unless it is a fragment or an overlay, which is known only once all specs are read.
    const listUsedFiles = (assemblies: Assembly[]): string[] =>
      assemblies.flatMap(({ fragmentFiles, overlayFiles }) => [...fragmentFiles, ...overlayFiles]);
    const listAssemblies = (some: FolderEntry[]): Assembly[] => [
      ...some.flatMap((it) => it.assembly ?? []),
      ...fetched,
    ];
    const referenced = new Set(listUsedFiles(listAssemblies(entries)));
    const apis: FolderEntry[] = [];
    for (const entry of entries) {
      const { file, candidate, source, assembly } = entry;
      const hasPaths = hasOperations(source?.root);
      const isBrokenSpec = !source || source.root === null || isBase64Spec(source.root) || hasPaths;
      const isApi = referenced.has(file) ? assembly && hasPaths : assembly || isBrokenSpec;
      if (!isApi) continue;
      entry.assembly ??= await assemble(candidate);
      apis.push(entry);
    }

    const results = listAssemblies(apis).map(({ result }) => result);
    const specs = results.flatMap((result) => (result.kind === 'spec' ? result.spec : []));
    const failures = results.flatMap((result) => (result.kind === 'failure' ? result.failure : []));
    const used = new Set([...apis.map(({ file }) => file), ...listUsedFiles(listAssemblies(entries))]);
    const unused = entries.filter(({ file }) => !used.has(file));
    const roots = [...apis.map(({ candidate }) => candidate), ...services].flatMap(
      (it) => getSource(it.readResult)?.root ?? [],
    );
    const sourceFiles = [...new Set([...ids.keys(), ...used])];
    const nonApis = sourceFiles.filter((file) => !apis.some((api) => api.file === file));
    const overlaid = [
      ...apis.flatMap(({ file, assembly }) => (assembly?.overlayFiles.size ? file : [])),
      ...listUsedFiles(listAssemblies(apis).filter(({ overlayFiles }) => overlayFiles.size > 0)),
      ...unused.filter(isOverlay).map(({ file }) => file),
    ];
    return {
      specs,
      failures,
      // A spec that could not be read may be the one that refers to the unused files.
      diagnostics: [
        ...(failures.length === 0 ? unused.map((it) => describeUnusedFile(it, roots)) : []),
        ...warnings,
      ],
      sourceFiles,
      sources: [...new Set(listAssemblies(apis).flatMap(({ sources }) => [...sources]))],
      hidesParts:
        options.audience !== undefined ||
        failures.length > 0 ||
        specs.some(({ filtered }) => filtered) ||
        (await isAnyMarked(nonApis)),
      overlaidFiles: [...new Set(overlaid)],
    };
  }

  async function findId(file: string): Promise<string> {
    return (await claimFileIds()).get(file) ?? toId(path.basename(file));
  }

  async function loadFile(file: string): Promise<LoadResult> {
    // A spec that is named on the command line may read beside itself, even in a dot-folder.
    const folders = [
      ...(siteFolders.some((folder) => isInside(folder, file)) ? siteFolders : []),
      ...(checkAccess(file, siteFolders) ? [path.dirname(file)] : []),
    ];
    const candidate = await readCandidate(await findId(file), file, folders);
    // `check specs/*.yaml` names the overlays too, and the way to check one is to apply it.
    const isOverlayFile = hasOverlayName(file) && !hasVersion(getSource(candidate.readResult)?.root ?? null);
    const spec = isOverlayFile ? await findSpecBeside(file) : undefined;
    return spec ? loadFile(spec) : (await createAssembler(context, await claimFileIds())(candidate)).result;
  }

  return { loadAll, loadFile, findId };
}
