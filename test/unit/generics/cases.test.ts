import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from '../../support/documents';
import { resolveDocument } from './print';

const FOLDER = 'test/fixtures/cases';

const lines = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.yaml'))
  .flatMap((file) => {
    const text = readFileSync(`${FOLDER}/${file}`, 'utf8');
    const matches = [...text.matchAll(/^# type: (\w+) (\S+) (\w+) = (.+)$/gm)];
    return matches.map(([, method, path, status, type]) => ({ file, text, method, path, status, type }));
  });

test.each(lines)('$file: $method $path is $type', ({ text, method, path, status, type }) => {
  const document = readDocument(text);
  const operation = document.operations.find((each) => each.method === method && each.path === path);
  const schema = operation?.responses.find((each) => each.status === status)?.content[0]?.schema;
  expect(resolveDocument(document).print(schema!)).toBe(type);
});
