import { expect, it } from 'vitest';
import { createSite, report } from './site';

const [HEAD, TAIL] = ['{"openapi": "3.1.0",\r\n"info": {"version": "1", "title": "', '"}}'];
const load = (bytes: Buffer) => createSite({ 'a.json': bytes }).loadAll();

it.each([
  ['Windows-1254', '4dfcfe74657269'],
  ['Windows-1252', '4772f6df65'],
  ['GBK', 'b6a9b5a5b7fecef1'],
  ['Shift JIS', '955c8ea6'],
  ['UTF-8 with one pasted byte', 'e794a8e688b792'],
])('a title in %s is refused at its line', async (_name, hex) => {
  const loaded = await load(Buffer.concat([Buffer.from(HEAD), Buffer.from(hex, 'hex'), Buffer.from(TAIL)]));
  expect(report(loaded)).toMatch(/a.json:2 {2}error .*not valid UTF-8.\n {2}Save it as UTF-8/);
});

it.each([
  ['UTF-16LE with no mark', Buffer.from(HEAD + TAIL, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(HEAD + TAIL, 'utf16le').swap16()],
  ['UTF-32', Buffer.from(Uint32Array.from(`\uFEFF${HEAD}${TAIL}`, (it) => it.charCodeAt(0)).buffer)],
])('%s is refused', async (_name, bytes) => {
  expect(report(await load(bytes))).toMatch(/a.json:1 {2}error .*not valid UTF-8.\n {2}Save it as UTF-8/);
});
