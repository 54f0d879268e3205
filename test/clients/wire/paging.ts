import { describe, expect, it } from 'vitest';
import { PAGING_FAULTS } from '../../../plugin/model/paging/next-page';
import type { Recorded } from '../recorder';
import { json, type Wire } from './harness';
import { NAMES, PAGING_SPEC, PAGING_STYLES, servePages } from './paging-styles';
import { startOtherOrigin } from './redirects';

const ALL = { args: ['--all'], env: { API_TOKEN: 'one', API_TOKEN_2: 'two' } };

const listNames = (stdout: string) => stdout.match(new RegExp(`\\b(${NAMES.join('|')})\\b`, 'g'));
const people = (...names: string[]) => names.map((name) => ({ id: name.toLowerCase(), name }));

export function describePaging({ use }: Wire): void {
  const styles = PAGING_STYLES.map((style, index) => ({ style, download: use(PAGING_SPEC, `list${index}`) }));
  const find = (name: string) => styles.find(({ style }) => style.name.includes(name))!.download;
  const listAccounts = use('clients/replies', 'listAccounts');
  const [listOrders, searchOrders, getOrder] = ['listOrders', 'searchOrders', 'getOrder'].map((id) =>
    use('clients/production', id),
  );
  const orders = (total: number, ...names: string[]) =>
    json({ code: 200, data: { total, list: names.map((remark) => ({ remark })) } });

  describe('paging', () => {
    it.each(styles)('gives every item once, with $style.name', async ({ style, download }) => {
      const { stdout, urls } = await download.succeed({ ...ALL, replies: servePages(style) });
      expect(listNames(stdout)).toEqual(NAMES);
      expect(urls).toHaveLength(style.requests ?? 3);
    });

    it('keeps the other parameters, and reads on past an empty page that says more follow', async () => {
      const pages = [[{ id: 1, name: 'Ada' }], [], [{ id: 2, name: 'Bo' }]];
      const replies = pages.map((content, page) => json({ data: { content, hasNext: page < 2 } }));
      const { stdout, urls } = await listAccounts.succeed({ args: ['--all'], replies });
      expect(urls).toEqual([0, 1, 2].map((page) => `/base/accounts?name=Ada&page=${page}`));
      expect(listNames(stdout)).toEqual(['Ada', 'Bo']);
    });

    it('takes no credentials along a link to another origin', async () => {
      const other = await startOtherOrigin([json({ results: people('Bo'), next: null })]);
      const { stdout } = await find('next URL').succeed({
        ...ALL,
        replies: [json({ results: people('Ada'), next: `${other.origin}/more` })],
      });
      expect(listNames(stdout)).toEqual(['Ada', 'Bo']);
      expect(JSON.stringify(other.requests)).not.toMatch(/\b(one|two)\b/);
    });

    it.each([
      ['ignores the page number', 'only a total', { list: people('Ada'), total: 7 }, ['Ada']],
      ['has more but gives no cursor', "last item's id", { data: [], has_more: true }, null],
    ])('fails where the server %s', async (_, style, page, names) => {
      const { stdout } = await find(style).fail({ ...ALL, replies: () => json(page) });
      expect(listNames(stdout)).toEqual(names);
    });

    it('pages through a body from its first page, and keeps its other members', async () => {
      const replies = ({ body }: Recorded) => {
        const { pageNum = 1 } = JSON.parse(body);
        return orders(3, ...NAMES.slice(0, 3).slice(pageNum * 2 - 2, pageNum * 2));
      };
      const { stdout, requests } = await searchOrders.succeed({ ...ALL, replies });
      expect(listNames(stdout)).toEqual(NAMES.slice(0, 3));
      expect(requests[1].body).toMatch(/^(?=[^]*"pageNum": ?2\b)[^]*"customerId": ?9007199254740993123\b/);
    });

    it.each([
      ['a failure inside a 200', json({ code: 5003, msg: 'Too many requests' }), 'Too many requests'],
      ['no payload', json({ code: 200, data: null }), PAGING_FAULTS.noPage],
      ['no body', { status: 200 }, PAGING_FAULTS.noPage],
      ['no items, though the total says more', orders(5), PAGING_FAULTS.stuck],
      ['items that are no list', json({ code: 200, data: { list: { id: 1 } } }), PAGING_FAULTS.noList],
    ])('fails at a page with %s', async (_, reply, message) => {
      const { stdout, stderr } = await listOrders.fail({ ...ALL, replies: [orders(5, 'Ada'), reply] });
      expect(listNames(stdout)).toEqual(['Ada']);
      // Go's errors start in lower case and have no full stop.
      expect(stderr).toContain(message.slice(1, -1));
    });

    it.each([{ total: 0 }, { total: 0, list: null }])('takes %j for an empty page', async (data) => {
      await listOrders.succeed({ ...ALL, replies: [json({ code: 200, data })] });
    });

    it('does not follow cursors round in a circle', async () => {
      const replies = ['b', 'c', 'b'].map((nextCursor, index) =>
        json({ items: people(NAMES[index]), nextCursor }),
      );
      expect(listNames((await find('echoed').succeed({ ...ALL, replies })).stdout)).toEqual(
        NAMES.slice(0, 3),
      );
    });

    it.each([
      ['--all where the operation does not page', getOrder, '--all'],
      ['an argument that it does not know', listOrders, '--al'],
    ])('refuses %s', async (_, download, argument) => {
      expect((await download.fail({ args: [argument] })).requests).toEqual([]);
    });

    it('fails where a later page does', async () => {
      const replies = [json({ items: people('Ada'), nextCursor: 'b' }), json({ title: 'Slow down' }, 403)];
      expect((await find('echoed').fail({ ...ALL, replies })).stderr).toContain('Slow down');
    });
  });
}
