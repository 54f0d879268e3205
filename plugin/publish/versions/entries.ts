import type { Change } from '../../changes';
import { LEVELS } from '../../changes/levels';
import { nameOperation } from '../../changes/addresses';
import type { Wording } from '../../changes/wording';
import type { Operation } from '../../model/api';
import type { ChangeGroup, ChangeText } from './data';

// One change to a shared type can reach every operation, so a release has a budget of operations to list.
const OPERATIONS_IN_RELEASE = 2000;
const MIN_OPERATIONS_IN_CHANGE = 10;

export interface ChangeLinks {
  linkOperation: (operation: Operation) => string | undefined;
  /** `code` may be a type's name, a path from one such as `Meta.sort[].field`, or anything else. */
  linkField: (code: string, targets: Change['targets']) => string | undefined;
}

function linkPhrase(
  phrase: Wording,
  { operations, targets }: Change,
  links: ChangeLinks | undefined,
): ChangeText {
  return phrase.map((part) => {
    if (typeof part === 'string' || !links) return part;
    const operation = part.code.includes(' ')
      ? operations.find((it) => nameOperation(it) === part.code)
      : undefined;
    return {
      ...part,
      href: operation ? links.linkOperation(operation) : links.linkField(part.code, targets),
    };
  });
}

export function listChangeGroups(changes: Change[], links?: ChangeLinks): ChangeGroup[] {
  const limit = Math.max(MIN_OPERATIONS_IN_CHANGE, Math.floor(OPERATIONS_IN_RELEASE / changes.length));
  return LEVELS.map((level) => ({
    level,
    changes: changes
      .filter((change) => change.level === level)
      .map((change) => {
        const message = linkPhrase(change.message, change, links);
        const [subject] = message;
        const operations = change.operations
          .map((operation) => ({ name: nameOperation(operation), operation }))
          .filter(({ name }) => typeof subject !== 'object' || subject.code !== name);
        // A list of new operations is the change itself, so none is left out.
        const listed = change.targets.length > 0 ? operations.slice(0, limit) : operations;
        return {
          message,
          details: change.details.map((detail) => linkPhrase(detail, change, links)),
          operations: listed.map(({ name, operation }) => ({ name, href: links?.linkOperation(operation) })),
          operationCount: operations.length,
        };
      }),
  })).filter((group) => group.changes.length > 0);
}
