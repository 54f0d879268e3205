import { existsSync } from 'node:fs';
import path from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import type { ApiContext } from '../pages/context';
import { summarizeOperation } from '../pages/labels';
import type { Publication } from '../publication';
import { summarize } from '../text/descriptions';
import { escapeText, joinBlocks, writeLink, writeList } from './prose';
import { writeOperationLinks } from './twins';

const FILE = 'llms.txt';

function writeApi(context: ApiContext, origin: string): string {
  const { info, operations } = context.api;
  const overview = writeLink({ label: 'Overview', href: `${origin}${encodeURI(context.getHref())}.md` });
  const summary =
    summarize(context.describe(info.summary ?? info.description)) || 'Servers, authentication and the spec.';
  const summaries = operations.map((operation) => summarizeOperation(context, operation));
  return `## ${escapeText(info.title)}\n\n${writeList([`${overview}: ${escapeText(summary)}`])}\n${writeOperationLinks(summaries, origin)}`;
}

/** The site's `/llms.txt`, in the format of llmstxt.org. A site that has its own keeps it. */
export function publishLlmsText({ siteDir, siteConfig }: LoadContext, apis: ApiContext[]): Publication {
  const { title, tagline, url, staticDirectories } = siteConfig;
  const hasOwn = staticDirectories.some((folder) => existsSync(path.resolve(siteDir, folder, FILE)));
  const print = (): string =>
    `${joinBlocks(`# ${title}`, `> ${tagline || 'API reference.'}`, ...apis.map((api) => writeApi(api, url)))}\n`;
  return { groups: [], files: hasOwn ? [] : [{ path: FILE, print }] };
}
