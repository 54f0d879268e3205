import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Spec } from '../../load/document';
import { decodePercents } from '../../load/tree/pointer';
import { toSlug } from '../../words';
import { listElements } from './html';
import { parseMarkdown } from './markdown';
import { isFile } from './site-pages';

export interface Image {
  /** Its name among the API's downloads. */
  name: string;
  print: () => Uint8Array;
}

const RELATIVE_IMAGE = /^(?![a-z]+:|\/)([^?#]+\.(?:png|jpe?g|gif|svg|webp|avif))(?:[?#].*)?$/i;

function listImageUrls(text: string): string[] {
  if (!/!\[|<img/i.test(text)) return [];
  return listElements(parseMarkdown(text)).flatMap(({ attributes }) => attributes.src ?? []);
}

/** The images that lie beside a spec's files and that its text shows, by their URL as written. */
export function findImages(siteDir: string, spec: Spec): Map<string, Image> {
  const images = new Map<string, Image>();
  const add = (url: string, pointer: string): void => {
    const relative = RELATIVE_IMAGE.exec(url)?.[1];
    if (!relative || images.has(url)) return;
    // A fetched spec has no file, so it can name nothing on this disk.
    const owner = path.resolve(siteDir, spec.locate(pointer).file);
    const file = path.resolve(path.dirname(owner), decodePercents(relative));
    if (!isFile(owner) || !isFile(file)) return;
    const { name, ext } = path.parse(file);
    const hash = createHash('sha1').update(url).digest('hex').slice(0, 8);
    images.set(url, { name: `${toSlug(name)}-${hash}${ext}`, print: () => readFileSync(file) });
  };
  const visit = (value: unknown, pointer: string): void => {
    if (typeof value === 'string') listImageUrls(value).forEach((url) => add(url, pointer));
    if (typeof value !== 'object' || value === null) return;
    const own = 'pointer' in value && typeof value.pointer === 'string' ? value.pointer : pointer;
    for (const member of value instanceof Map ? value.values() : Object.values(value)) visit(member, own);
  };
  visit(spec.document, '#/info');
  if (spec.document.info.logo) add(spec.document.info.logo.url, '#/info');
  return images;
}
