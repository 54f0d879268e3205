import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { joinReloads } from '../../../plugin/docusaurus/reloads';

function startDisk() {
  const disk = { text: 'first', reads: 0 };
  const reload = joinReloads(async () => {
    const { text } = disk;
    disk.reads++;
    await setImmediate();
    if (text === 'unreadable') throw new Error(text);
    return text;
  });
  const save = (text: string) => ((disk.text = text), reload());
  return { disk, save };
}

test('reloads that overlap all get the last edit, which is read once', async () => {
  const { disk, save } = startDisk();
  expect(await Promise.all(['a', 'b', 'c'].map(save))).toEqual(['c', 'c', 'c']);
  expect(disk.reads).toBe(2);
  expect(await save('d')).toBe('d');
});

test('a load that fails stops no later one', async () => {
  const { save } = startDisk();
  await expect(save('unreadable')).rejects.toThrow('unreadable');
  expect(await Promise.all(['unreadable', 'mended'].map(save))).toEqual(['mended', 'mended']);
});
