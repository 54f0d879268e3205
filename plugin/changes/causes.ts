/** Joins the entries that have one cause, such as a generator's upgrade that touches many types in the same way. */
import { groupBy } from '../group-by';
import type { Operation } from '../model/api';
import { nameOperation } from './addresses';
import type { Change } from './index';
import { formatWording, say, sayList, toSentence, type Wording } from './wording';

/** What a message says, apart from whom it says it of. */
export interface SharedCause {
  subject: Wording;
  predicate: Wording;
  /** The predicate sums up messages that differ, so two of them are enough to be joined. */
  isSummary: boolean;
}

type Entry = Change & { cause?: SharedCause };

const MIN_ALIKE = 3;
const MAX_NAMED_SUBJECTS = 4;

/** New fields ask nothing of a client, so those that reach the same operations read better as one entry. */
function isNewField({ level, message: [subject, ...rest], targets }: Change): boolean {
  return (
    level === 'safe' && typeof subject === 'object' && rest.join('') === ' was added.' && targets.length > 0
  );
}

const isSummedUp = ({ message, cause }: Entry): boolean =>
  !formatWording(message).includes(formatWording(cause!.predicate));

function describeGroup(group: Entry[]): Pick<Change, 'message' | 'details'> {
  const { cause } = group[0]!;
  if (!cause) {
    const names = group.map(({ message }) => formatWording(message.slice(0, 1)));
    return { message: say`${sayList(names)} were added.`, details: [] };
  }
  const isCut = group.length > MAX_NAMED_SUBJECTS;
  const subjects = group.slice(0, isCut ? MAX_NAMED_SUBJECTS - 1 : undefined).map((it) => it.cause!.subject);
  if (isCut) subjects.push([`${group.length - subjects.length} more`]);
  return {
    message: toSentence(say`each of ${sayList(subjects)} ${cause.predicate}`),
    details: [
      ...(isCut || group.some(isSummedUp) ? group.map(({ message }) => message) : []),
      ...group[0]!.details,
    ],
  };
}

export function joinByCause(entries: Entry[], order: Map<Operation, number>): Change[] {
  const groups = groupBy(entries, (entry): unknown => {
    if (entry.cause) return `${entry.level} ${formatWording(entry.cause.predicate)}`;
    return isNewField(entry) ? entry.operations.map(nameOperation).join() : entry;
  });
  return [...groups.values()].flatMap((group): Change[] => {
    const { level, cause } = group[0]!;
    if (group.length < (cause?.isSummary === false ? MIN_ALIKE : 2)) return group;
    const operations = [...new Set(group.flatMap((it) => it.operations))];
    operations.sort((left, right) => order.get(left)! - order.get(right)!);
    return [{ level, ...describeGroup(group), operations, targets: group.flatMap(({ targets }) => targets) }];
  });
}
