/** The images that a spec's texts show. A path starts at the file that names it, which the joined spec no longer tells. */
import path from 'node:path';
import type { Diagnostic, Position } from '../../diagnostics';
import type { JoinedSpec } from '../references/join';
import { setMember, visitMembers } from '../tree/collections';
import { decodePercents, joinPointer } from '../tree/pointer';
import { checkAccess, isFile, toRelativePath } from './files';

/** Where a spec lies, and where it may read. A fetched spec has no `folder`, but its overlays have theirs. */
export interface SpecHome {
  siteDir: string;
  folder?: string;
  folders: string[];
}

export interface Images {
  /** The absolute path of an image that the spec shows and may read, by its URL. */
  find: (url: string) => string | undefined;
  warnings: Diagnostic[];
}

const EXTENSION = String.raw`\.(?:png|jpe?g|gif|svg|webp|avif)`;
const RELATIVE_IMAGE = new RegExp(String.raw`^(?![a-z]+:|\/)([^?#]+${EXTENSION})(?:[?#].*)?$`, 'i');
const MAY_HAVE_IMAGE = new RegExp(EXTENSION, 'i');
/** Code, which stays as it is, or the URL of a Markdown link, a link definition or an `<img>`. */
const CODE_OR_URL = new RegExp(
  [
    '`+[^`]*`*',
    String.raw`(?<=\]\( ?<|\]: ?<|\bsrc=["'])([^<>"'\n]{1,500}?${EXTENSION})(?=[?#>"'])`,
    String.raw`(?<=\]\( ?|\]: ?|\bsrc=)([^\s<>"']{1,500}?${EXTENSION})(?=[?#\s)>]|$)`,
  ].join('|'),
  'gi',
);

/** Rewrites each image's path to start at the spec's own file, so that two files' `./flow.svg` stay apart. */
export function resolveImages({ root, locate }: JoinedSpec, { siteDir, folder, folders }: SpecHome): Images {
  const base = folder ?? siteDir;
  const named = new Set<string>();
  const warnings: Diagnostic[] = [];

  function rebase(url: string, keys: string[]): string {
    const relative = RELATIVE_IMAGE.exec(url)?.[1];
    const position: Position | undefined = relative ? locate(joinPointer(keys)) : undefined;
    const owner = position && path.resolve(siteDir, position.file);
    // What was fetched has no file, so it can name nothing on this disk.
    if (!relative || !owner || !isFile(owner)) return url;
    const file = path.resolve(path.dirname(owner), decodePercents(relative));
    const refusal = isFile(file) && checkAccess(file, folders);
    const message = `The image "${relative}" is left out: ${refusal && refusal.reason}.`;
    if (refusal) warnings.push({ ...position, severity: 'warning', message, remedy: refusal.remedy });
    named.add(file);
    if (path.dirname(owner) === base) return url;
    const rebased = toRelativePath(base, file).replace(
      /[ %#?()<>"']/g,
      (it) => `%${it.charCodeAt(0).toString(16)}`,
    );
    return rebased + url.slice(relative.length);
  }

  visitMembers(root, (member, owner, keys) => {
    if (typeof member !== 'string' || !MAY_HAVE_IMAGE.test(member)) return;
    const key = keys.at(-1)!;
    const rebaseUrl = (match: string): string => (match.startsWith('`') ? match : rebase(match, keys));
    if (keys.at(key === 'url' ? -2 : -1) === 'x-logo') setMember(owner, key, rebase(member, keys));
    else if (/description|summary/i.test(keys.slice(-2).join()))
      setMember(owner, key, member.replace(CODE_OR_URL, rebaseUrl));
  });

  function find(url: string): string | undefined {
    const relative = RELATIVE_IMAGE.exec(url)?.[1];
    const file = relative && path.resolve(base, decodePercents(relative));
    const isNamed = file && (folder !== undefined || named.has(file));
    return isNamed && isFile(file) && !checkAccess(file, folders) ? file : undefined;
  }
  return { find, warnings };
}
