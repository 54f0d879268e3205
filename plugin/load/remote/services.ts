import type { Diagnostic } from '../../diagnostics';
import type { PluginOptions, RemoteOptions } from '../../options';
import { claimName } from '../../words';
import { claimIds, RESERVED_IDS } from '../ids';
import { Refusal } from '../limits';
import { describeError, type ReadResult, type SourceFile } from '../parse/source';
import { readVersion } from '../version';
import { readEndpoint, type Endpoint } from './endpoint';
import type { Fetcher } from './fetcher';
import type { Credentials } from './http';
import { getReferer, readServiceList } from './gateway';

/** The result of fetching one spec. A gateway whose list cannot be fetched gives one too, with the error. */
export interface Service {
  id: string;
  file: string;
  readResult: ReadResult;
  endpoint?: Endpoint;
  listing?: { listedAs: string; group?: string };
}

const nameOption = (owner: string, { urlEnv }: RemoteOptions): string =>
  `${owner}.${urlEnv ? 'urlEnv' : 'url'}`;

export function listRemoteIds({ apis }: PluginOptions): string[] {
  return Object.entries(apis).flatMap(([id, { url, urlEnv }]) => (url || urlEnv ? id : []));
}

async function fetchApi(id: string, api: RemoteOptions, fetcher: Fetcher): Promise<Service> {
  const file = nameOption(`apis.${id}`, api);
  try {
    if (RESERVED_IDS.includes(id.toLowerCase()) || !/^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*$/u.test(id)) {
      const remedy = `Use letters, digits and hyphens, and none of: ${RESERVED_IDS.join(', ')}.`;
      throw new Refusal({ file }, `"${id}" cannot be an API's id, which is a segment of its URL.`, remedy);
    }
    const endpoint = readEndpoint(api, file);
    return { id, file, endpoint, readResult: await fetcher({ ...endpoint, file, check: readVersion }) };
  } catch (error) {
    return { id, file, readResult: { kind: 'refused', diagnostic: describeError(error, file) } };
  }
}

function addHeaders(endpoint: Endpoint, added: Credentials['headers']): Endpoint {
  const { origin, headers } = endpoint.credentials;
  return { ...endpoint, credentials: { origin, headers: [...added, ...headers] } };
}

/** The first endpoint that gives a spec, or else the failure of the first. */
async function fetchListed(
  [endpoint, ...others]: Endpoint[],
  file: string,
  fetcher: Fetcher,
): Promise<Pick<Service, 'endpoint' | 'readResult'>> {
  const readResult = await fetcher({ ...endpoint!, file, check: readVersion });
  const next = readResult.kind !== 'read' && others.length > 0 && (await fetchListed(others, file, fetcher));
  return next && next.readResult.kind === 'read' ? next : { endpoint, readResult };
}

async function fetchServiceList(
  gateway: RemoteOptions,
  file: string,
  fetcher: Fetcher,
): Promise<{ endpoint: Endpoint; source: SourceFile } | Diagnostic> {
  try {
    const endpoint = readEndpoint(gateway, file);
    const readResult = await fetcher({
      ...addHeaders(endpoint, getReferer(endpoint.url)),
      file,
      check: readServiceList,
    });
    if (readResult.kind === 'read') return { endpoint, source: readResult.source };
    return readResult.diagnostic;
  } catch (error) {
    return describeError(error, file);
  }
}

/** Gateways' services get ids that are not in `taken`. */
export async function fetchServices(
  options: PluginOptions,
  taken: Set<string>,
  fetcher: Fetcher,
): Promise<{ services: Service[]; warnings: Diagnostic[] }> {
  const services = listRemoteIds(options).map((id) => fetchApi(id, options.apis[id] ?? {}, fetcher));
  const warnings: Diagnostic[] = [];

  for (const [index, gateway] of options.gateways.entries()) {
    const option = nameOption(`gateways[${index}]`, gateway);
    const config = await fetchServiceList(gateway, option, fetcher);
    if (!('source' in config)) {
      const id = claimName(taken, 'gateway');
      services.push(
        Promise.resolve({ id, file: option, readResult: { kind: 'refused', diagnostic: config } }),
      );
      continue;
    }
    warnings.push(...config.source.warnings);
    const listed = readServiceList(config.source);
    for (const [listedAs, id] of claimIds([...listed.keys()], taken)) {
      const endpoints = listed
        .get(listedAs)!
        .map(({ headers, ...place }) => addHeaders({ ...config.endpoint, ...place }, headers));
      const file = `${option} (${listedAs})`;
      const listing = { listedAs, group: gateway.group };
      services.push(fetchListed(endpoints, file, fetcher).then((it) => ({ id, file, listing, ...it })));
    }
  }
  return { services: await Promise.all(services), warnings };
}
