import { describe, expect, it, onTestFinished } from 'vitest';
import { startRecorder, type Reply } from '../recorder';
import type { Wire } from './harness';

const DONE = { status: 204 };
const KEYS = { API_TOKEN: 'one', API_TOKEN_2: 'two', API_TOKEN_3: 'three' };

const redirect = (status: number, location: string): Reply => ({
  status,
  headers: { location },
  type: 'text/html',
  body: '<p>Moved</p>',
});

/** Another port is another origin. */
export async function startOtherOrigin(...replies: Parameters<typeof startRecorder>) {
  const other = await startRecorder(...replies);
  onTestFinished(other.stop);
  return other;
}

export function describeRedirects({ use }: Wire): void {
  const [apiKeys, bearer, formBody, multipartBody] = ['apiKeys', 'bearer', 'formBody', 'multipartBody'].map(
    (id) => use('clients/requests', id),
  );
  const getArchive = use('cases/requests/redirect-as-success', 'getArchive');
  const [getReport, orderReport] = ['getReport', 'orderReport'].map((id) => use('clients/replies', id));

  describe('redirects', () => {
    it('keeps credentials at their origin, and sends none once it has left', async () => {
      const home = { origin: '' };
      const other = await startOtherOrigin(() => redirect(302, `${home.origin}/back`));
      const { requests, urls } = await apiKeys.succeed({
        env: KEYS,
        replies: ({ url, headers }) => {
          home.origin = `http://${headers.host}`;
          if (url === '/back') return DONE;
          return url === '/base/moved?a=b'
            ? redirect(307, `${other.origin}/away`)
            : redirect(301, 'moved?a=b');
        },
      });
      expect(urls.slice(1)).toEqual(['/base/moved?a=b', '/back']);
      expect(requests[1].headers).toMatchObject({ 'x-api-key': 'one', cookie: 'theme=dark; sid=three' });
      expect(other.requests).toHaveLength(1);
      expect(JSON.stringify([other.requests, requests[2]])).not.toMatch(/\b(one|two|three)\b/);
    });

    it('sends no bearer token to another origin', async () => {
      const other = await startOtherOrigin([DONE]);
      await bearer.succeed({ env: KEYS, replies: [redirect(308, other.origin)] });
      expect(other.requests).toMatchObject([{ method: 'POST' }]);
      expect(other.requests[0].headers).not.toHaveProperty('authorization');
    });

    it('keeps the method and the body after a 301, a 302, a 307 and a 308', async () => {
      const replies = [...[301, 302, 307, 308].map((status) => redirect(status, `/after/${status}`)), DONE];
      const { requests, method, mediaType, body } = await formBody.succeed({ replies });
      expect([method, body]).toEqual(['POST', expect.stringContaining('age=30')]);
      expect(requests).toMatchObject(replies.map(() => ({ method, mediaType, body })));
    });

    it('sends the parts again', async () => {
      const { requests } = await multipartBody.succeed({ replies: [redirect(301, '/moved'), DONE] });
      expect(requests[1]).toMatchObject({
        mediaType: 'multipart/form-data',
        body: expect.stringContaining('Sample content'),
      });
    });

    it('gets the answer that a 303 points to', async () => {
      const { requests } = await formBody.succeed({ replies: [redirect(303, '/answer'), DONE] });
      expect(requests[1]).toMatchObject({ method: 'GET', url: '/answer', body: '', mediaType: undefined });
    });

    it.each([
      ['a loop', redirect(302, '/again'), 11],
      ['no Location', { status: 302 }, 1],
      ['another scheme', redirect(302, 'data:text/plain,x'), 1],
      ['an undocumented 304', { status: 304 }, 1],
    ])('fails at %s', async (_, reply, count) => {
      const { requests, stderr } = await bearer.fail({ replies: () => reply });
      expect(requests).toHaveLength(count);
      expect(stderr).toContain(String(reply.status));
    });

    it('gives the Location where a redirect is the only success', async () => {
      const { stdout, origin } = await getArchive.succeed({ replies: [redirect(302, '/files/a.zip')] });
      expect(stdout.trim()).toBe(`${origin}/files/a.zip`);
    });

    it('takes a documented 304 for a success', async () => {
      expect(await getReport.succeed({ replies: [{ status: 304 }] })).toMatchObject({
        headers: { 'if-none-match': 'v1' },
      });
    });

    it('does not repeat a POST that a documented 302 answers', async () => {
      expect((await orderReport.succeed({ replies: [redirect(302, '/report')] })).method).toBe('POST');
    });
  });
}
