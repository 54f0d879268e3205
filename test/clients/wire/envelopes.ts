import { describe, expect, it } from 'vitest';
import { GUESS_HINT } from '../../../plugin/model/wire/success';
import { ref, specReturning } from '../../support/small-specs';
import { json, type Wire } from './harness';

const envelope = (fields: object) => ({
  type: 'object',
  properties: { ...fields, data: ref('Kite') },
  'x-api-wrapper': true,
  'x-api-wrapper-datatype': 'Kite',
});
const describeApi = (fields: object, conventions?: object) => ({
  ...specReturning(ref('ResultKite'), {
    ResultKite: envelope(fields),
    Kite: { type: 'object', properties: { name: { type: 'string' } } },
  }),
  'x-api-conventions': conventions,
});
const [string, integer, boolean] = ['string', 'integer', 'boolean'].map((type) => ({ type }));

const STATED = describeApi({ code: integer, msg: string }, { success: { field: 'code', values: [1] } });
const FLAGGED = describeApi({ success: boolean, code: string, message: string });

const ORDER = { id: 7, remark: 'Fragile' };
const SIGNED_OUT = { code: 401, msg: 'Not signed in', data: null };

/** Failures inside a 200, and replies that are read by what arrives. */
export function describeEnvelopes({ language, use }: Wire): void {
  const [getOrder, deleteOrder, listOrders, exportOrders, getFile, getCountry] =
    'getOrder deleteOrder listOrders exportOrders getFile getCountry'
      .split(' ')
      .map((id) => use('clients/production', id));
  const [stated, flagged] = [STATED, FLAGGED].map((spec) => use(spec, 'read'));

  describe('a failure inside a 200', () => {
    it.each([
      { code: 200, msg: 'Not in stock yet', data: null },
      { code: 1000, msg: 'Request processed', data: ORDER },
      { code: 0, msg: 'OK', data: null },
      { code: 0, msg: '删除成功' },
      { code: 1, msg: null, data: null },
    ])('is not seen in %j', async (reply) => {
      await getOrder.succeed({ replies: [json(reply)] });
    });

    it.each([
      [{ code: 500, msg: 'OK', data: ORDER }, false],
      [{ code: -1, msg: 'Busy' }, false],
      [{ code: 2004, msg: 'No such order', data: null }, true],
      [{ code: 2004, msg: 'No such order', data: false }, true],
      [{ code: 201, msg: '失败', data: {} }, true],
      [{ code: 0, msg: 'The order could not be deleted' }, true],
      [{ code: 10001, msg: 'Validation failed', data: { remark: 'is too long' } }, true],
    ])('is seen in %j', async (reply, guessed) => {
      const { stdout, stderr } = await getOrder.fail({ replies: [json(reply)] });
      expect(stdout).toBe('');
      expect(stderr).toContain(reply.msg);
      expect(stderr.includes(GUESS_HINT)).toBe(guessed);
      if (language !== 'curl') expect(stderr.split('\n')[0]).toBe(`200 ${reply.msg} (${reply.code})`);
    });

    it('is seen behind an empty page', async () => {
      await listOrders.fail({ replies: [json({ code: 5003, msg: 'Busy', data: { total: 0, list: [] } })] });
    });

    it('is not seen in a delete that worked', async () => {
      await deleteOrder.succeed({ replies: [json({ code: 0, msg: 'success', data: null })] });
    });

    it('follows the codes that the spec states', async () => {
      await stated.succeed({ replies: [json({ code: 1, msg: 'Nothing was found' })] });
      const { stderr } = await stated.fail({
        replies: [json({ code: 200, msg: 'OK', data: { name: 'a' } })],
      });
      expect(stderr).not.toContain(GUESS_HINT);
    });

    it('follows a flag, and a code that is a string', async () => {
      await flagged.succeed({ replies: [json({ success: true, code: 'A1', message: 'Noted' })] });
      await flagged.succeed({ replies: [json({ code: '00000' })] });
      const reply = { success: false, code: '200', message: 'Sold out', data: { name: 'a' } };
      expect((await flagged.fail({ replies: [json(reply)] })).stderr).toContain('Sold out');
    });

    it.each([
      ['a file', getFile],
      ['a reply that the spec leaves empty', exportOrders],
    ])('is seen in place of %s', async (_, download) => {
      const { stdout, stderr } = await download.fail({ replies: [json(SIGNED_OUT)] });
      expect([stdout, stderr]).toEqual(['', expect.stringContaining('Not signed in')]);
    });

    it('is not seen in a file or a payload that happens to have a code', async () => {
      const country = { code: 404, name: 'Kenya' };
      for (const download of [getFile, getCountry]) {
        expect(JSON.parse((await download.succeed({ replies: [json(country)] })).stdout)).toEqual(country);
      }
    });
  });

  const useQuirk = (name: string, id: string) => use(`cases/quirks/${name}`, id);
  const files = [
    ['a 200 with no content', useQuirk('reply-with-no-schema', 'listOvens')],
    ['a file beside JSON', useQuirk('file-beside-json', 'getInvoice')],
    ['bytes written as a list', useQuirk('bytes-written-as-list', 'getPhoto')],
  ] as const;
  const getMotto = useQuirk('string-reply-without-quotes', 'getMotto');

  describe('what arrives', () => {
    it.each(files)('prints the bytes of %s', async (_, download) => {
      const body = Buffer.of(0x25, 0, 0xff, 0xfe, 0x80, 10);
      const { bytes } = await download.succeed({ replies: [{ status: 200, type: 'application/pdf', body }] });
      expect(bytes).toEqual(body);
    });

    it.each(['Fire slowly', '"Fire slowly"', '007 fires'])('prints the string %s', async (body) => {
      expect((await getMotto.succeed({ replies: [json(body)] })).stdout).toContain(body.replaceAll('"', ''));
    });

    it('reads the page that Spring writes for Page.empty()', async () => {
      const data = { total: 0, list: [], pageable: 'INSTANCE' };
      const { stdout } = await listOrders.succeed({ replies: [json({ code: 200, data })] });
      expect(stdout).toContain('"list"');
    });

    it('prints a decimal with every digit', async () => {
      const reply = json('{"code":200,"data":{"amount":12345678901234567.80}}');
      expect((await getOrder.succeed({ replies: [reply] })).stdout).toMatch(/: ?12345678901234567\.80\b/);
    });

    it('does not cut a fraction to an integer', async () => {
      const { status, stdout } = await getOrder.run({ replies: [json({ code: 200, data: { id: 1.5 } })] });
      expect(status !== 0 || stdout.includes('1.5'), stdout).toBe(true);
    });

    // curl has no types, so it prints any body.
    if (language !== 'curl') {
      it('fails where a page of HTML stands in place of JSON', async () => {
        const replies = [{ status: 200, type: 'text/html', body: '<h1>Sign in</h1>' }];
        expect((await getOrder.fail({ replies })).stderr).toContain('<h1>Sign in</h1>');
      });
    }

    it.each(['', 'null'])('makes up no object for a GET whose reply is %j', async (body) => {
      const { status, stdout, stderr } = await getCountry.run({ replies: [json(body)] });
      if (language === 'python' || language === 'go')
        expect([status, stderr]).toEqual([1, expect.stringMatching(/^[^\n]*(empty|null)/)]);
      else expect([status, stdout.trim() || 'null']).toEqual([0, 'null']);
    });

    it('takes an empty reply to a DELETE for a success', async () => {
      await deleteOrder.succeed({ replies: [json('')] });
    });

    it('writes JSON in a header so that it reads back the same', async () => {
      const { headers } = await getCountry.succeed({ replies: [json({})] });
      expect(headers['x-filter']).toMatch(/^[ -~]+$/);
      expect(JSON.parse(headers['x-filter'] as string)).toEqual({ name: 'Côte 😀' });
    });
  });
}
