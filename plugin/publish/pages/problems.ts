import { groupBy } from '../../group-by';
import { getProblemName } from '../../model/problems/codes';
import type { ProblemsPage } from '../page-data';
import type { ApiContext } from './context';
import { summarizeOperation } from './labels';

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

/** By a problem's name, each place that raises it. */
function collectUses(contexts: ApiContext[]) {
  const uses = contexts.flatMap((context) =>
    context.api.operations.flatMap((operation) =>
      operation.responses.flatMap(({ status, problems }) =>
        problems.map((it) => ({ ...it, context, operation, status })),
      ),
    ),
  );
  return groupBy(uses, getProblemName);
}

const listDistinct = <Item>(items: (Item | undefined)[]): Item[] => [
  ...new Set(items.filter(Boolean) as Item[]),
];

export type OlderVersion = ApiContext & { label: string };

/** The pages of an older version link here too, so a problem that only such versions have keeps its entry. */
export function buildProblemsPage(contexts: ApiContext[], older: OlderVersion[] = []): ProblemsPage {
  const entries = [...new Map([...collectUses(older), ...collectUses(contexts)])].sort(([left], [right]) =>
    left.localeCompare(right, 'en', { numeric: true }),
  );
  return {
    problems: entries.map(([name, uses]) => ({
      name,
      anchor: getProblemAnchor(name),
      types: listDistinct(uses.map(({ type, code }) => code && type)),
      meanings: listDistinct(uses.map(({ context, meaning }) => context.describe(meaning))).slice(
        0,
        MAX_MEANINGS,
      ),
      statuses: listDistinct(uses.map(({ status }) => status)).sort(),
      apis: [...groupBy(uses, ({ context }) => context)].map(([context, own]) => {
        const operations = new Set(own.map(({ operation }) => operation));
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
