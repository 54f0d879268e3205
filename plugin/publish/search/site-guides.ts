import path from 'node:path';
import type { DocMetadata } from '@docusaurus/plugin-content-docs';
import type { AllContent, LoadContext } from '@docusaurus/types';
import MarkdownIt from 'markdown-it';
import type { PluginOptions } from '../../options';
import { readMdx } from '../docs-site/mdx';
import type { GuidePage } from '../page-data';
import { createSlugger } from '../text/headings';
import { getDocFile, listDocsVersions } from '../text/site-pages';
import type { SearchEntry } from './data';
import { indexGuide } from './entries';

const markdown = new MarkdownIt({ html: true });

const ADMONITION = /^:::\w*/gm;
const EXPLICIT_ID = /\s*(?:\{#([^\s}]+)\}|\{\/\*\s*#([^\s*]+).*\*\/\}|<!--\s*#(\S+?)(?:\s.*)?-->)$/;

export function readBlocks(source: string, maintainCase: boolean, isNote = false): GuidePage['blocks'] {
  const tokens = markdown.parse(source, {});
  const claimAnchor = createSlugger(maintainCase);
  return tokens.flatMap((token, index): GuidePage['blocks'] => {
    if (token.type !== 'inline') return [];
    const { type, tag } = tokens[index - 1]!;
    if (type !== 'heading_open') {
      return [{ kind: 'html', html: markdown.renderInline(token.content.replace(ADMONITION, '')) }];
    }
    const anchor = EXPLICIT_ID.exec(token.content)?.slice(1).find(Boolean) ?? claimAnchor(token);
    const html = markdown.renderInline(token.content.replace(EXPLICIT_ID, ''));
    // The theme gives a page's title no anchor. A note's title becomes a section of its page.
    return tag === 'h1' && !isNote ? [] : [{ kind: 'heading', level: Number(tag.slice(1)), anchor, html }];
  });
}

/** The routes that the options name. A guide in a folder called `guides` brings the rest of the folder. */
function listGuideRoots(baseUrl: string, { guides, apis }: PluginOptions): string[] {
  const links: (string | undefined)[] = [guides, ...Object.values(apis).map((api) => api.guides)].flatMap(
    (chosen) => (chosen ? [chosen.server, chosen.client, chosen.errors] : []),
  );
  return links
    .filter((link): link is string => link?.startsWith('/') ?? false)
    .map((link) => (link.startsWith(baseUrl) ? link : baseUrl + link.slice(1)))
    .map((href) => href.replace(/\/?([?#].*)?$/, '').replace(/\/guides\/[^/]+$/, '/guides'));
}

/** The search has these pages already, from the specs. */
const OPENAPI_DOCS_PAGE = /\.(api|info|tag|schema)\.mdx$/;

/**
 * The site's own docs at and below the `guides` option's routes, and with `everyDoc` the rest of each docs plugin's
 * latest version. Only a doc that is served can be among them.
 */
export function indexSiteGuides(
  { siteDir, baseUrl, siteConfig }: LoadContext,
  options: PluginOptions,
  allContent: AllContent,
  everyDoc = false,
): SearchEntry[] {
  const roots = listGuideRoots(baseUrl, options);
  const isGuide = ({ permalink }: DocMetadata): boolean =>
    roots.some((root) => `${permalink}/`.startsWith(`${root}/`));
  return listDocsVersions(allContent)
    .flatMap(({ docs, isLast }) => (everyDoc && isLast ? docs : docs.filter(isGuide)))
    .filter(({ unlisted, source }) => !unlisted && !OPENAPI_DOCS_PAGE.test(source))
    .map((doc) => {
      const text = readMdx(siteDir, path.resolve(siteDir, getDocFile(doc)));
      const blocks = readBlocks(text, siteConfig.markdown.anchors.maintainCase);
      return indexGuide(
        { title: doc.title, summary: doc.frontMatter.description ?? '', blocks },
        doc.permalink,
      );
    });
}
