/** Reads the spec that the `client` command is given: a file or a URL, with the options that apply to it. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics';
import { isJsonObject, parseJson, type JsonObject } from '../json';
import { createLoader, type LoadResult } from '../load';
import { isInside } from '../load/disk/files';
import { toId } from '../load/ids';
import type { Api } from '../model/api';
import { readOptions, type ApiSettings, type PluginOptions } from '../options';
import { createSiteLoader, modelSpec } from '../pipeline/specs';
import { chooseInstance } from './read-spec';
import type { SiteOptions } from './site-options';

export interface SpecFlags {
  id?: string;
  /** A JSON file with what a site would write under `apis.<id>`. */
  options?: string;
}

/** The id under which a URL is fetched where no option of the site has it. */
const URL_ID = 'spec';
/** The URL is passed as a variable, so that a password in it works and no message shows it. */
const URL_VARIABLE = 'OPENAPI_GENERICS_SPEC_URL';

const HIDDEN = 'The whole API is hidden, by a mark or because its current version cannot be read.';

function readOwnOptions(file: string | undefined): JsonObject {
  const own = file === undefined ? {} : parseJson(readFileSync(file, 'utf8').trim());
  if (!isJsonObject(own)) throw new Error(`${file} must hold a JSON object.`);
  return own;
}

function addApiOptions(options: PluginOptions, id: string, own: JsonObject): PluginOptions {
  if (Object.keys(own).length === 0) return options;
  const result = readOptions({
    ...options,
    apis: { ...options.apis, [id]: { ...options.apis[id], ...own } },
  });
  if (result.kind === 'invalid')
    throw new Error(result.message.replace(/^.*/, 'Correct the file of --options:'));
  return result.options;
}

/** An older version loses what a newer one hides, as it does in the portal, so the whole site is read. */
async function loadVersion(
  siteDir: string,
  options: PluginOptions,
  id: string,
): Promise<[LoadResult, PluginOptions]> {
  const { specs, failures } = await createSiteLoader(siteDir, options).loadAll();
  const failure = failures.find((it) => it.id === id);
  if (failure) return [{ kind: 'failure', failure }, options];
  const spec = specs.find((it) => it.id === id);
  if (!spec) throw new Error(HIDDEN);
  return [{ kind: 'spec', spec }, options];
}

async function loadUrl(
  { siteDir, instances }: SiteOptions,
  url: string,
  own: JsonObject,
): Promise<[LoadResult, PluginOptions]> {
  const known = instances.flatMap((options) =>
    Object.entries(options.apis)
      .filter(([, api]) => url === (api.url ?? process.env[api.urlEnv ?? '']))
      .map(([id]) => ({ id, options })),
  );
  const { id, options: given } = known[0] ?? { id: URL_ID, options: instances[0]! };
  if (known[0] && given.apis[id]!.versionOf) return loadVersion(siteDir, addApiOptions(given, id, own), id);
  process.env[URL_VARIABLE] = url;
  const api = known[0] ? given.apis[id]! : { urlEnv: URL_VARIABLE };
  // An empty folder stands for the specs and the cache, so that nothing else is read and nothing is left behind.
  const empty = mkdtempSync(path.join(tmpdir(), 'openapi-generics-'));
  try {
    const options = addApiOptions({ ...given, path: empty, gateways: [], apis: { [id]: api } }, id, own);
    const { specs, failures } = await createLoader({ siteDir, options, cacheDir: empty }).loadAll();
    return [
      specs[0] ? { kind: 'spec', spec: specs[0] } : { kind: 'failure', failure: failures[0]! },
      options,
    ];
  } finally {
    rmSync(empty, { recursive: true });
  }
}

async function loadFile(
  site: SiteOptions,
  argument: string,
  own: JsonObject,
): Promise<[LoadResult, PluginOptions]> {
  const file = path.resolve(argument);
  const given = chooseInstance(site, file);
  const first = await createSiteLoader(site.siteDir, given).loadFile(file);
  // The options are filed under the spec's id, which only loading it can tell.
  const { id } = first.kind === 'spec' ? first.spec : first.failure;
  const options = addApiOptions(given, id, own);
  const loader = createSiteLoader(site.siteDir, options);
  const isVersion = path.basename(file).includes('@') || options.apis[id]?.versionOf !== undefined;
  if (first.kind === 'failure' || !isVersion || !isInside(path.resolve(site.siteDir, options.path), file)) {
    return [options === given ? first : await loader.loadFile(file), options];
  }
  return loadVersion(site.siteDir, options, id);
}

export async function readClientSpec(
  site: SiteOptions,
  argument: string,
  flags: SpecFlags,
): Promise<{ model?: { api: Api; settings: ApiSettings }; diagnostics: Diagnostic[] }> {
  const isUrl = /^https?:\/\//i.test(argument);
  const [result, options] = await (isUrl ? loadUrl : loadFile)(site, argument, readOwnOptions(flags.options));
  const name = (diagnostics: Diagnostic[]): Diagnostic[] =>
    diagnostics.map((it) =>
      isUrl && it.file.startsWith(`apis.${URL_ID}.`) ? { ...it, file: "The spec's URL" } : it,
    );
  if (result.kind === 'failure') return { diagnostics: name(result.failure.diagnostics) };

  if (result.spec.hidden) throw new Error(HIDDEN);
  const { api, settings, diagnostics } = modelSpec(result.spec, options, { hints: false });
  // A URL such as /v3/api-docs says nothing of its API.
  const id = flags.id ?? (isUrl && api.id === URL_ID ? toId(api.info.title) : api.id);
  return { model: { api: { ...api, id }, settings }, diagnostics: name(diagnostics) };
}
