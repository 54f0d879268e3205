import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { applyChanges, planFolder } from '../../../plugin/cli/client-folder';
import { addFileList, FILE_LIST, hashText } from '../../../plugin/clients/packages';

let [parent, out] = ['', ''];
beforeEach(() => {
  parent = fs.mkdtempSync(path.join(tmpdir(), 'client-folder-'));
  out = path.join(parent, 'out');
  return () => fs.rmSync(parent, { recursive: true });
});

const plan = (files: Record<string, string>) => planFolder(out, addFileList(Object.entries(files)));
const generate = (files: Record<string, string>) => applyChanges(out, plan(files).changes);
const save = (name: string, text: string) => fs.writeFileSync(path.join(out, name), text);
const list = () => globSync('**', { cwd: parent, dot: true, onlyFiles: false }).sort();
const read = () =>
  Object.fromEntries(
    globSync('**', { cwd: out }).map((it) => [it, fs.readFileSync(path.join(out, it), 'utf8')]),
  );

it('removes what it wrote and no longer writes, and leaves all else', () => {
  generate({ 'a.txt': '1', 'old/deep/b.txt': '2', 'edited.txt': '3', 'kept/c.txt': '4' });
  save('edited.txt', 'mine now');
  save('kept/notes.txt', 'mine');
  generate({ 'a.txt': '5' });
  expect(read()).toEqual({ 'a.txt': '5', 'edited.txt': 'mine now', 'kept/notes.txt': 'mine' });
  expect(list()).not.toContain('out/old/');
  expect(plan({ 'a.txt': '5' })).toEqual({ changes: [], obstacles: [] });
});

it('restores a file of its own that was edited or deleted, but not one that only has CRLF', () => {
  const files = { 'a.txt': '1\n', 'b.txt': '2\n', 'c.txt': '3\n' };
  generate(files);
  save('a.txt', 'edited');
  save('b.txt', '2\r\n');
  fs.rmSync(path.join(out, 'c.txt'));
  expect(plan(files).changes.map(({ name }) => name)).toEqual(['a.txt', 'c.txt']);
});

it('writes over no file, folder or link that it did not write', () => {
  generate({ 'linked.txt': '1' });
  save('README.md', 'mine');
  save('src', 'a file');
  fs.mkdirSync(path.join(out, 'pom.xml'));
  fs.rmSync(path.join(out, 'linked.txt'));
  fs.symlinkSync('README.md', path.join(out, 'linked.txt'));
  fs.symlinkSync(parent, path.join(out, 'examples'));
  const names = ['README.md', 'src/main/a.txt', 'pom.xml', 'linked.txt', 'examples/a.txt'];
  expect(plan(Object.fromEntries(names.map((name) => [name, 'new']))).obstacles).toEqual(names);
});

it('removes nothing outside the folder, whatever the list says', () => {
  generate({});
  save('../secret.txt', 'x');
  fs.symlinkSync(parent, path.join(out, 'link'));
  const names = ['../secret.txt', path.join(parent, 'secret.txt'), 'link/secret.txt'];
  save(FILE_LIST, JSON.stringify({ files: Object.fromEntries(names.map((it) => [it, hashText('x')])) }));
  generate({});
  expect(list()).toContain('secret.txt');
});

it('names a list that a merge has damaged', () => {
  generate({});
  save(FILE_LIST, '<<<<<<< ours');
  expect(() => plan({})).toThrow(/\.openapi-generics\.json is damaged/);
});

it('leaves the folder as it was when a write fails', () => {
  generate({ 'a.txt': '1', 'gone.txt': '2' });
  const before = [list(), read()];
  const write = fs.writeFileSync;
  const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, text) => {
    if (text === 'too much') throw new Error('ENOSPC');
    write(file, text);
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => generate({ 'a.txt': '3', 'new/b.txt': '4', 'new/c.txt': 'too much' })).toThrow('ENOSPC');
  expect([list(), read()]).toEqual(before);
});
