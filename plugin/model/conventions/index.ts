/** Settles an API's conventions: from the options, then from `x-api-conventions`, then from evidence. */
import type { Finding } from '../../diagnostics';
import type { Json } from '../../json';
import type { Operation } from '../api';
import type { Definitions } from '../types';
import { EXTENSION_POINTER, readExtension, type ConventionsOptions } from './stated';
import { settleSuccess } from './success';
import type { ConventionReport, Conventions, Inference } from './types';
import { inferDateTime, inferDecimals, inferNulls, readDateTimeStyle, type Evidence } from './values';

/** The conventions that reading the operations needs, and a function that settles the rest once they are read. */
export interface ConventionsDraft extends Pick<Conventions, 'dateTime'>, Pick<ConventionsOptions, 'paging'> {
  finish: (
    operations: Operation[],
    definitions: Definitions,
  ) => {
    operations: Operation[];
    conventions: Conventions;
    reports: ConventionReport[];
    findings: Finding[];
  };
}

function describePaging(operations: Operation[]): Inference {
  const numbered = operations.flatMap(({ paging }) => (paging?.kind === 'page' ? paging : []));
  const firsts = new Set(numbered.map(({ first }) => first));
  const [first, other] = [...firsts].filter((it) => it !== undefined);
  if (firsts.has(undefined)) {
    const evidence =
      'Some lists do not say whether they count from 0 or 1, so their first request has no number.';
    // A start that is too low loses no page, and one start cannot serve lists that differ.
    return {
      source: 'guessed',
      evidence,
      suggestion: other === undefined ? { first: first ?? 0 } : undefined,
    };
  }
  const evidence =
    numbered.length > 0
      ? "Each list's parameters and page show how it counts."
      : 'No list has numbered pages.';
  return { value: firsts.size === 1 ? { first: first! } : undefined, source: 'inferred', evidence };
}

export function draftConventions(evidence: Evidence, options: ConventionsOptions = {}): ConventionsDraft {
  const extension = readExtension(evidence.document.conventions);
  const settle = (name: ConventionReport['name'], inferred: Inference): ConventionReport => {
    const value: Json | undefined = options[name] ?? extension.stated[name];
    if (value === undefined) return { name, ...inferred };
    return { name, value, source: options[name] === undefined ? 'extension' : 'option' };
  };
  const dateTimeReport = settle('dateTime', inferDateTime(evidence));
  const dateTime = readDateTimeStyle(dateTimeReport.value as string | undefined);
  const stated = options.success ?? extension.stated.success;

  return {
    dateTime,
    paging: { ...extension.stated.paging, ...options.paging },
    finish(operations, definitions) {
      const success = settleSuccess(operations, stated || undefined, definitions);
      const decimals = settle('decimals', inferDecimals(evidence));
      const nulls = settle('nulls', inferNulls(evidence, success.inferred.value !== false));
      const misstated: Finding = {
        // An option of the site may be meant for its other APIs.
        severity: options.success ? 'hint' : 'warning',
        message: `conventions.success names the field "${stated && stated.field}", which no envelope of this spec has.`,
        remedy: "Name the envelope's code as the spec spells it. Until then, success is guessed.",
        pointer: options.success ? '#' : `${EXTENSION_POINTER}/success`,
      };
      return {
        operations: stated === false ? operations : success.operations,
        conventions: { dateTime, decimals: decimals.value === true, nulls: nulls.value === true },
        reports: [
          success.isMisstated
            ? { name: 'success', ...success.inferred }
            : settle('success', success.inferred),
          settle('paging', describePaging(operations)),
          dateTimeReport,
          decimals,
          nulls,
        ],
        findings: [...extension.findings, ...(success.isMisstated ? [misstated] : [])],
      };
    },
  };
}
