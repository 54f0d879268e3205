/** A writer's notes: `<folder>/<API id>/<operation slug>.mdx`, and `index.mdx` for the overview. */
import path from 'node:path';
import { closest } from 'fastest-levenshtein';
import { globSync } from 'tinyglobby';
import type { Diagnostic } from '../../diagnostics';
import type { SearchEntry } from '../search/data';
import { indexGuide } from '../search/entries';
import { readBlocks } from '../search/site-guides';
import type { Note } from '../site';
import { findOperation, getLastSegment, hidesOperation, type PublishedApi } from './apis';
import { readMdx } from './mdx';

export interface FoundNote extends Note {
  href: string;
  /** The title of its page. */
  title: string;
  api: PublishedApi;
}

/** As among docs, a file whose name starts with `_` is only there to be imported. */
function listNoteFiles(folders: string[]): Map<string, string> {
  const listOwn = (cwd: string): [string, string][] =>
    globSync('**/*.{md,mdx}', { cwd, ignore: ['**/_*', '**/_*/**', 'README.md'] })
      .sort()
      .map((name) => [name.normalize('NFC'), path.join(cwd, name)]);
  return new Map(folders.flatMap(listOwn));
}

function findPage(published: PublishedApi, name: string): Pick<FoundNote, 'href' | 'title'> | undefined {
  const { api, getHref } = published.context;
  if (name.toLowerCase() === 'index') return { href: getHref(), title: api.info.title };
  const operation = findOperation(published, name);
  const href = operation && getHref(operation.slug);
  return href && published.group.routes.some((route) => route.path === href)
    ? { href, title: operation.title }
    : undefined;
}

function createNote(siteDir: string, file: string, api: PublishedApi): Pick<Note, 'getHtml'> {
  const { site, describe, resolveUrl } = api.context;
  return {
    getHtml: () =>
      describe(readMdx(siteDir, file), {
        level: 2,
        resolve: (url, use) => site.findDoc?.(url, file, api.spec.id) ?? resolveUrl(url, use),
      }),
  };
}

/** A note in a later folder replaces that of the same name in an earlier one. `otherIds` may have notes that go unused. */
export function findNotes(
  siteDir: string,
  folders: string[],
  apis: PublishedApi[],
  otherIds: string[],
): { notes: FoundNote[]; diagnostics: Diagnostic[] } {
  const notes = new Map<string, FoundNote>();
  const diagnostics: Diagnostic[] = [];
  for (const [relative, file] of listNoteFiles(folders)) {
    const warn = (message: string, remedy: string): number =>
      diagnostics.push({ severity: 'warning', file: path.relative(siteDir, file), message, remedy });
    const [id = '', ...rest] = relative.replace(/\.mdx?$/, '').split('/');
    const name = rest.join('/');
    const api = apis.find(({ spec }) => spec.id === id);
    const page = api && findPage(api, name);
    const earlier = page && notes.get(page.href);
    if (!api) {
      const ids = apis.map(({ spec }) => spec.id).join(', ') || '(there are no specs)';
      if (!otherIds.includes(id))
        warn('This note is for no API.', `Put it in a folder named after one of these ids: ${ids}.`);
    } else if (!page) {
      const likeliest = closest(name, [
        'index',
        ...api.context.api.operations.map(({ slug }) => getLastSegment(api.context.getHref(slug))),
      ]);
      if (!hidesOperation(api, name))
        warn(
          `This note is for no operation page of "${id}".`,
          `Name it after the last segment of the page's route, such as "${likeliest}".`,
        );
    } else if (earlier && path.dirname(earlier.file) === path.dirname(file)) {
      warn(
        `This note is left out, because its page already has ${path.basename(earlier.file)}.`,
        'Join the two.',
      );
    } else notes.set(page.href, { ...page, ...createNote(siteDir, file, api), id: page.href, file, api });
  }
  return { notes: [...notes.values()], diagnostics };
}

export function indexNotes(siteDir: string, notes: FoundNote[], maintainCase: boolean): SearchEntry[] {
  return notes
    .filter(({ api }) => !api.current)
    .map(({ file, title, href }) =>
      indexGuide(
        { title, summary: '', blocks: readBlocks(readMdx(siteDir, file), maintainCase, true) },
        href,
      ),
    );
}
