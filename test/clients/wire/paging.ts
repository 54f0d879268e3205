import { describe, expect, it } from 'vitest';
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

    it('fails where a later page does', async () => {
      const replies = [json({ items: people('Ada'), nextCursor: 'b' }), json({ title: 'Slow down' }, 429)];
      expect((await find('echoed').fail({ ...ALL, replies })).stderr).toContain('Slow down');
    });
  });
}
