/** Reads the spec that the `client` command is given: a file or a URL, with the options that apply to it. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isJsonObject, parseJson, type JsonObject } from '../json';
import { createLoader } from '../load';
import { toId } from '../load/ids';
import { readOptions, type PluginOptions } from '../options';
import { createSiteLoader } from '../pipeline/specs';
import { chooseInstance, HIDDEN, loadFile, loadVersion, modelVersion, type LoadedVersion } from './read-spec';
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

async function loadUrl(
  { siteDir, instances }: SiteOptions,
  url: string,
  own: JsonObject,
): Promise<LoadedVersion> {
  const known = instances.flatMap((options) =>
    Object.entries(options.apis)
      .filter(([, api]) => url === (api.url ?? process.env[api.urlEnv ?? '']))
      .map(([id]) => ({ id, options })),
  );
  const { id, options: given } = known[0] ?? { id: URL_ID, options: instances[0]! };
  if (known[0] && given.apis[id]!.versionOf) {
    const options = addApiOptions(given, id, own);
    return (await loadVersion(createSiteLoader(siteDir, options), options, id))!;
  }
  process.env[URL_VARIABLE] = url;
  const api = known[0] ? given.apis[id]! : { urlEnv: URL_VARIABLE };
  // An empty folder stands for the specs and the cache, so that nothing else is read and nothing is left behind.
  const empty = mkdtempSync(path.join(tmpdir(), 'openapi-generics-'));
  try {
    const options = addApiOptions({ ...given, path: empty, gateways: [], apis: { [id]: api } }, id, own);
    const { specs, failures } = await createLoader({ siteDir, options, cacheDir: empty }).loadAll();
    const [spec, failure] = [specs[0], failures[0]!];
    return { ...(spec ? { kind: 'spec', spec } : { kind: 'failure', failure }), options, newer: [] };
  } finally {
    rmSync(empty, { recursive: true });
  }
}

async function loadWithOptions(site: SiteOptions, argument: string, own: JsonObject): Promise<LoadedVersion> {
  const file = path.resolve(argument);
  const given = chooseInstance(site, file);
  const id = await createSiteLoader(site.siteDir, given).findId(file);
  return loadFile(site, file, addApiOptions(given, id, own));
}

export async function readClientSpec(
  site: SiteOptions,
  argument: string,
  flags: SpecFlags,
): Promise<ReturnType<typeof modelVersion>> {
  const isUrl = /^https?:\/\//i.test(argument);
  const version = await (isUrl ? loadUrl : loadWithOptions)(site, argument, readOwnOptions(flags.options));
  if (version.kind === 'spec' && version.spec.hidden) throw new Error(HIDDEN);
  const { api, settings, diagnostics } = modelVersion(version, { hints: false });
  return {
    // A URL such as /v3/api-docs says nothing of its API.
    api: api && { ...api, id: flags.id ?? (isUrl && api.id === URL_ID ? toId(api.info.title) : api.id) },
    settings,
    diagnostics: diagnostics.map((it) =>
      isUrl && it.file.startsWith(`apis.${URL_ID}.`) ? { ...it, file: "The spec's URL" } : it,
    ),
  };
}
