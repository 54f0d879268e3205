/** What a spec cannot say in its schemas: which code means success, where pages start, and how values are written. */
import { formatText, getMember, isJsonObject } from '../json';
import type { Api, ConventionReport, Operation, Paging } from '../model/api';
import { reportMessage, type ComparisonPlace } from './comparison';
import { mapPair, pluck, type Pair } from './pairs';
import { say } from './wording';

const isStated = ({ source }: ConventionReport): boolean => source === 'option' || source === 'extension';

/** Equal for equal conventions. A guess has none, so a spec may start to state what was always so. */
function spell({ name, value, source }: ConventionReport): string | undefined {
  if (value === undefined || source === 'guessed') return undefined;
  if (name !== 'success' || !isJsonObject(value)) return formatText(value);
  const values = [getMember(value, 'values') ?? []].flat().map(formatText);
  return `${formatText(getMember(value, 'field') ?? '')} = ${values.sort().join(' or ')}`;
}

function compareConvention(reports: Pair<ConventionReport>, place: ComparisonPlace): void {
  const { name } = reports.after;
  const { before, after } = mapPair(reports, spell);
  if (before === undefined || before === after) return;
  if (after === undefined) {
    if (isStated(reports.before))
      reportMessage(place, 'uncertain', say`the ${name} convention is no longer stated as ${before}`);
    return;
  }
  // What is inferred from a generator's habits changes with the generator. A description of the codes does not.
  const isCertain = Object.values(reports).every(
    (it) => isStated(it) || (name === 'success' && it.value !== false),
  );
  const message = say`the ${name} convention is ${after}, not ${before}`;
  if (isCertain) reportMessage(place, 'incompatible', message);
  else if (name === 'dateTime' && isStated(reports.before)) reportMessage(place, 'uncertain', message);
}

const counts = (paging: Paging | undefined): paging is Paging & { kind: 'page' | 'offset' } =>
  paging?.kind === 'page' || paging?.kind === 'offset';

/** A change to the fields or the parameters that paging uses has an entry of its own. */
function comparePaging({ before, after }: Pair<Operation['paging']>, place: ComparisonPlace): void {
  if (!counts(before) || !counts(after) || before.parameter !== after.parameter) return;
  const [old, now] = [before, after].map(({ kind }) => (kind === 'page' ? 'pages' : 'items'));
  if (old !== now)
    reportMessage(place, 'incompatible', say`${after.parameter} counts ${[now!]}, not ${[old!]}`);
  else if (before.first !== undefined && after.first !== undefined && before.first !== after.first)
    reportMessage(
      place,
      'incompatible',
      say`${after.parameter} counts ${[now!]} from ${`${after.first}`}, not ${`${before.first}`}`,
    );
}

export function compareConventions(pair: Pair<Operation>, apis: Pair<Api>, place: ComparisonPlace): void {
  comparePaging(pluck(pair, 'paging'), place);
  for (const after of apis.after.conventionReports) {
    const before = apis.before.conventionReports.find(({ name }) => name === after.name)!;
    const applies =
      after.name !== 'paging' && (after.name !== 'success' || (pair.before.success ?? pair.after.success));
    if (applies) compareConvention({ before, after }, place);
  }
}
