import { claimName, toSlug } from '../words';

/** The plugin's own pages, which stand beside the APIs. */
export const RESERVED_IDS = ['guides', 'problems', 'search', 'oauth-callback'];

const dropExtension = (file: string): string => file.replace(/\.(ya?ml|json)$/i, '');

export function toId(name: string): string {
  const slug = toSlug(dropExtension(name)) || 'api';
  return RESERVED_IDS.includes(slug) ? `${slug}-api` : slug;
}

/** Gives each name an id that is not in `taken`. Where two names give one id, the name that equals the id keeps it. */
export function claimIds(names: string[], taken: Set<string>): Map<string, string> {
  const isExact = (name: string): boolean => dropExtension(name) === toId(name);
  const ids = new Map<string, string>();
  for (const name of [...names.filter(isExact), ...names]) {
    if (!ids.has(name) && !taken.has(toId(name))) ids.set(name, claimName(taken, toId(name)));
  }
  return new Map(names.map((name) => [name, ids.get(name) ?? claimName(taken, toId(name))]));
}
