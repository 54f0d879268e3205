import { unzipSync } from 'fflate';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import type { Spec } from '../../../plugin/load/document';
import { buildApi } from '../../../plugin/model';
import { getApiSettings, type Options } from '../../../plugin/options';
import { createVersionPublisher } from '../../../plugin/pipeline/versions';
import { createApiContext } from '../../../plugin/publish/pages/context';
import { publishPortal } from '../../../plugin/publish/portal';
import { indexPublication, publishSearchIndex } from '../../../plugin/publish/search';
import { createSite } from '../../../plugin/publish/site';
import { fillOptions } from '../../support/documents';

const toText = (value: unknown) =>
  JSON.stringify(value, (_key, it) => (typeof it === 'bigint' ? `${it}` : it));

function printFile(content: string | Uint8Array): string {
  if (typeof content === 'string') return content;
  const entries =
    Buffer.from(content).toString('latin1', 0, 2) === 'PK' ? unzipSync(content) : { '': content };
  return Object.entries(entries)
    .map(([name, bytes]) => `${name}\n${Buffer.from(bytes)}`)
    .join('\n');
}

/**
 * The text of each page's data, sidebar and file that a spec adds to a site, by its path. The search index is among
 * them, and so are the changelog and its feed if there is an `older` version.
 */
export function publish(spec: Spec, options?: Options, older?: Spec): Map<string, string> {
  const site = createSite('/', fillOptions(options));
  const settings = getApiSettings(site.options, spec.id);
  const { api, diagnostics } = buildApi(spec, settings);
  const context = createApiContext(site, api, settings);
  const getContext = (version: Spec) =>
    version === spec ? context : createApiContext(site, buildApi(version, settings).api, settings);
  const publications = [
    ...createVersionPublisher(
      getContext,
      'https://docs.example.com',
    )([
      { spec, label: '2', hasPages: true },
      ...(older ? [{ spec: older, label: '1', hasPages: false }] : []),
    ]),
    indexPublication(publishPortal(site, [context], [])),
  ];
  const published = new Map([
    [
      'warnings',
      diagnostics
        .filter((it) => it.severity !== 'hint')
        .map(formatDiagnostic)
        .join('\n'),
    ],
  ]);
  for (const { groups, files } of [...publications, publishSearchIndex(site, publications, () => [])]) {
    for (const { path, navigation, routes } of groups) {
      published.set(`${path} sidebar`, toText(navigation));
      for (const route of routes) published.set(route.path, toText(route.buildPage()));
    }
    for (const { path, print } of files) published.set(path, printFile(print()));
  }
  return published;
}

/** Each place that holds the pattern, with the text around it. */
export function findPublished(published: Map<string, string>, pattern: RegExp): string[] {
  return [...published].flatMap(([path, text]) => {
    const whole = `${path}\n${text}`;
    const index = whole.search(pattern);
    return index < 0 ? [] : `${path}: ${whole.slice(Math.max(0, index - 80), index + 60)}`;
  });
}
