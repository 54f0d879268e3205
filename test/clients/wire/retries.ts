import { describe, expect, it } from 'vitest';
import type { Reply } from '../recorder';
import { json, type Wire } from './harness';

const DONE = json({ code: 200, data: { id: 1 } });
const DROP: Reply = { status: 0 };
const refuse = (status: number, wait = '0'): Reply => ({ status, headers: { 'retry-after': wait } });

export function describeRetries({ use }: Wire): void {
  const [getOrder, saveOrder, createOrder, createPayment] = 'getOrder saveOrder createOrder createPayment'
    .split(' ')
    .map((id) => use('clients/production', id));

  describe.concurrent('retries', () => {
    it.each([
      [408, 502],
      [503, 504],
    ])('sends a PUT again after a %i and a %i', async (...statuses) => {
      const { requests, body } = await saveOrder.succeed({
        replies: [...statuses.map((it) => refuse(it)), DONE],
      });
      expect(requests.map((it) => it.body)).toEqual([body, body, body]);
    });

    it('sends a GET again after a failed connection', async () => {
      await getOrder.succeed({ replies: [DROP, DROP, DONE] });
    });

    it('sends a POST again after a 429, twice at most', async () => {
      const { requests, stderr } = await createOrder.fail({ replies: () => refuse(429) });
      expect([requests.length, stderr]).toEqual([3, expect.stringContaining('429')]);
    });

    it.each([
      ['a POST after a 503', createOrder, refuse(503)],
      ['a POST after a failed connection', createOrder, DROP],
      ['a GET after a 500', getOrder, refuse(500)],
      ['a request that is to wait for an hour', getOrder, refuse(429, '3600')],
      ['a request that is to wait until 2099', getOrder, refuse(503, 'Thu, 01 Jan 2099 00:00:00 GMT')],
    ])('does not repeat %s', async (_, download, reply) => {
      expect((await download.fail({ replies: () => reply })).requests).toHaveLength(1);
    });

    it('repeats the GET after a 303, and not the POST before it', async () => {
      const replies = [{ status: 303, headers: { location: '/answer' } }, refuse(503), DONE];
      const { requests } = await createOrder.succeed({ replies });
      expect(requests.map(({ method }) => method)).toEqual(['POST', 'GET', 'GET']);
    });

    it('repeats a POST with the same idempotency key', async () => {
      const { requests } = await createPayment.succeed({ replies: [refuse(503), DONE] });
      const [first, second] = requests.map(({ headers }) => headers['idempotency-key']);
      expect([first, second]).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), first]);
    });

    it('waits as long as the server asks', async () => {
      const times: number[] = [];
      const replies = () => (times.push(performance.now()) === 1 ? refuse(429, '1') : DONE);
      expect((await getOrder.succeed({ replies })).requests).toHaveLength(2);
      // A busy machine only makes it longer.
      expect(times[1] - times[0]).toBeGreaterThan(900);
    });
  });
}
