import { LANGUAGES, type LanguageId } from '../../plugin/options';
import type { Runner } from './runner';

/** The comma-separated values of a variable that narrows a run, or `undefined` where it is not set. */
export function readFilter(variable: string): string[] | undefined {
  return process.env[variable]?.split(',');
}

export const CHOSEN_LANGUAGES = LANGUAGES.filter(
  (id) => readFilter('CLIENT_LANGUAGES')?.includes(id) ?? true,
);

export async function loadRunner(language: LanguageId): Promise<Runner> {
  return (await import(`./runners/${language}.ts`)).runner;
}
