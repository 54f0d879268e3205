/** Node ignores the proxy variables. They are read here as curl reads them, with CIDR ranges in NO_PROXY. */
import { BlockList, isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { getOrCreate } from '../../cache';

interface Proxy {
  variable: string;
  /** Absent if the variable holds no usable URL. It may have a password, so messages name the variable. */
  url?: string;
}

function findVariable(names: string[]): { variable: string; value: string } | undefined {
  return names
    .flatMap((name) => [name.toLowerCase(), name])
    .map((variable) => ({ variable, value: process.env[variable]?.trim() ?? '' }))
    .find(({ value }) => value !== '');
}

function isInRange(address: string, range: string): boolean {
  const [network = '', bits] = range.split('/');
  const version = isIP(network);
  if (version === 0 || version !== isIP(address) || !(Number(bits) <= (version === 4 ? 32 : 128)))
    return false;
  const list = new BlockList();
  const family = version === 4 ? 'ipv4' : 'ipv6';
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}

function isExempt({ hostname, port, protocol }: URL): boolean {
  const address = hostname.replace(/^\[|\]$/g, '');
  const names = [hostname, address, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  const entries =
    findVariable(['NO_PROXY'])
      ?.value.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const domain = entry.replace(/^\*?\.?/, '.');
    return entry === '*' || isInRange(address, entry) || names.some((name) => `.${name}`.endsWith(domain));
  });
}

export function findProxy(target: URL): Proxy | undefined {
  const found = findVariable([target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY']);
  if (!found || isExempt(target)) return undefined;
  const url = found.value.includes('://') ? found.value : `http://${found.value}`;
  const isUsable = URL.canParse(url) && /^(https?|socks5?):/i.test(url);
  return { variable: found.variable, url: isUsable ? url : undefined };
}

const agents = new Map<string | undefined, Dispatcher>();

/** Node's `fetch` is not used: it gives the first part of a compressed reply that was cut short, and no error. */
export async function requestThrough(
  proxyUrl: string | undefined,
  target: URL,
  init: { headers: Record<string, string>; signal: AbortSignal },
): Promise<Dispatcher.ResponseData> {
  // Loaded here, so that a site with only local specs does not pay for it.
  const { Agent, ProxyAgent, request } = await import('undici');
  // Proxies such as Squid open tunnels only to port 443, so plain HTTP is forwarded without one.
  const dispatcher = getOrCreate(agents, proxyUrl, () =>
    proxyUrl ? new ProxyAgent({ uri: proxyUrl, proxyTunnel: false }) : new Agent(),
  );
  const response = await request(target, { ...init, dispatcher });
  // A body that is left unread ends in an error when its request is aborted.
  response.body.on('error', () => {});
  return response;
}
