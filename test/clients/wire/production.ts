import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createFolder } from '../projects';
import { readParts, type Recorded, type Reply } from '../recorder';
import { json, type Wire } from './harness';

const DONE = json({ code: 200, data: { id: 1 } });
const never = () => new Promise<Reply>(() => {});

/** Gives out the tokens t1, t2 and so on. `answer` plays the API. */
function serveTokens(life: number, answer: (authorization?: string) => Reply = () => DONE) {
  let count = 0;
  return async ({ url, headers }: Recorded) => {
    if (url !== '/oauth/token') return answer(headers.authorization);
    await sleep(100);
    return json({ access_token: `t${++count}`, token_type: 'Bearer', expires_in: life });
  };
}

const listTokens = (requests: Recorded[]) =>
  requests.map(({ url, headers }) => (url === '/oauth/token' ? 'new' : headers.authorization));

/** What a team needs of a client beyond one call. The programs are in `programs/`. */
export function describeProduction({ useProgram }: Wire): void {
  const program = useProgram('clients/production', 'production');

  describe('settings', () => {
    it('takes headers, an interceptor and a token function, and shows the raw reply', async () => {
      const reply = { ...DONE, status: 201, headers: { 'x-request-id': 'r1' } };
      const { requests, stdout } = await program.succeed({ args: ['settings'], replies: [reply, DONE] });
      const shared = { 'x-team': 'a', 'x-intercepted': 'yes', 'user-agent': 'production-client/2.1.0' };
      expect(requests.map(({ headers }) => headers)).toMatchObject([
        { ...shared, 'x-trace': 'call', authorization: 'Bearer t1' },
        { ...shared, 'x-trace': 'client', authorization: 'Bearer t2' },
      ]);
      expect(stdout).toBe(`201\nr1\n${DONE.body}\n`);
    });

    it.each([
      ['timeout', never],
      ['cancel', never],
      ['cancel', () => ({ status: 429, headers: { 'retry-after': '50' } })],
      ['no-retries', () => ({ status: 503 })],
    ])('ends a call by %s, and does not repeat it', async (task, replies) => {
      expect((await program.fail({ args: [task], replies })).requests.length).toBeLessThanOrEqual(1);
    });

    it.each(['..', ''])('sends nothing where "%s" would lead to another path', async (name) => {
      expect((await program.fail({ args: ['file-name', name] })).requests).toEqual([]);
    });

    it.each([
      [
        409,
        { type: 'urn:taken', instance: '/orders/1', title: 'Taken', code: 'T' },
        'T\nTaken\nurn:taken\n/orders/1',
      ],
      [200, { code: 2001, msg: 'Duplicate', data: null }, '2001\nDuplicate\n\n'],
    ])('gives the whole reply with the error of a %i', async (status, body, members) => {
      const reply = { ...json(body, status), headers: { 'x-request-id': 'r1' } };
      const { stdout } = await program.succeed({ args: ['problem'], replies: [reply] });
      expect(stdout).toBe(`${status}\n${members}\nr1\n${reply.body}\n`);
    });
  });

  describe('client credentials', () => {
    it('gets one token as RFC 6749 says, and keeps it', async () => {
      const { requests, headers, body } = await program.succeed({
        args: ['oauth'],
        replies: serveTokens(3600),
      });
      expect(listTokens(requests)).toEqual(['new', 'Bearer t1', 'Bearer t1']);
      const halves = atob(headers.authorization!.replace('Basic ', '')).split(':');
      expect(halves.map((it) => decodeURIComponent(it.replaceAll('+', ' ')))).toEqual(['my id', 's:e/cret']);
      expect(Object.fromEntries(new URLSearchParams(body))).toEqual({
        grant_type: 'client_credentials',
        scope: 'read write',
        audience: 'orders',
      });
      expect(headers).not.toHaveProperty('x-team');
    });

    it('shares one token among calls that start at once', async () => {
      const { requests } = await program.succeed({ args: ['oauth-at-once'], replies: serveTokens(3600) });
      expect(listTokens(requests)).toEqual(['new', ...Array(4).fill('Bearer t1')]);
    });

    it('renews a token that has run out', async () => {
      const { requests } = await program.succeed({ args: ['oauth'], replies: serveTokens(0) });
      expect(listTokens(requests)).toEqual(['new', 'Bearer t1', 'new', 'Bearer t2']);
    });

    it('renews a token that is refused, once', async () => {
      const { requests } = await program.fail({
        args: ['oauth'],
        replies: serveTokens(3600, () => ({ status: 401 })),
      });
      expect(listTokens(requests)).toEqual(['new', 'Bearer t1', 'new', 'Bearer t2']);
    });

    it.each([
      [json({ error: 'invalid_client' }, 401), 'invalid_client'],
      [{ status: 307, headers: { location: '/elsewhere' } }, '307'],
      [json({ token: 'misnamed' }), 'token'],
    ])('calls nothing else where the provider answers %j', async (reply, reason) => {
      const { urls, stderr } = await program.fail({ args: ['oauth'], replies: () => reply });
      expect([urls, stderr]).toEqual([['/oauth/token'], expect.stringContaining(reason)]);
      expect(stderr).not.toMatch(/cret|misnamed/);
    });
  });

  describe('files', () => {
    const content = 'kite '.repeat(400_000);
    const saveFile = () => {
      const file = path.join(createFolder(), 'kites.txt');
      writeFileSync(file, content);
      return file;
    };

    it('gives the start of a file before its end has come', async () => {
      let onPrinted: (printed: boolean) => void;
      const printed = new Promise<boolean>((resolve) => (onPrinted = resolve));
      async function* serve() {
        yield 'start';
        onPrinted(await Promise.race([printed, sleep(120_000, false, { ref: false })]));
        yield 'end';
      }
      const { stdout } = await program.succeed({
        args: ['download'],
        replies: [{ status: 200, type: 'application/octet-stream', body: serve() }],
        onOutput: () => onPrinted(true),
      });
      expect([await printed, stdout]).toEqual([true, 'startend']);
    });

    it('fails where a file is cut short, or a failure stands in its place', async () => {
      async function* serve() {
        yield 'start';
        await sleep(200);
        throw new Error('The recorder drops the connection.');
      }
      for (const reply of [{ status: 200, body: serve() }, json({ code: 401, msg: 'Not signed in' })]) {
        await program.fail({ args: ['download'], replies: [reply] });
      }
    });

    it('sends a file from the disk under its name, again after a redirect', async () => {
      const replies = [{ status: 307, headers: { location: '/moved' } }, { status: 204 }];
      const { requests } = await program.succeed({ args: ['upload', saveFile()], replies });
      const [[name, fileName, , text]] = await readParts(requests[1]);
      expect([name, fileName, text === content]).toEqual(['file', 'kites.txt', true]);
    });

    it('sends a stream whole, and never the rest of one', async () => {
      const args = ['upload-stream', saveFile()];
      const sent = await program.succeed({ args });
      const refused = await program.fail({
        args,
        replies: () => ({ status: 503, headers: { 'retry-after': '0' } }),
      });
      expect(new Set([sent, ...refused.requests].map(({ body }) => body.length))).toEqual(
        new Set([content.length]),
      );
      expect(refused.stderr).toContain('503');
    });
  });
}
