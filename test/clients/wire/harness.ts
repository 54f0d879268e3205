import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import type { Api } from '../../../plugin/model/api';
import type { LanguageId } from '../../../plugin/options';
import { createClientCode } from '../../../plugin/clients';
import { loadApi, readApi } from '../../support/apis';
import { saveDownload } from '../downloads';
import { loadRunner } from '../languages';
import { startRecorder, type Replies, type Reply } from '../recorder';
import type { Download } from '../runner';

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

/** Runs one language's downloads against a recorder. It compiles all that `use` names at once, before the first test. */
export function createWire(language: LanguageId, options: WireOptions) {
  const wanted = new Map<SpecSource, Map<string, Download | undefined>>();
  let root: string;

  beforeAll(async () => {
    root = mkdtempSync(path.join(tmpdir(), 'wire-'));
    if (process.env.CLIENT_KEEP) console.log(`Keeping ${root}`);
    const downloads: Download[] = [];
    for (const [source, byName] of wanted) {
      const api = await getApi(source);
      const code = createClientCode(api, [language], options);
      for (const name of byName.keys()) {
        const operation = api.operations.find((it) =>
          [it.operationId, `${it.method} ${it.path}`].includes(name),
        )!;
        const snippet = code.getSnippets(operation).find(({ id }) => id === language)!;
        downloads.push(saveDownload(path.join(root, `d${downloads.length}`), snippet));
        byName.set(name, downloads.at(-1));
      }
    }
    await (await loadRunner(language)).prepare?.(downloads, root);
  }, 10 * 60_000);

  afterAll(() => {
    if (!process.env.CLIENT_KEEP) rmSync(root, { recursive: true });
  });

  /** The download of an operation, by its id or as `GET /path`. Call it while tests are being collected. */
  function use(source: SpecSource, name: string) {
    wanted.set(source, (wanted.get(source) ?? new Map()).set(name, undefined));

    async function run({ replies = [{ status: 204 }], env, args = [], onOutput }: Run = {}) {
      const runner = await loadRunner(language);
      const { origin, requests, stop } = await startRecorder(replies);
      const outcome = await runner
        .run(wanted.get(source)!.get(name)!, { API_BASE_URL: `${origin}/base/`, ...env }, args, onOutput)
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

  return { language, use };
}
