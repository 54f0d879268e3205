import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { diff } from '../../../plugin/cli/diff';
import { DIFF_FORMATS, type DiffFormat } from '../../../plugin/cli/diff-formats';
import { fillOptions } from '../../support/documents';
import { ref } from '../../support/small-specs';
import { json, listChanges, object, spec } from './compare';

const print = (format: DiffFormat, before: object, after: object) =>
  DIFF_FORMATS[format](listChanges(before, after), () => ({ file: 'new.yaml', line: 1 }));

const NAMES = [
  'b\n::warning::ZQ',
  'c\r::error::ZQ',
  '::warning::ZQ',
  '##[error]ZQ',
  '##vso[task.complete]',
  '\u001b[2JZQ\u202e',
];
const text = { type: 'string' };
const returning = (name: string) => ({ get: { responses: { 200: json(ref(name)) } } });
const schemas = {
  Old: object(Object.fromEntries(NAMES.map((name) => [name, text]))),
  New: object({ id: text }),
};
const BEFORE = spec(
  { '/a': returning('Old'), ...Object.fromEntries(NAMES.map((it) => [`/${it}`, returning('New')])) },
  schemas,
);
const AFTER = spec({ '/a': returning('New') }, schemas);

test.each(['text', 'markdown', 'json'] as const)(
  'no name becomes a command of a CI runner or a terminal in %s',
  (format) => {
    const output = print(format, BEFORE, AFTER);
    expect(output).toContain('ZQ');
    expect(output).not.toMatch(/^\s*::|##(vso)?\[|(?!\n)\p{Cc}|\u202e/mu);
  },
);

test('JSON keeps each name as it is', () => {
  const { changes } = JSON.parse(print('json', BEFORE, AFTER)) as { changes: { operations: string[] }[] };
  expect(changes.flatMap(({ operations }) => operations)).toEqual(
    expect.arrayContaining(NAMES.map((name) => `GET /${name}`)),
  );
});

test('each annotation is one line', () => {
  const lines = print('github', BEFORE, AFTER).split(/[\r\n]/);
  expect(lines.slice(0, -1).map((line) => line.split(',')[0])).toEqual(
    Array(NAMES.length + 1).fill('::error file=new.yaml'),
  );
});

async function runDiff(before: object, after: object, format: DiffFormat) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-diff-'));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    fs.rmSync(dir, { recursive: true });
  });
  const [oldFile, newFile, summary] = ['old.json', 'new.json', 'summary.md'].map((name) =>
    path.join(dir, name),
  );
  fs.writeFileSync(oldFile, JSON.stringify({ openapi: '3.1.0', ...before }));
  fs.writeFileSync(newFile, JSON.stringify({ openapi: '3.1.0', ...after }));
  fs.writeFileSync(summary, 'Earlier\n');
  vi.stubEnv('GITHUB_STEP_SUMMARY', summary);
  let output = '';
  for (const method of ['log', 'error'] as const)
    vi.spyOn(console, method).mockImplementation((line) => (output += line));
  const exitCode = await diff({ siteDir: dir, instances: [fillOptions()] }, oldFile, newFile, { format });
  return { exitCode, output, summary: fs.readFileSync(summary, 'utf8') };
}

test("more changes than GitHub shows get a notice, and the job's summary has them all", async () => {
  const paths = Array.from({ length: 12 }, (_, index) => [`/gone${index}`, returning('New')]);
  const { output, summary } = await runDiff(spec(Object.fromEntries(paths), schemas), spec({}), 'github');
  expect(output).toMatch(/^::notice .*only 10 of the 12 breaking changes/);
  expect(summary).toMatch(/^Earlier\n## Breaking \(12\)/);
  expect(summary.match(/GET \/gone/g)).toHaveLength(12);
});

test('two hidden specs are not passed off as equal', async () => {
  const hidden = { 'x-internal': true };
  expect(await runDiff({ ...BEFORE, ...hidden }, { ...AFTER, ...hidden }, 'text')).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining('hidden from the audience'),
  });
});
