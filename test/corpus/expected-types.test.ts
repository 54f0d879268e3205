import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { formatType } from '../../plugin/model/type-expression';
import { loadApi } from '../support/apis';
import { findInCorpus } from '../support/corpus';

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

test.each([...new Set(rows.map(([file]) => file))])('%s shows each expected type', async (file) => {
  const { operations, definitions } = await loadApi(findInCorpus(file));
  const mismatches = rows
    .filter((row) => row[0] === file)
    .flatMap(([, method, route, status, expected]) => {
      const body = operations
        .find((operation) => operation.method === method && operation.path === route)
        ?.responses.find((response) => response.status === status)?.bodies[0];
      const shown = body && formatType(body.type, definitions);
      const holds = dropSpacesAndNamespaces(shown ?? '') === dropSpacesAndNamespaces(expected);
      return holds ? [] : `${method} ${route} ${status}: expected ${expected}, shown ${shown}`;
    });
  expect(mismatches).toEqual([]);
});
