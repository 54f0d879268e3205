/** Docusaurus writes the site's config as JSON, every plugin's options included, into the script that each visitor loads. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { DocusaurusConfig, LoadContext } from '@docusaurus/types';
import type { Options } from '../options';

// Each instance of the plugin may have its own copy of this module.
const PRIVATE = Symbol.for('docusaurus-plugin-openapi-generics.private-options');

const listUrls = ({ apis = {}, gateways = [] }: Options): string[] =>
  [...Object.values(apis), ...gateways].flatMap(({ url }) => url ?? []);

/**
 * Leaves the options, as the site wrote them, out of the config's JSON. Other plugins can still read them. A preset
 * may pass on only some members, so those are left out wherever they stand.
 */
export function keepOptionsPrivate(siteConfig: DocusaurusConfig, written: Options): void {
  const values = ((siteConfig as { [PRIVATE]?: Set<unknown> })[PRIVATE] ??= new Set());
  const members = Object.values(written).filter((member) => typeof member === 'object');
  for (const value of [written, ...members, ...listUrls(written)]) values.add(value);

  for (const key of ['plugins', 'themes', 'presets'] as const) {
    const entries = [...siteConfig[key]];
    const toJSON = (): unknown =>
      JSON.parse(JSON.stringify(entries, (_key, value: unknown) => (values.has(value) ? {} : value)));
    Object.assign(siteConfig, { [key]: Object.defineProperty([...entries], 'toJSON', { value: toJSON }) });
  }
}

/** So that a value is found as JSON, as JavaScript, and as either inside a string. */
const compact = (text: string): string => text.replace(/\\n|[\s"'`\\]/g, '');

/** Looks in the files that Docusaurus has generated for the bundler. Says why the build must stop, if it must. */
export function findExposedOptions(
  { generatedFilesDir, siteConfig }: Pick<LoadContext, 'generatedFilesDir' | 'siteConfig'>,
  written: Options,
): string | undefined {
  const [firstId] = Object.keys(written.apis ?? {});
  const grants = (['roles', 'permissions'] as const).flatMap((key) =>
    (written.audience?.[key] ?? []).slice(0, 1).map((grant) => `${key}:[${grant}`),
  );
  // The site may publish one of these itself, as in `customFields`.
  const intended = compact(JSON.stringify(siteConfig));
  const secrets = [...listUrls(written), ...grants, ...(firstId ? [`apis:{${firstId}:`] : [])]
    .map(compact)
    .filter((secret) => !intended.includes(secret));
  if (secrets.length === 0) return undefined;

  const generated = readdirSync(generatedFilesDir, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => compact(readFileSync(path.join(generatedFilesDir, name), 'utf8')))
    .join('\n');
  const hasConfig = generated.includes(compact(siteConfig.url));
  if (hasConfig && !secrets.some((secret) => generated.includes(secret))) return undefined;
  return (
    'This release of Docusaurus writes the site\'s config in a new way, which could publish the options "apis", ' +
    '"gateways" and "audience". Update the plugin, or go back to the Docusaurus release that you had.'
  );
}
