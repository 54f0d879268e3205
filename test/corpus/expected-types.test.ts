import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findInCorpus } from '../support/corpus';

interface Inspection {
  operations: { method: string; path: string; responses: { status: string; type?: string }[] }[];
}

const folder = findInCorpus('specs');
const table = path.join(folder, 'expected-types.tsv');
if (!existsSync(table)) {
  throw new Error(`${table} is missing. Set SPECS to a folder of specs that has an expected-types.tsv.`);
}

const rows = readFileSync(table, 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map(
    (line) => line.split('\t') as [file: string, method: string, path: string, status: string, type: string],
  );

const dropSpacesAndNamespaces = (type: string) => type.replace(/\s/g, '').replace(/[^<>,]*\./g, '');

function inspect(file: string): Inspection {
  const command = ['bin/openapi-generics.js', 'inspect', path.join(folder, file), '--json'];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 28 }));
}

test.each([...new Set(rows.map(([file]) => file))])('%s shows each expected type', (file) => {
  const { operations } = inspect(file);
  const mismatches = rows
    .filter((row) => row[0] === file)
    .flatMap(([, method, route, status, expected]) => {
      const shown = operations
        .find((operation) => operation.method === method && operation.path === route)
        ?.responses.find((response) => response.status === status)?.type;
      const holds = dropSpacesAndNamespaces(shown ?? '') === dropSpacesAndNamespaces(expected);
      return holds ? [] : `${method} ${route} ${status}: expected ${expected}, shown ${shown}`;
    });
  expect(mismatches).toEqual([]);
});
