import type { Content } from './content';
import { formatDiagnostic, isError, isWarning, type Diagnostic } from '../diagnostics';
import type { PluginOptions } from '../options';
import type { Publication } from '../publish/publication';
import { count } from '../words';

const PREFIX = '[openapi-generics]';

/** `docusaurus build --dev` is a build too, though it does not set NODE_ENV to say so. */
export function isBuilding(): boolean {
  return process.env.NODE_ENV === 'production' || process.argv.includes('build');
}

/** Docusaurus prints a thrown error with its stack, which buries a message about the user's own files. */
export function stopWith(message: string): never {
  if (!isBuilding()) throw new Error(message);
  console.error(`${PREFIX} ${message}`);
  process.exit(1);
}

/** Prints the diagnostics, and ends a build that they fail. The development server stays up. */
export function reportDiagnostics(diagnostics: Diagnostic[], { onWarnings }: PluginOptions): void {
  const errors = diagnostics.filter(isError);
  for (const diagnostic of onWarnings === 'ignore' ? errors : diagnostics)
    console.error(formatDiagnostic(diagnostic));
  if (!isBuilding()) return;
  if (errors.length > 0) stopWith(`The build stopped at ${count(errors.length, 'error')}.`);
  const warnings = diagnostics.filter(isWarning);
  if (onWarnings === 'throw' && warnings.length > 0) {
    stopWith(
      `The build stopped at ${count(warnings.length, 'warning')}, because the option "onWarnings" is "throw".`,
    );
  }
}

export function reportProgress(message: string): void {
  console.log(`${PREFIX} ${message}`);
}

export function describeWork(publications: Publication[]): string {
  const pages = publications.flatMap(({ groups }) => groups).flatMap(({ routes }) => routes);
  const files = publications.flatMap((publication) => publication.files);
  return `Building ${count(pages.length, 'page')} and ${count(files.length, 'file')}`;
}

export function summarizeContent({ apis, diagnostics }: Content): string {
  const operations = apis.flatMap(({ api }) => api.operations);
  const generics = apis.flatMap(({ api }) =>
    [...api.definitions.values()].filter(({ parameters, anonymous }) => parameters.length > 0 && !anonymous),
  );
  return [
    count(apis.length, 'API'),
    count(operations.length, 'operation'),
    count(generics.length, 'generic'),
    count(diagnostics.filter(isWarning).length, 'warning'),
  ].join(', ');
}
