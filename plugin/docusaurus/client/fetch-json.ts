import { getOrCreate } from '../../cache';

const requests = new Map<string, Promise<unknown>>();

async function request(url: string): Promise<unknown> {
  // Generated files keep their names from one deploy to the next, so the browser must revalidate them.
  const response = await fetch(url, { cache: 'no-cache' }).catch(() => {
    throw new Error(`${url} did not answer.`);
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json().catch(() => {
    throw new Error(`${url} is not JSON, or was cut short.`);
  });
}

/** Callers that ask for a file at the same time share one request. */
export function fetchJson<Data>(url: string): Promise<Data> {
  return getOrCreate(requests, url, () => request(url).finally(() => requests.delete(url))) as Promise<Data>;
}
