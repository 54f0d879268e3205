import { readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { unzipSync } from 'fflate';
import { formatDiagnostic, isError } from '../../../plugin/diagnostics';
import { keepOptionsPrivate } from '../../../plugin/docusaurus/private-options';
import { withholdRawFiles } from '../../../plugin/docusaurus/raw-specs';
import type { Spec } from '../../../plugin/load/document';
import { buildApi } from '../../../plugin/model';
import { getApiSettings, type Options } from '../../../plugin/options';
import { createContentLoader } from '../../../plugin/pipeline/content';
import { createVersionPublisher } from '../../../plugin/pipeline/versions';
import { createApiContext } from '../../../plugin/publish/pages/context';
import { publishPortal } from '../../../plugin/publish/portal';
import {
  indexPublication,
  publishSearchIndex,
  type IndexedPublication,
} from '../../../plugin/publish/search';
import { createSite, type Site } from '../../../plugin/publish/site';
import { recordSitePaths } from '../../../plugin/publish/text/site-pages';
import { fillOptions } from '../../support/documents';
import { createSite as createFolder } from './site';

const ORIGIN = 'https://docs.example.com';

const toText = (value: unknown) =>
  JSON.stringify(value, (_key, it) => (typeof it === 'bigint' ? `${it}` : it));

function printFile(content: string | Uint8Array): string {
  if (typeof content === 'string') return content;
  const entries =
    Buffer.from(content).toString('latin1', 0, 2) === 'PK' ? unzipSync(content) : { '': content };
  return Object.entries(entries)
    .map(([name, bytes]) => `${name}\n${Buffer.from(bytes)}`.trim())
    .join('\n');
}

/** The text of each page's data, sidebar and file, by its path. The search index is among them. */
function printAll(site: Site, publications: IndexedPublication[]): Map<string, string> {
  const published = new Map<string, string>();
  for (const { groups, files } of [...publications, publishSearchIndex(site, publications, () => [])]) {
    for (const { path, navigation, routes } of groups) {
      published.set(`${path} sidebar`, toText(navigation));
      for (const route of routes) published.set(route.path, toText(route.buildPage()));
    }
    for (const { path, print } of files) published.set(path, printFile(print()));
  }
  return published;
}

/** All that one spec adds to a site. */
export function publish(spec: Spec, options?: Options): Map<string, string> {
  const site = createSite('/', fillOptions(options));
  const settings = getApiSettings(site.options, spec.id);
  const context = createApiContext(site, buildApi(spec, settings).api, settings);
  return printAll(site, [
    ...createVersionPublisher(() => context, ORIGIN)([{ spec, label: '1', hasPages: true }]),
    indexPublication(publishPortal(site, [context], [])),
  ]);
}

/** All that a visitor can get from a site with these files, short of bundling it: raw files and the config too. */
export async function publishSite(
  files: Record<string, string | object>,
  options: Options = {},
  otherPlugins = {},
) {
  const { resolve } = createFolder(files);
  const siteDir = resolve('../..');
  const site = createSite('/', fillOptions(options));
  const content = await createContentLoader(siteDir, site, ORIGIN)();
  const siteConfig = {
    staticDirectories: ['static'],
    plugins: [['plugin', options]],
    themeConfig: { navbar: { logo: { src: 'img/navbar.svg' } } },
    themes: [],
    presets: [],
  } as never;
  const isWithheld = withholdRawFiles(
    { siteDir, siteConfig, baseUrl: '/' },
    [content.rawFiles],
    otherPlugins,
  );
  recordSitePaths(site, { siteDir, baseUrl: '/', siteConfig }, {}, content.publications, isWithheld);
  keepOptionsPrivate(siteConfig, options);

  const published = printAll(site, content.publications).set('config', JSON.stringify(siteConfig));
  const raw = Object.keys(files)
    .map((name) => posix.join('specs', name.replaceAll(sep, '/')))
    .filter((name) => !name.startsWith('../') && !isWithheld(name));
  for (const name of raw) published.set(name, readFileSync(resolve(`../${name}`), 'utf8'));
  return {
    published,
    raw,
    content,
    errors: content.diagnostics.filter(isError).map(formatDiagnostic).join('\n'),
  };
}

/** Each place that holds the pattern, with the text around it. */
export function findPublished(published: Map<string, string>, pattern: RegExp): string[] {
  return [...published].flatMap(([path, text]) => {
    const whole = `${path}\n${text}`;
    const index = whole.search(pattern);
    return index < 0 ? [] : `${path}: ${whole.slice(Math.max(0, index - 80), index + 60)}`;
  });
}
