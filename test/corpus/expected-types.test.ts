import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findInCorpus } from '../support/corpus';

interface Inspection {
  operations: { method: string; path: string; responses: { status: string; type?: string }[] }[];
}

type Row = [file: string, method: string, path: string, status: string, type: string];

/** The rows of one table in `expected-types/`, whose files lie in the corpus's folder of the same name. */
function readRows(folder: string): Row[] {
  const lines = readFileSync(path.join(import.meta.dirname, `expected-types/${folder}.tsv`), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => `${folder}/${line}`.split('\t') as Row);
}

const rows = ['specs', 'generators'].flatMap(readRows);

const dropSpacesAndNamespaces = (type: string) => type.replace(/\s/g, '').replace(/[^<>,]*\./g, '');

function inspect(file: string): Inspection {
  const command = ['bin/openapi-generics.js', 'inspect', findInCorpus(file), '--json'];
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
