/** A text area cannot mask a part of its text. So a JSON or XML body holds a mask, and each password has a control of its own. */
import { parseJson } from '@theme/OpenApiInternals';

export const MASK = '********';

const STRING = /("[^"\\]*(?:\\.[^"\\]*)*")(?:(\s*:\s*)("[^"\\]*(?:\\.[^"\\]*)*"))?/g;

const ATTRIBUTE = /(\s(?:[\w.-]+:)?([^\s=<>"':]+)\s*=\s*(["']))((?:(?!\3)[^<])*)(?=\3)/g;
const ELEMENT = /(<(?:[\w.-]+:)?([^\s<>/:!?]+)(?:\s[^<>]*[^<>/])?\s*>)(<!\[CDATA\[.*?\]\]>|[^<]*)(?=<\/)/gs;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

type Replace = (value: string, name: string) => string;

function readXmlText(written: string): string {
  if (written.startsWith('<![CDATA[')) return written.slice(9, -3);
  return written.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-f]{1,5}));/gi,
    (entity, name?: string, code?: string) =>
      name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(Number(`0${code}`)),
  );
}

function replaceInXml(text: string, replace: Replace): string {
  function rewrite(start: string, name: string, written: string): string {
    const value = readXmlText(written);
    const replaced = replace(value, name);
    return (
      start + (replaced === value ? written : replaced.replace(/[&<>"']/g, (it) => `&#${it.charCodeAt(0)};`))
    );
  }
  return text
    .replace(ATTRIBUTE, (_whole, start, name, _quote, written) => rewrite(start, name, written))
    .replace(ELEMENT, (_whole, start, name, written) => rewrite(start, name, written));
}

/** Replaces the string value of each member, element or attribute. The rest stays as typed, valid or not. */
export function replaceMembers(text: string, replace: Replace): string {
  if (/^\s*</.test(text)) return replaceInXml(text, replace);
  return text.replace(STRING, (whole, key: string, colon?: string, written?: string) => {
    const [name, value] = [parseJson(key), written && parseJson(written)];
    if (typeof name !== 'string' || typeof value !== 'string') return whole;
    const replaced = replace(value, name);
    return replaced === value ? whole : key + colon + JSON.stringify(replaced);
  });
}

/** The text with masks, then each name's password. */
export function liftPasswords(text: string, names: string[]): string[] {
  const passwords = names.map(() => '');
  const masked = replaceMembers(text, (value, name) => {
    if (!names.includes(name)) return value;
    passwords[names.indexOf(name)] ||= value;
    return MASK;
  });
  return [masked, ...passwords];
}

export function fillPasswords([text = '', ...passwords]: string[], names: string[]): string {
  return replaceMembers(text, (value, name) =>
    value === MASK ? (passwords[names.indexOf(name)] ?? value) : value,
  );
}
