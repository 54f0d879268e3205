import type { Operation } from '../../model/api';
import { getProblemName } from '../../model/problems/codes';
import type { Html, ProblemsPage } from '../page-data';
import type { ApiContext } from './context';
import { summarizeOperation } from './labels';

interface ProblemEntry {
  types: Set<string>;
  meanings: Set<Html>;
  statuses: Set<string>;
  operationsByApi: Map<ApiContext, Set<Operation>>;
}

const MAX_MEANINGS = 3;
/** A smaller API lists the operations that raise a problem, even when all of them do. */
const MIN_EVERYWHERE = 8;

/**
 * Services use the catalogue's URLs as problem types, so an anchor depends on nothing but its own name, and no two
 * names share one. A code such as `NOT_FOUND` is its own anchor.
 */
export function getProblemAnchor(name: string): string {
  return name.replace(/[^\w.:/-]/gu, (character) => `~${character.codePointAt(0)!.toString(16)}~`);
}

function collectEntries(contexts: ApiContext[]): Map<string, ProblemEntry> {
  const entries = new Map<string, ProblemEntry>();
  for (const context of contexts) {
    for (const operation of context.api.operations) {
      for (const { status, problems } of operation.responses) {
        for (const problem of problems) {
          const name = getProblemName(problem);
          const entry = entries.get(name) ?? {
            types: new Set(),
            meanings: new Set(),
            statuses: new Set(),
            operationsByApi: new Map(),
          };
          const meaning = context.describe(problem.meaning);
          if (meaning) entry.meanings.add(meaning);
          if (problem.type && problem.code) entry.types.add(problem.type);
          entry.statuses.add(status);
          entry.operationsByApi.set(
            context,
            (entry.operationsByApi.get(context) ?? new Set()).add(operation),
          );
          entries.set(name, entry);
        }
      }
    }
  }
  return entries;
}

export type OlderVersion = ApiContext & { label: string };

/** The pages of an older version link here too, so a problem that only such versions have keeps its entry. */
export function buildProblemsPage(contexts: ApiContext[], older: OlderVersion[] = []): ProblemsPage {
  const entries = [...new Map([...collectEntries(older), ...collectEntries(contexts)])].sort(
    ([left], [right]) => left.localeCompare(right, 'en', { numeric: true }),
  );
  return {
    problems: entries.map(([name, { types, meanings, statuses, operationsByApi }]) => ({
      name,
      anchor: getProblemAnchor(name),
      types: [...types],
      meanings: [...meanings].slice(0, MAX_MEANINGS),
      statuses: [...statuses].sort(),
      apis: [...operationsByApi].map(([context, operations]) => {
        const requests = context.api.operations.filter(({ kind }) => kind === 'request');
        const everywhere = operations.size >= Math.max(requests.length, MIN_EVERYWHERE);
        return {
          label: [context.api.info.title, ...older.flatMap((it) => (it === context ? it.label : []))].join(
            ' ',
          ),
          href: context.getHref(),
          everywhere: everywhere || undefined,
          operations: everywhere
            ? []
            : [...operations].map((it) => ({ ...summarizeOperation(context, it), returns: undefined })),
        };
      }),
    })),
  };
}
