import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createFolder, saveBatch } from '../../clients/downloads';
import { startRecorder, type Replies } from '../../clients/recorder';
import { ERROR_BODIES } from '../../clients/wire/error-bodies';
import { getApi, json, type SpecSource } from '../../clients/wire/harness';
import { NAMES, PAGING_SPEC, PAGING_STYLES, servePages } from '../../clients/wire/paging-styles';

const modules = new Map<SpecSource, object>();

/** The whole client of a spec, against a recorder. */
async function connect(source: SpecSource, replies: Replies, options: object = {}) {
  if (!modules.has(source)) {
    const [folder] = saveBatch(createFolder(), await getApi(source), 'typescript').clients;
    modules.set(source, await import(path.join(folder, 'src/index.ts')));
  }
  const [, Client] = Object.entries(modules.get(source)!).find(([name]) => name.endsWith('Client'))!;
  const { origin, requests, stop } = await startRecorder(replies);
  onTestFinished(stop);
  return { client: new Client({ baseUrl: origin, ...options }), requests };
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const KEYS = { token: 'one', token2: 'two' };

it.each(PAGING_STYLES)('gives every item once, with $name', async (style) => {
  const { client } = await connect(PAGING_SPEC, servePages(style), KEYS);
  const people = await collect<{ name: string }>(client[`list${PAGING_STYLES.indexOf(style)}All`]({}));
  expect(people.map(({ name }) => name)).toEqual(NAMES);
});

it('starts at the page that the caller gives', async () => {
  const { client } = await connect(PAGING_SPEC, servePages(PAGING_STYLES[2]), KEYS);
  expect(await collect(client.list2All({ page: 2 }))).toMatchObject(NAMES.slice(3).map((name) => ({ name })));
});

it.each(ERROR_BODIES)('keeps the reason from $name', async ({ status, body, message }) => {
  const { client } = await connect('clients/replies', [json(body, status)]);
  await expect(client.getAccount({ id: 1 })).rejects.toMatchObject({
    name: 'ApiProblemError',
    status,
    message,
  });
});

it("yields each event's name and id, and closes the stream when the caller stops", async () => {
  let onClosed: () => void;
  const closed = new Promise<void>((resolve) => (onClosed = resolve));
  async function* serve() {
    try {
      for (;;) yield 'event: created\nid: 7\ndata: {"id":9007199254740993123,"name":"Ada"}\n\n';
    } finally {
      onClosed();
    }
  }
  const { client } = await connect('clients/replies', [
    { status: 200, type: 'text/event-stream', body: serve() },
  ]);
  for await (const event of client.watchAccountsStream()) {
    expect(event).toEqual({ event: 'created', id: '7', data: { id: 9007199254740993123n, name: 'Ada' } });
    break;
  }
  await closed;
});

it('reads a reply whole or as a stream, where the spec offers both', async () => {
  const account = { id: 1, name: 'Ada' };
  const { client, requests } = await connect('clients/replies', [
    json([account]),
    json(account, 200, 'application/x-ndjson'),
  ]);
  expect([await client.getReport(), await collect(client.getReportStream())]).toEqual([[account], [account]]);
  expect(requests.map(({ headers }) => headers.accept!.split(',')[0])).toEqual([
    'application/json',
    'application/x-ndjson',
  ]);
});

it('sends any variant of a form', async () => {
  const { client, requests } = await connect('cases/requests/form-with-variants', () => ({ status: 204 }));
  await client.addToken({ voucher: 'v' });
  await client.addScan({ sheet: new File(['x'], 'a"b.png', { type: 'image/png' }), pencil: 'HB' });
  expect(requests[0].body).toBe('voucher=v');
  expect(requests[1].body).toMatch(
    /filename="a%22b.png"\r\nContent-Type: image\/png[^]*name="pencil"\r\n\r\nHB/,
  );
  expect(requests[1].body).not.toContain('lens');
});

it('gives up after the time-out', async () => {
  const { client } = await connect('clients/replies', () => new Promise(() => {}), { timeout: 0.05 });
  await expect(client.getAccount({ id: 1 })).rejects.toThrow('timed out');
});

describe('in a browser, which hides where a redirect leads', () => {
  const fetch = async (_url: string, { redirect }: RequestInit) =>
    redirect === 'manual' ? { type: 'opaqueredirect', status: 0 } : new Response(null, { status: 204 });

  it('lets the browser follow a GET whose only credential it would drop itself', async () => {
    const { client } = await connect('clients/requests', [], { fetch, ...KEYS });
    await expect(client.oauth()).resolves.toBeUndefined();
  });

  it('fails for a POST, and for an API key in a header', async () => {
    const { client } = await connect('clients/requests', [], { fetch, ...KEYS });
    await expect(client.bearer()).rejects.toThrow('redirects');
    await expect(client.apiKeys({})).rejects.toThrow('redirects');
  });
});
