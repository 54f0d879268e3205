import logger from '@docusaurus/logger';
import { formatDiagnostic, isError, isWarning, type Diagnostic } from '../diagnostics';
import { isBuilding } from '../docusaurus/command';
import type { PluginOptions } from '../options';
import { count } from '../words';

const PREFIX = '[openapi-generics]';

/** A valid spec can have hundreds of hints, which would bury the warnings. */
const MAX_HINTS = 3;

export function reportProgress(message: string): void {
  logger.info(`${PREFIX} ${message}`);
}

export function reportWarning(message: string): void {
  logger.warn(`${PREFIX} ${message}`);
}

/** Docusaurus prints a thrown error with its stack, which buries a message about the user's own files. */
export function stopWith(message: string): never {
  if (!isBuilding()) throw new Error(message);
  logger.error(`${PREFIX} ${message}`);
  process.exit(1);
}

/** Each diagnostic starts a line, where an editor can find its file. */
function formatList(heading: string, diagnostics: Diagnostic[]): string {
  return [heading, ...diagnostics.map(formatDiagnostic)].join('\n');
}

function reportHints(hints: Diagnostic[]): void {
  const heading =
    hints.length > MAX_HINTS
      ? `The first ${MAX_HINTS} of ${hints.length} hints. "npx openapi-generics check" prints them all.`
      : `${count(hints.length, 'hint')}:`;
  reportProgress(formatList(heading, hints.slice(0, MAX_HINTS)));
}

/** Prints the diagnostics, and ends a build that they fail. The development server stays up. */
export function reportDiagnostics(diagnostics: Diagnostic[], { onWarnings }: PluginOptions): void {
  const errors = diagnostics.filter(isError);
  const shown = onWarnings === 'ignore' ? [] : diagnostics;
  const warnings = shown.filter(isWarning);
  const hints = shown.filter(({ severity }) => severity === 'hint');
  if (hints.length > 0) reportHints(hints);
  if (warnings.length > 0) reportWarning(formatList(`${count(warnings.length, 'warning')}:`, warnings));
  if (errors.length > 0) logger.error(formatList(`${PREFIX} ${count(errors.length, 'error')}:`, errors));

  if (!isBuilding()) return;
  if (errors.length > 0) stopWith(`The build stopped at ${count(errors.length, 'error')}.`);
  if (onWarnings === 'throw' && warnings.length > 0) {
    stopWith(
      `The build stopped at ${count(warnings.length, 'warning')}, because the option "onWarnings" is "throw".`,
    );
  }
}
