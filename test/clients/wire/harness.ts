import path from 'node:path';
import { beforeAll, expect, type TestContext } from 'vitest';
import type { Api } from '../../../plugin/model/api';
import type { LanguageId } from '../../../plugin/options';
import type { PackageFile } from '../../../plugin/clients/types';
import { loadApi, readApi } from '../../support/apis';
import { loadRunner } from '../languages';
import { createSuiteFolder, findSnippet, printExample, readProgram, saveProject } from '../projects';
import { startRecorder, type Replies, type Reply } from '../recorder';
import type { Project } from '../runner';

export interface WireOptions {
  springBoot?: 3 | 4;
}

/** A file under `test/fixtures` without its extension, or a spec itself. */
export type SpecSource = string | object;

interface Run {
  replies?: Replies;
  env?: Record<string, string>;
  args?: string[];
  /** Gets all of stdout so far, whenever it grows. */
  onOutput?: (stdout: string) => void;
}

export type Wire = ReturnType<typeof createWire>;

export const json = (body: unknown, status = 200, type = 'application/json'): Reply => ({
  status,
  type,
  body: typeof body === 'string' ? body : JSON.stringify(body),
});

/**
 * For a test that a pause outlasts a time-out, where the steps before the pause must not. A busy machine can make
 * those slow, so a second and a third try get a longer time-out and pause. A fault in the client fails all three.
 */
export const WITH_LONGER_TIMEOUTS = { retry: 2 };

export const chooseSeconds = ({ task }: TestContext) => [1, 5, 30][task.result?.retryCount ?? 0];

const apis = new Map<SpecSource, Promise<Api>>();

export function getApi(source: SpecSource): Promise<Api> {
  if (!apis.has(source)) {
    apis.set(
      source,
      typeof source === 'string' ? loadApi(`test/fixtures/${source}.yaml`) : Promise.resolve(readApi(source)),
    );
  }
  return apis.get(source)!;
}

/** A file to put in a client's `examples/`, and where it lies once that is done. */
interface Wanted {
  print: (api: Api) => PackageFile;
  saved?: { project: Project; example: string };
}

/** Runs one language's examples against a recorder. It compiles all that `use` names at once, before the first test. */
export function createWire(language: LanguageId, options: WireOptions) {
  const wanted = new Map<SpecSource, Map<string, Wanted>>();
  const root = createSuiteFolder();

  beforeAll(async () => {
    const projects: Project[] = [];
    for (const [source, byName] of wanted) {
      const api = await getApi(source);
      const entries = [...byName.values()];
      const examples = entries.map(({ print }) => print(api));
      // One operation may be asked for by its id and by its path.
      const settings = { ...options, examples: [...new Map(examples)] };
      const project = saveProject(path.join(root(), `p${projects.length}`), api, language, settings);
      entries.forEach(
        (entry, index) => (entry.saved = { project, example: path.basename(examples[index][0]) }),
      );
      projects.push(project);
    }
    await (await loadRunner(language)).prepare(projects, root());
  });

  /** Call it while tests are being collected. */
  function want(source: SpecSource, name: string, print: Wanted['print']) {
    wanted.set(source, (wanted.get(source) ?? new Map()).set(name, { print }));

    async function run({ replies = [{ status: 204 }], env, args = [], onOutput }: Run = {}) {
      const runner = await loadRunner(language);
      const { origin, requests, stop } = await startRecorder(replies);
      const { project, example } = wanted.get(source)!.get(name)!.saved!;
      const outcome = await runner
        .run(project, example, { API_BASE_URL: `${origin}/base/`, ...env }, args, onOutput)
        .finally(stop);
      return { ...outcome, origin, requests, urls: requests.map(({ url }) => url) };
    }

    return {
      run,
      /** Gives the first request, with the outcome. */
      async succeed(options?: Run) {
        const outcome = await run(options);
        expect(outcome.status, outcome.stderr).toBe(0);
        if (typeof options?.replies !== 'function')
          expect(outcome.requests).toHaveLength(options?.replies?.length ?? 1);
        return { ...outcome.requests[0]!, ...outcome };
      },
      async fail(options?: Run) {
        const outcome = await run(options);
        expect(outcome.status, outcome.stdout).not.toBe(0);
        expect(outcome.stderr).toMatch(/\S/);
        expect(outcome.stderr).not.toMatch(/^\s+at |Traceback|goroutine /m);
        return outcome;
      },
    };
  }

  return {
    language,
    /** The example of an operation, by its id or as `GET /path`. */
    use: (source: SpecSource, name: string) =>
      want(source, name, (api) => printExample(findSnippet(api, language, name, options))),
    /** A program of `programs/<language>/`. */
    useProgram: (source: SpecSource, name: string) => want(source, name, () => readProgram(language, name)),
  };
}
