import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CASES } from '../../support/case-headers';
import { compare } from './compare';

const FOLDER = path.join(CASES, 'changes');
const read = (name: string) =>
  ['old.yaml', 'new.yaml'].map((file) => fs.readFileSync(path.join(FOLDER, name, file), 'utf8'));

test.each(fs.readdirSync(FOLDER))('%s has the level that its header states', (name) => {
  const [before, after] = read(name);
  const [worst] = compare(before, after);
  expect(worst?.level ?? 'none').toBe(/^# change: (\w+)/m.exec(after)![1]);
});

test.each([
  ['base-path-added', ['breaking']],
  ['number-gains-digits-string', []],
])('the reverse of %s gives %j', (name, levels) => {
  const [before, after] = read(name);
  expect(compare(after, before).map(({ level }) => level)).toEqual(levels);
});

test('an entry names the whole new type', () => {
  const [before, after] = read('id-becomes-uuid');
  expect(compare(before, after)[0].message).toBe(
    'The path parameter id is string (uuid), not integer (int64).',
  );
});
