import { existsSync } from 'node:fs';
import path from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import { count } from '../../words';
import { readGuides } from '../guides';
import type { GuideLinks } from '../page-data';
import { linkGuides, type ApiContext } from '../pages/context';
import { summarizeOperation } from '../pages/labels';
import type { Publication } from '../publication';
import { servesGuides, toTwinHref } from '../site';
import { summarize } from '../text/descriptions';
import { escapeText, joinBlocks, writeLink, writeList } from './prose';
import { writeOperationLinks } from './twins';
import { GUIDE_LABELS } from './usage';

const FILE = 'llms.txt';
/** With more operations than this, the site's file only leads to each API's. An operation takes about 150 bytes. */
const MAX_LISTED_OPERATIONS = 200;

function writeEntry(origin: string, label: string, href: string, summary = ''): string {
  const link = writeLink({ label, href: /^https?:/.test(href) ? href : origin + encodeURI(href) });
  return summary ? `${link}: ${escapeText(summary)}` : link;
}

const writeTwinEntry = (origin: string, label: string, href: string, summary?: string): string =>
  writeEntry(origin, label, toTwinHref(href), summary);

function summarizeApi({ api: { info }, describe }: ApiContext): string {
  return summarize(describe(info.summary ?? info.description));
}

function listPages(context: ApiContext, origin: string): string[] {
  const summary = summarizeApi(context) || 'Servers, authentication and the spec.';
  return [
    writeTwinEntry(origin, 'Overview', context.getHref(), summary),
    writeTwinEntry(origin, 'Use this API', context.getHref('use'), 'Clients, authentication and errors.'),
  ];
}

function listOperations(context: ApiContext, origin: string): string {
  return writeOperationLinks(
    context.api.operations.map((operation) => summarizeOperation(context, operation)),
    origin,
  );
}

/** The problem catalogue, the built-in guides, and the site's own guides that the options name. */
function writeSharedPages(apis: ApiContext[], origin: string): string {
  const entries = [...new Set(apis.map(({ site }) => site))].flatMap((site) => [
    writeTwinEntry(
      origin,
      'Problem catalogue',
      site.getHref('problems'),
      'Error codes, and what raises each.',
    ),
    ...(servesGuides(site) ? readGuides() : []).map(({ title, segments, description }) =>
      writeTwinEntry(origin, title, site.getHref('guides', ...segments), description),
    ),
  ]);
  const chosen = apis.flatMap((context) => {
    const links = linkGuides(context);
    return Object.entries(GUIDE_LABELS).flatMap(([key, label]) => {
      const guide = key as keyof GuideLinks;
      return context.settings.guides && context.settings.guides[guide]
        ? writeEntry(origin, label, links[guide]!)
        : [];
    });
  });
  return entries.length > 0 ? `## Errors and guides\n\n${writeList([...entries, ...new Set(chosen)])}` : '';
}

const getApiFilePath = ({ site, api }: ApiContext): string => site.getFilePath(api.id, FILE);

function writeApiFile(context: ApiContext, origin: string): string {
  return joinBlocks(
    `# ${escapeText(context.api.info.title)}`,
    `> ${escapeText(summarizeApi(context)) || 'API reference.'}`,
    `## Pages\n\n${writeList(listPages(context, origin))}`,
    `## Operations\n\n${listOperations(context, origin)}`,
    writeSharedPages([context], origin),
  );
}

function writeSiteFile({ title, tagline, url }: LoadContext['siteConfig'], apis: ApiContext[]): string {
  const isLarge = apis.flatMap(({ api }) => api.operations).length > MAX_LISTED_OPERATIONS;
  const writeApi = (context: ApiContext): string => {
    const { site, api } = context;
    const href = site.getFileUrl('') + getApiFilePath(context);
    const operations = isLarge
      ? writeList([writeEntry(url, 'Operations', href, `${count(api.operations.length, 'operation')}.`)])
      : listOperations(context, url);
    return `## ${escapeText(api.info.title)}\n\n${writeList(listPages(context, url))}\n${operations}`.trimEnd();
  };
  return joinBlocks(
    `# ${escapeText(title)}`,
    `> ${escapeText(tagline || 'API reference.')}`,
    ...apis.map(writeApi),
    writeSharedPages(apis, url),
  );
}

/** The site's `/llms.txt` and one for each API, in the format of llmstxt.org. A site that has its own keeps it. */
export function publishLlmsText({ siteDir, siteConfig }: LoadContext, apis: ApiContext[]): Publication {
  const files = [
    { path: FILE, print: () => `${writeSiteFile(siteConfig, apis)}\n` },
    ...apis.map((api) => ({
      path: getApiFilePath(api),
      print: () => `${writeApiFile(api, siteConfig.url)}\n`,
    })),
  ];
  const isOwn = (file: string): boolean =>
    siteConfig.staticDirectories.some((folder) => existsSync(path.resolve(siteDir, folder, file)));
  return { groups: [], files: files.filter((file) => !isOwn(file.path)) };
}
