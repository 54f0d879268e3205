/** A text area cannot mask a part of its text. So a JSON body holds a mask, and each password has a control of its own. */
import { parseJson } from '@theme/OpenApiInternals';

export const MASK = '********';

const STRING = /("[^"\\]*(?:\\.[^"\\]*)*")(?:(\s*:\s*)("[^"\\]*(?:\\.[^"\\]*)*"))?/g;

/** Replaces the string value of each member. The rest stays as typed, valid or not. */
export function replaceMembers(text: string, replace: (value: string, name: string) => string): string {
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
