import { describe, expect, it } from 'vitest';
import { ERROR_BODIES } from './error-bodies';
import { json, type Wire } from './harness';

export function describeErrors({ language, use }: Wire): void {
  const getAccount = use('clients/replies', 'getAccount');

  describe('errors', () => {
    it.each(ERROR_BODIES)('keeps the reason from $name', async ({ status, body, message }) => {
      const reply = json(body, status, typeof body === 'string' ? 'text/html' : 'application/json');
      const { stdout, stderr } = await getAccount.fail({
        replies: () => ({ ...reply, headers: { 'retry-after': '0' } }),
      });
      expect(stdout).toBe('');
      // curl has no JSON parser, so it prints the whole body.
      const expected = language === 'curl' ? `HTTP ${status}\n${reply.body}` : message;
      expect(stderr.replace(/^exit status 1$/m, '').trim()).toBe(expected.trim());
    });

    it.concurrent('gives up on a server that does not answer', async () => {
      await getAccount.fail({ replies: () => new Promise(() => {}), env: { API_TIMEOUT: '1' } });
    });

    it.concurrent('gives up on a body that stalls', async () => {
      async function* stall() {
        yield '{"data":';
        await new Promise(() => {});
      }
      await getAccount.fail({
        replies: [{ status: 200, type: 'application/json', body: stall() }],
        env: { API_TIMEOUT: '1' },
      });
    });
  });
}
