/**
 * Corrects what a generator is known to misdescribe, before anything reads it. So pages, "Try it" and clients agree on
 * what the server means. Each repair gives a hint with the fix for the server.
 */
import type { Finding } from '../../diagnostics';
import { createCatalog } from '../../generics/catalog';
import type { Operation } from '../../load/document';
import type { Evidence } from '../conventions/values';
import { repairByteList, repairFileBesideJson } from './files';
import { repairIndexedForm } from './forms';
import { repairPageable } from './pageable';
import type { Repair } from './types';
import { repairFilesInQuery, repairUploadLabel } from './uploads';

const REPAIRS: Repair[] = [
  repairUploadLabel,
  repairFilesInQuery,
  repairByteList,
  repairFileBesideJson,
  repairIndexedForm,
  repairPageable,
];

export function repairDocument({ document, schemas, generator }: Evidence): {
  operations: Operation[];
  findings: Finding[];
} {
  const context = { catalog: createCatalog(document), generator };
  const findings: Finding[] = [];
  const operations = document.operations.map((written) =>
    REPAIRS.reduce((operation, repair) => {
      const result = repair(operation, context);
      if (!result) return operation;
      const { changed, ...finding } = result;
      findings.push({ severity: 'hint', pointer: operation.pointer, ...finding });
      return { ...operation, ...changed };
    }, written),
  );
  const digits = schemas.find(({ acceptsDigits }) => acceptsDigits);
  if (digits) {
    findings.push({
      severity: 'hint',
      message: 'Numbers that are described as a number or a string of digits are read as numbers.',
      remedy: "In ASP.NET Core, set the JSON options' NumberHandling to JsonNumberHandling.Strict.",
      pointer: digits.pointer,
    });
  }
  return { operations, findings };
}
