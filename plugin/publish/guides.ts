import { readFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt, { type Token } from 'markdown-it';
import { globSync } from 'tinyglobby';
import { parseYaml } from '../load/parse/yaml';
import type { GuidePage, SidebarItem } from './page-data';
import { toTwinHref, type Site } from './site';
import { createSlugger } from './text/headings';

/** One of the adoption guides that the package ships. */
export interface Guide {
  /** Under the guides' folder, with forward slashes. */
  file: string;
  /** The route's segments below the guides' route. Empty for the guides' index page. */
  segments: string[];
  title: string;
  description: string;
  position: number;
  markdown: string;
}

const GUIDES_FOLDER = path.join(__dirname, '../../docs/guides');
const markdown = new MarkdownIt();

function toSegments(file: string): string[] {
  return file
    .replace(/(^|\/)index\.md$|\.md$/, '')
    .split('/')
    .filter(Boolean);
}

export function readGuides(): Guide[] {
  return globSync('**/*.md', { cwd: GUIDES_FOLDER })
    .map((file): Guide => {
      const text = readFileSync(path.join(GUIDES_FOLDER, file), 'utf8').replaceAll('\r\n', '\n');
      const [, frontMatter = '{}', body = text] = /^---\n(.*?)\n---\n(.*)$/s.exec(text) ?? [];
      const {
        title = file,
        description = '',
        sidebar_position: position = 0,
      } = parseYaml(frontMatter)[0] as {
        title?: string;
        description?: string;
        sidebar_position?: number;
      };
      return { file, segments: toSegments(file), title, description, position, markdown: body };
    })
    .sort((left, right) => left.position - right.position || left.file.localeCompare(right.file, 'en'));
}

/** Guides link each other as files, so that they read well in a repository too. */
const GUIDE_LINK = /(?<=\]\()[^:#()\s]+\.md(?=[#)])/g;

function rewriteLinks(site: Site, guide: Guide, toUrl = (href: string) => href): string {
  return guide.markdown.replace(GUIDE_LINK, (file) =>
    toUrl(site.getHref('guides', ...toSegments(path.posix.join(path.posix.dirname(guide.file), file)))),
  );
}

export function writeGuide(site: Site, guide: Guide): string {
  return `# ${guide.title}\n\n${rewriteLinks(site, guide, toTwinHref).trim()}`;
}

export function buildGuidePage(site: Site, guide: Guide, guides: Guide[]): GuidePage {
  const tokens = markdown.parse(rewriteLinks(site, guide), {});
  const render = (part: Token[]): string => markdown.renderer.render(part, markdown.options, {});
  const claimAnchor = createSlugger(false);
  const blocks: GuidePage['blocks'] = [];
  let start = 0;
  const flush = (end: number, next: number): void => {
    if (end > start) blocks.push({ kind: 'html', html: render(tokens.slice(start, end)) });
    start = next;
  };

  tokens.forEach((token, index) => {
    if (token.level > 0) return;
    if (token.type === 'fence') {
      flush(index, index + 1);
      const title = /title="([^"]*)"/.exec(token.info)?.[1];
      blocks.push({ kind: 'code', syntax: token.info.split(' ')[0] || 'text', title, code: token.content });
    } else if (token.type === 'heading_open') {
      flush(index, index + 3);
      const inline = tokens[index + 1]!;
      const anchor = claimAnchor(inline);
      blocks.push({ kind: 'heading', level: Number(token.tag.slice(1)), anchor, html: render([inline]) });
    }
  });
  flush(tokens.length, tokens.length);

  const above = guides
    .filter(
      ({ segments }) =>
        segments.length < guide.segments.length &&
        segments.every((it, depth) => it === guide.segments[depth]),
    )
    .sort((left, right) => left.segments.length - right.segments.length);
  return {
    title: guide.title,
    summary: guide.description,
    breadcrumbs: above.map(({ title, segments }) => ({
      label: title,
      href: site.getHref('guides', ...segments),
    })),
    blocks,
  };
}

export function listGuideItems(site: Site, guides: Guide[], parent: string[] = []): SidebarItem[] {
  return guides
    .filter(({ segments }) => segments.length > 0 && segments.slice(0, -1).join('/') === parent.join('/'))
    .map(({ title, segments }) => {
      const link = { label: title, href: site.getHref('guides', ...segments) };
      const items = listGuideItems(site, guides, segments);
      return items.length > 0 ? { ...link, items } : link;
    });
}
