import { unzipSync } from 'fflate';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import type { Spec } from '../../../plugin/load/document';
import { buildApi } from '../../../plugin/model';
import { getApiSettings, type Options } from '../../../plugin/options';
import { publishApi } from '../../../plugin/publish/api';
import { createApiContext } from '../../../plugin/publish/pages/context';
import { publishPortal } from '../../../plugin/publish/portal';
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

/** The text of each page's data, sidebar and file that a spec adds to a site, by its path. Search indexes the pages. */
export function publish(spec: Spec, options?: Options): Map<string, string> {
  const site = createSite('/', fillOptions(options));
  const settings = getApiSettings(site.options, spec.id);
  const { api, diagnostics } = buildApi(spec, settings);
  const context = createApiContext(site, api, settings);
  const published = new Map([
    [
      'warnings',
      diagnostics
        .filter((it) => it.severity !== 'hint')
        .map(formatDiagnostic)
        .join('\n'),
    ],
  ]);
  for (const { groups, files } of [publishApi(context, spec), publishPortal(site, [context], [])]) {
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
