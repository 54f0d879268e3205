import { expect, it } from 'vitest';
import { createSite, report } from './site';

/** Node has no encoders for these, so each character is looked up among the byte pairs that decode to one. */
function encode(text: string, encoding: string): Buffer {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  for (let lead = 0xff; lead >= 0x80; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++)
      table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    table.set(decoder.decode(Uint8Array.of(lead)), [lead]);
  }
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : table.get(character))),
  );
}

const load = (title: Buffer) =>
  createSite({
    'a.json': Buffer.concat([
      Buffer.from('{"openapi": "3.1.0",\n"info": {"version": "1", "title": "'),
      title,
      Buffer.from('"}}'),
    ]),
  }).loadAll();

it.each([
  ['GB18030', '用户服务的接口文档。根据编号查询用户的详细信息，如果不存在则返回错误。'],
  // The second byte of 表 is that of a backslash.
  ['Shift_JIS', '注文の一覧を表示します。ユーザーが存在しない場合はエラーを返します。'],
  ['windows-1251', 'Сервис заказов возвращает список заказов пользователя, если он существует'],
])('a file in %s reads right, with a warning', async (encoding, title) => {
  const loaded = await load(encode(title, encoding));
  expect(loaded.specs[0].document.info.title).toBe(title);
  expect(report(loaded)).toMatch(new RegExp(`a.json:2  warning .* ${encoding}`));
});

it.each([
  ['GB18030', '订单'],
  ['GB18030', 'Pets 是'],
  ['GB18030', '订单服务 查询订单列表 订单编号'],
  ['Shift_JIS', 'ユーザー'],
  ['windows-1251', 'Заказы'],
])('a file in %s with only %s is refused rather than garbled', async (encoding, title) => {
  expect(report(await load(encode(title, encoding)))).toMatch(/a.json:2 {2}error .*not UTF-8/);
});

it.each(['Größe à côté', 'informações «já»', '25°C ± 2'])('%s is Windows-1252', async (title) => {
  expect((await load(Buffer.from(title, 'latin1'))).specs[0].document.info.title).toBe(title);
});

it('one bad byte does not garble the rest of a UTF-8 file', async () => {
  const { specs } = await load(Buffer.concat([Buffer.from('用户服务接口文档'), Buffer.of(0x92)]));
  expect(specs[0].document.info.title).toBe('用户服务接口文档\uFFFD');
});
