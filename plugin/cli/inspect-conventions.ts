import { inspect } from 'node:util';
import type { Json } from '../json';
import type { ConventionReport } from '../model/api';

/** As it is written in a site's configuration. */
const formatValue = (value: Json): string => inspect(value, { breakLength: Infinity });

/** Each convention with its source, then the option that would settle the guesses. */
export function formatConventions(reports: ConventionReport[]): string {
  const lines = reports.map(({ name, value, source, evidence }) =>
    [`  ${name}:`, value !== undefined && formatValue(value), `(${source})`, evidence]
      .filter(Boolean)
      .join(' '),
  );
  const entries = reports.flatMap(({ name, suggestion }) =>
    suggestion === undefined ? [] : `    ${name}: ${formatValue(suggestion)},`,
  );
  const advice = [
    '',
    "To settle the guesses, check these against the server, and add them to the plugin's options or to the spec's x-api-conventions:",
    '',
    '  conventions: {',
    ...entries,
    '  },',
  ];
  return ['Conventions:', ...lines, ...(entries.length > 0 ? advice : [])].join('\n');
}
