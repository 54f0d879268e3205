import { readFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readChanges } from '../spring/boot-4';

const GUIDES = path.join(__dirname, '../../docs/guides');
const SPRING = path.join(__dirname, '../spring');

// The Spring example does not build on these artifacts, so these pages' XML has no source to match.
const UNBUILT_PAGES = ['server/starter.md', 'client/codegen-parent.md'];
const UNBUILT_XML = /io\.github\.blueprint-platform|java-generics-contract/;

const sources = globSync('*/{pom.xml,src/**}', { cwd: SPRING }).map((file) => ({
  name: path.basename(file),
  text: readFileSync(path.join(SPRING, file), 'utf8'),
}));

const guides = globSync('**/*.md', { cwd: GUIDES }).map((file) => {
  const [, frontMatter = '', body = ''] =
    /^---\n(.*?)\n---\n(.*)$/s.exec(readFileSync(path.join(GUIDES, file), 'utf8')) ?? [];
  return { file, body, frontMatter: parse(frontMatter), tokens: new MarkdownIt().parse(body, {}) };
});
type Guide = (typeof guides)[number];

const blocks = guides.flatMap(({ file, tokens }) =>
  tokens
    .filter(({ type }) => type === 'fence')
    .map(({ info, content }) => ({
      file,
      language: info.split(' ')[0],
      name: path.basename(/title="(.+)"/.exec(info)?.[1] ?? ''),
      content,
    })),
);

/** Whole lines without their indentation, since an excerpt is printed flush left. */
const unindent = (code: string) => `\n${code.replace(/^ +/gm, '')}`;

const listAnchors = ({ tokens }: Guide) =>
  tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

const listLocalLinks = ({ tokens }: Guide) =>
  tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? [])
    .filter((href) => !href.startsWith('https://'));

describe('code in the guides', () => {
  const built = blocks
    .filter(
      ({ language, name }) => language === 'java' || language === 'xml' || /\.mustache$|^tickets/.test(name),
    )
    .filter(({ file, content }) => !(UNBUILT_PAGES.includes(file) && UNBUILT_XML.test(content)));

  test.each(built)('$file prints $name as the Spring example has it (%#)', ({ name, content }) => {
    const namesakes = sources.filter((source) => source.name === name).map(({ text }) => unindent(text));
    expect(namesakes).toContainEqual(expect.stringContaining(unindent(content)));
  });

  test.each(readChanges())('a change for Spring Boot 4 finds its lines in $fileName (%#)', (change) => {
    const namesakes = sources.filter(({ name }) => name === change.fileName).map(({ text }) => text);
    expect(namesakes).toContainEqual(expect.stringMatching(change.oldLines));
  });

  test.each(UNBUILT_PAGES)('%s says that its XML is not built', (page) => {
    expect(guides.find(({ file }) => file === page)?.body).toContain("not built by this plugin's tests");
  });
});

describe.each(guides)('$file', (guide) => {
  test('takes its title from front matter that both renderers read', () => {
    expect(Object.keys(guide.frontMatter)).toEqual(['title', 'description', 'sidebar_position']);
    expect(guide.tokens.map(({ tag }) => tag)).not.toContain('h1');
  });

  test('has no text that MDX and CommonMark would read differently', () => {
    const prose = guide.tokens
      .flatMap(({ children }) => children ?? [])
      .filter(({ type }) => type === 'text');
    expect(prose.map(({ content }) => content).join('\n')).not.toMatch(/[<{]|^(:::|import |export )/m);
  });

  test('links only to guides and headings that exist', () => {
    const broken = listLocalLinks(guide).filter((href) => {
      const [page = '', anchor] = href.split('#');
      const target = guides.find(
        ({ file }) => file === path.posix.join(path.posix.dirname(guide.file), page),
      );
      return !target || (anchor !== undefined && !listAnchors(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});
