import type { Diagnostic } from '../../diagnostics';
import type { PluginOptions, RemoteOptions } from '../../options';
import { claimName } from '../../words';
import { claimIds, RESERVED_IDS } from '../ids';
import { Refusal } from '../limits';
import { describeError, type ReadResult, type Source } from '../parse/source';
import { readVersion } from '../version';
import { readEndpoint, type Endpoint } from './endpoint';
import type { Fetcher } from './fetcher';
import { readListings } from './gateway';

/** A spec that was asked for over the network, or a gateway that gave none. */
export interface Service {
  id: string;
  file: string;
  reading: ReadResult;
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
    return { id, file, endpoint, reading: await fetcher({ ...endpoint, file, check: readVersion }) };
  } catch (error) {
    return { id, file, reading: { kind: 'refused', diagnostic: describeError(error, file) } };
  }
}

async function fetchListings(
  gateway: RemoteOptions,
  file: string,
  fetcher: Fetcher,
): Promise<{ endpoint: Endpoint; source: Source } | Diagnostic> {
  try {
    const endpoint = readEndpoint(gateway, file);
    const reading = await fetcher({ ...endpoint, file, check: readListings });
    if (reading.kind === 'read') return { endpoint, source: reading.source };
    return reading.diagnostic;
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
    const config = await fetchListings(gateway, option, fetcher);
    if (!('source' in config)) {
      const id = claimName(taken, 'gateway');
      services.push(Promise.resolve({ id, file: option, reading: { kind: 'refused', diagnostic: config } }));
      continue;
    }
    warnings.push(...config.source.warnings);
    const listings = readListings(config.source);
    for (const [listedAs, id] of claimIds([...listings.keys()], taken)) {
      const endpoint = { ...config.endpoint, ...listings.get(listedAs) };
      const file = `${option} (${listedAs})`;
      const listing = { listedAs, group: gateway.group };
      const reading = fetcher({ ...endpoint, file, check: readVersion });
      services.push(reading.then((reading) => ({ id, file, endpoint, listing, reading })));
    }
  }
  return { services: await Promise.all(services), warnings };
}
