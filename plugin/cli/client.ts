import { setFlagsFromString } from 'node:v8';
import { PACKAGE_NAMES, PACKAGE_VERSION, type NameForm } from '../clients/package-names';
import { addFileList, FILE_LIST, listExamples } from '../clients/packages';
import { planClient } from '../clients/planning';
import type { Language, PackageFile } from '../clients/types';
import { formatDiagnostic, isError, isWarning } from '../diagnostics';
import type { Api } from '../model/api';
import type { ApiSettings, PackageLanguage } from '../options';
import { count } from '../words';
import { applyChanges, planFolder, type FileChange } from './client-folder';
import { readClientSpec, type SpecFlags } from './client-spec';
import type { SiteOptions } from './site-options';

export interface ClientFlags extends SpecFlags {
  lang: PackageLanguage;
  out: string;
  packageName?: string;
  packageVersion?: string;
  springBoot?: '3' | '4';
  examples?: boolean;
  check?: boolean;
}

const MAX_NAMES_SHOWN = 20;

function requireForm(flag: string, value: string | undefined, { pattern, example }: NameForm): void {
  if (value !== undefined && !pattern.test(value))
    throw new Error(`${flag} must be written like ${example}.`);
}

function listNames(names: string[]): string {
  const rest = names.length - MAX_NAMES_SHOWN;
  const lines = [...names.slice(0, MAX_NAMES_SHOWN), ...(rest > 0 ? [`and ${rest} more`] : [])];
  return lines.map((line) => `\n  ${line}`).join('');
}

function describeChange({ name, before, after }: FileChange): string {
  return `${after === undefined ? 'remove' : before ? 'change' : 'add   '} ${name}`;
}

function printFiles(api: Api, settings: ApiSettings, flags: ClientFlags): PackageFile[] {
  const {
    lang,
    packageName = settings.clients?.names?.[lang],
    packageVersion = settings.clients?.version,
  } = flags;
  const springBoot = flags.springBoot ? (Number(flags.springBoot) as 3 | 4) : settings.springBoot;
  const plan = planClient(api, { springBoot, clients: { version: packageVersion } });
  if (plan.calls.length === 0) throw new Error('The spec has no operation that a client could call.');
  // Only the one language is loaded, since a team may run this in every build.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const language: Language = require(`../clients/${lang}`)[lang];
  const code = language(plan, packageName);
  return addFileList([...code.packages[0]!.listFiles(), ...(flags.examples ? listExamples(plan, code) : [])]);
}

/** Writes an API's client, or with `check` tells whether the one in the folder is up to date. */
export async function client(site: SiteOptions, spec: string, flags: ClientFlags): Promise<number> {
  const { lang, out, check } = flags;
  requireForm('--package-name', flags.packageName, PACKAGE_NAMES[lang]);
  requireForm('--package-version', flags.packageVersion, PACKAGE_VERSION);
  // V8 would grow its young generation, which costs up to a third of the memory here and saves little time.
  setFlagsFromString('--semi-space-growth-factor=1');
  const { api, settings, diagnostics } = await readClientSpec(site, spec, flags);
  const faults = diagnostics.filter((it) => isError(it) || isWarning(it));
  faults.forEach((diagnostic) => console.error(formatDiagnostic(diagnostic)));
  if (!api || !settings || faults.some(isError)) return 1;

  const files = printFiles(api, settings, flags);
  const { changes, obstacles } = planFolder(out, files);
  if (obstacles.length > 0) {
    throw new Error(
      `Nothing was written. These belong to the client, but ${out} has something else there, which ${FILE_LIST} does not list:${listNames(obstacles)}\nMove it away, or choose another folder.`,
    );
  }
  if (check && changes.length > 0) {
    console.error(
      `${out} is out of date. Without --check, this command would:${listNames(changes.map(describeChange))}`,
    );
    return 1;
  }
  // With a listener, Ctrl+C waits for this synchronous step, and so cannot leave half a client.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  applyChanges(out, changes);
  console.log(
    changes.length > 0 ? `Updated ${count(changes.length, 'file')} in ${out}.` : `${out} is up to date.`,
  );
  return 0;
}
