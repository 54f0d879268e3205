import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Spec } from '../../load/document';
import { toSlug } from '../../words';
import { listElements } from './html';
import { parseMarkdown } from './markdown';

export interface Image {
  /** Its name among the API's downloads. */
  name: string;
  print: () => Uint8Array;
}

function listImageUrls(text: string): string[] {
  if (!/!\[|<img/i.test(text)) return [];
  return listElements(parseMarkdown(text)).flatMap(({ attributes }) => attributes.src ?? []);
}

/** The local images that a spec's text shows, by their URL there. */
export function findImages({ document, findImage }: Spec): Map<string, Image> {
  const images = new Map<string, Image>();
  const add = (url: string): void => {
    const file = images.has(url) ? undefined : findImage(url);
    if (!file) return;
    const { name, ext } = path.parse(file);
    const hash = createHash('sha1').update(url).digest('hex').slice(0, 8);
    images.set(url, { name: `${toSlug(name)}-${hash}${ext}`, print: () => readFileSync(file) });
  };
  const visit = (value: unknown): void => {
    if (typeof value === 'string') listImageUrls(value).forEach(add);
    if (typeof value !== 'object' || value === null) return;
    for (const member of value instanceof Map ? value.values() : Object.values(value)) visit(member);
  };
  visit(document);
  if (document.info.logo) add(document.info.logo.url);
  return images;
}
